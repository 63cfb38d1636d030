package org.cierzo.study.batch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.cierzo.core.collect.Lists;

/** How the methods of a study fare against each other, wherever they had the same task and seed. */
public final class MethodRanking {

    /** Scores within this share of each other are a tie. */
    private static final double TIE_SHARE = 1e-9;

    /**
     * Two methods over the tasks and seeds that both have finished.
     *
     * @param p corrected for the number of duels
     */
    public record Duel(String first, String second, int wins, int ties, int losses, double p) {}

    /** By method, then by task and seed: how far below the task's best of any method and seed, in per cent. */
    private final Map<String, Map<List<?>, Double>> shortfalls = new LinkedHashMap<>();

    MethodRanking(List<StudyRun.Outcome> finished) {
        Map<List<?>, Double> best = new HashMap<>();
        finished.forEach(outcome -> best.merge(task(outcome.run()), score(outcome), Math::max));
        for (StudyRun.Outcome outcome : finished) {
            StudyCase run = outcome.run();
            double top = best.get(task(run));
            shortfalls
                    .computeIfAbsent(run.method(), any -> new LinkedHashMap<>())
                    .put(
                            List.of(task(run), run.request().seed()),
                            top != 0 ? 100 * (top - score(outcome)) / Math.abs(top) : 0);
        }
    }

    public Map<String, List<Double>> shortfallsPercent() {
        Map<String, List<Double>> lists = new LinkedHashMap<>();
        shortfalls.forEach((method, values) -> lists.put(method, List.copyOf(values.values())));
        return Collections.unmodifiableMap(lists);
    }

    public List<Duel> duels() {
        List<String> methods = List.copyOf(shortfalls.keySet());
        List<Duel> duels = new ArrayList<>();
        for (int a = 0; a < methods.size(); a++) {
            for (int b = a + 1; b < methods.size(); b++) {
                duels.add(duel(methods.get(a), methods.get(b)));
            }
        }
        double[] p = RankTests.corrected(Lists.doubles(duels, Duel::p));
        return Lists.generate(p.length, i -> {
            Duel duel = duels.get(i);
            return new Duel(duel.first(), duel.second(), duel.wins(), duel.ties(), duel.losses(), p[i]);
        });
    }

    private Duel duel(String first, String second) {
        Map<List<?>, Double> rival = shortfalls.get(second);
        double[] leads = shortfalls.get(first).entrySet().stream()
                .filter(entry -> rival.containsKey(entry.getKey()))
                .mapToDouble(entry -> rival.get(entry.getKey()) - entry.getValue())
                .map(lead -> Math.abs(lead) < 100 * TIE_SHARE ? 0 : lead)
                .toArray();
        int wins = (int) DoubleStream.of(leads).filter(lead -> lead > 0).count();
        int losses = (int) DoubleStream.of(leads).filter(lead -> lead < 0).count();
        return new Duel(first, second, wins, leads.length - wins - losses, losses, RankTests.signedRankP(leads));
    }

    private static List<?> task(StudyCase run) {
        return List.of(run.problem(), run.wakeModel());
    }

    private static double score(StudyRun.Outcome outcome) {
        return outcome.record().orElseThrow().bestScore();
    }
}

package org.cierzo.design.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.cierzo.core.Problem;
import org.cierzo.core.Settings;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.eclipse.core.runtime.IProgressMonitor;

/** What the analyses have found for one park, in the order of their ids. */
public record Analyses(List<Outcome> outcomes) {
    public static final Analyses NONE = new Analyses(List.of());

    /** Of one analysis. */
    public record Outcome(
            String id, Object result, List<Problem> problems, List<Analysis.Loss> losses, Map<String, Object> json) {}

    /** @throws org.cierzo.core.registry.ContributionException if one fails, since the net energy would be too high without it */
    public static Analyses run(Analysis.Input input, IProgressMonitor monitor) {
        return run(input, analysis -> true, monitor);
    }

    /** Just those that may change the net energy. */
    public static Analyses runForLosses(Analysis.Input input, IProgressMonitor monitor) {
        return run(input, analysis -> analysis.mayCauseLosses(input.park()), monitor);
    }

    public static boolean mayCauseLosses(ParkSnapshot park, Catalog catalog) {
        Settings settings = catalog.parkSettings(park.settings());
        return catalog.all(Analysis.POINT).stream()
                .anyMatch(each -> each.guard(() -> {
                    Analysis<?> analysis = each.create(settings);
                    return analysis.appliesTo(park) && analysis.mayCauseLosses(park);
                }));
    }

    /** Absent if no analysis with such a result has run. */
    public <R> Optional<R> result(Class<R> type) {
        return outcomes.stream()
                .map(Outcome::result)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    public List<Problem> problems() {
        return outcomes.stream().flatMap(outcome -> outcome.problems().stream()).toList();
    }

    public List<Analysis.Loss> losses() {
        return outcomes.stream().flatMap(outcome -> outcome.losses().stream()).toList();
    }

    /** By the id of each analysis that has any. */
    public Map<String, Object> json() {
        Map<String, Object> json = new TreeMap<>();
        outcomes.stream()
                .filter(outcome -> !outcome.json().isEmpty())
                .forEach(outcome -> json.put(outcome.id(), outcome.json()));
        return json;
    }

    /** The energy of each turbine after the first so many losses. */
    public double[] afterLosses(double[] mwh, int count) {
        double[] leftMwh = mwh.clone();
        for (Analysis.Loss loss : losses().subList(0, count)) {
            Arrays.setAll(leftMwh, i -> leftMwh[i] * (1 - loss.shares().get(i)));
        }
        return leftMwh;
    }

    public double[] afterLosses(double[] mwh) {
        return afterLosses(mwh, losses().size());
    }

    private static Analyses run(Analysis.Input input, Predicate<Analysis<?>> wanted, IProgressMonitor monitor) {
        Settings settings = input.catalog().parkSettings(input.park().settings());
        List<Outcome> outcomes = new ArrayList<>();
        for (Contribution<Analysis<?>> each : input.catalog().all(Analysis.POINT)) {
            Analysis<?> analysis = each.create(settings);
            if (each.guard(() -> analysis.appliesTo(input.park()) && wanted.test(analysis))) {
                outcomes.add(each.guard(() -> outcome(each, analysis, input, monitor)));
            }
        }
        return new Analyses(List.copyOf(outcomes));
    }

    private static <R> Outcome outcome(
            Contribution<?> contribution, Analysis<R> analysis, Analysis.Input input, IProgressMonitor monitor) {
        R result = analysis.analyse(input, monitor);
        List<Analysis.Loss> losses = List.copyOf(analysis.losses(result));
        for (Analysis.Loss loss : losses) {
            if (loss.shares().size() != input.aepMwh().length
                    || !loss.shares().stream().allMatch(share -> share >= 0 && share <= 1)) {
                throw contribution.fault(
                        "gave the loss '" + loss.name() + "' without a share from 0 to 1 for each turbine");
            }
        }
        return new Outcome(
                contribution.id(), result, List.copyOf(analysis.problems(result)), losses, analysis.json(result));
    }
}

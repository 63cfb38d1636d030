package org.cierzo.study.run;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.design.value.ValueProblem;
import org.cierzo.network.cables.search.NetworkDesign;
import org.cierzo.study.records.RunRecord;
import org.cierzo.study.records.RunRequest;

/**
 * The end of a search for value: the curve of value against the count of turbines, and the full search for the network. A time
 * budget sets a share aside for it. With a budget of evaluations it goes by counts, so that a seed repeats.
 */
record Finishing(ValueProblem problem, RunRequest request, Catalog catalog, Workers workers, RunControl control) {
    private static final double SHARE = 0.15;
    private static final double LONGEST_S = 20;

    /** Rounds of the network search times turbines. */
    private static final int ROUND_WORK = 200;

    private static final int MOST_ROUNDS = 12;

    /** The network has this long even if nothing is left. */
    private static final double LEAST_S = 0.2;

    /** The share of the budget that the optimiser has. */
    double searchShare() {
        Double seconds = request.budget().seconds();
        return seconds == null ? 1 : 1 - Math.min(SHARE, LONGEST_S / seconds);
    }

    /** By rising count. A point that beats the search's best becomes that. */
    List<RunRecord.Count> counts(RunSearch search) {
        Map<Integer, Double> scores = new TreeMap<>(Map.of(count(search.best()), search.bestScore()));
        double untilShare = 1 - (1 - searchShare()) / 3;
        Long evaluations = request.budget().evaluations();
        problem.otherCounts(
                        search.best(),
                        evaluations == null ? Long.MAX_VALUE : evaluations / 100,
                        () -> control.isStopped() || evaluations == null && search.spentShare() >= untilShare)
                .forEachRemaining(candidate -> scores.put(count(candidate), search.scoreFreely(candidate)));
        return scores.entrySet().stream()
                .filter(point -> Double.isFinite(point.getValue()))
                .map(point -> new RunRecord.Count(point.getKey(), point.getValue()))
                .toList();
    }

    ParkSnapshot design(RunSearch search) {
        Double seconds = request.budget().seconds();
        BooleanSupplier stop = control::isStopped;
        long rounds = Math.max(1, Math.min(MOST_ROUNDS, ROUND_WORK / count(search.best())));
        NetworkDesign network = seconds == null
                ? NetworkDesign.ofRounds(catalog, (int) rounds, request.seed(), stop)
                : new NetworkDesign(
                        catalog, Math.max(LEAST_S, seconds - search.seconds()), request.seed(), workers, stop);
        return problem.finish(search.best(), network);
    }

    private int count(double[] candidate) {
        return problem.design(candidate).ownTurbines().size();
    }
}

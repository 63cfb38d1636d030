package org.cierzo.hybrid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cierzo.core.search.Search;

/** A compass search on full scores, which ends a sizing. It also tries each size at zero, where optima often lie. */
public final class CompassSearch {
    private static final double FIRST_STEP = 0.05;
    private static final double LAST_STEP = 2e-5;

    private CompassSearch() {}

    public static void run(SizingProblem problem, Search search, double[] start, double startScore) {
        double[] best = start;
        double bestScore = startScore;
        for (double step = FIRST_STEP; step > LAST_STEP && !search.isOver(); ) {
            List<double[]> tried = new ArrayList<>();
            for (int i = 0; i < best.length; i++) {
                double length = Math.max(step, problem.grain(i));
                for (double value :
                        new double[] {best[i] + length, best[i] - length, step == FIRST_STEP ? 0 : best[i]}) {
                    double[] next = best.clone();
                    next[i] = Math.max(0, Math.min(1, value));
                    if (next[i] != best[i]) {
                        tried.add(next);
                    }
                }
            }
            double[] scores = search.score(tried);
            int leader = IntStream.range(0, scores.length)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> scores[i]))
                    .orElseThrow();
            if (scores[leader] > bestScore) {
                best = tried.get(leader);
                bestScore = scores[leader];
            } else {
                step /= 2;
            }
        }
    }
}

package com.example.sample;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cierzo.core.Settings;
import org.cierzo.core.search.Optimizer;
import org.cierzo.core.search.Search;
import org.cierzo.core.search.SearchProblem;

/** Climbs by the best of a few small changes. Cierzo keeps the budget and the best valid candidate. */
public record Climb(Settings settings) implements Optimizer {
    private static final int TRIES = 8;

    @Override
    public void search(SearchProblem problem, Search search) {
        Random random = new Random(search.seed());
        double[] best = problem.start();
        double bestValue = search.estimate(List.of(best))[0];
        while (!search.isOver()) {
            double[] parent = best;
            List<double[]> tries = Stream.generate(
                            () -> problem.repair(changed(parent, problem.variables(), random), random)
                                    .orElse(parent))
                    .limit(TRIES)
                    .toList();
            double[] values = search.estimate(tries);
            for (int i = 0; i < TRIES; i++) {
                if (values[i] > bestValue) {
                    best = tries.get(i);
                    bestValue = values[i];
                }
            }
        }
    }

    double[] changed(double[] parent, List<SearchProblem.Variable> variables, Random random) {
        double[] child = parent.clone();
        int i = random.nextInt(child.length);
        SearchProblem.Variable range = variables.get(i);
        child[i] += settings.number("sample.step") * (range.upper() - range.lower()) * random.nextGaussian();
        child[i] = Math.max(range.lower(), Math.min(range.upper(), child[i]));
        return child;
    }
}

package org.cierzo.optimizers.annealing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.search.Search;

/** Chains that are cooled together (population annealing, Hukushima and Iba 2003). */
final class Population<W extends Walker<W>> {

    private static final double ROUND_SHARE = 1.0 / 500;

    private final List<W> chains;
    private final SplittableRandom random;

    Population(List<W> chains, SplittableRandom random) {
        this.chains = chains;
        this.random = random;
    }

    private int size() {
        return chains.size();
    }

    /** In each round the chains walk, and are then resampled. Returns the best chain, which has been scored. */
    W cool(Schedule schedule, Stage stage, Search search, long triesBetweenScores) {
        long roundTries = 16L * size();
        long unscored = 0;
        while (!stage.isOver() && stage.triesLeft() > 0) {
            double progress = stage.progress();
            double temperature = schedule.temperature(progress);
            unscored +=
                    walk(search, Math.min(roundTries, stage.triesLeft()), temperature, schedule.stepScale(progress));
            double spent = stage.progress() - progress;
            if (unscored >= triesBetweenScores && stage.triesLeft() > 0) {
                search.score(List.of(leader().candidate()));
                report(search, temperature);
                unscored = 0;
            }
            resample(temperature, schedule.temperature(stage.progress()));
            roundTries = Math.max(16L * size(), (long) (roundTries * Math.min(2, ROUND_SHARE / spent)));
        }
        search.score(List.of(leader().candidate()));
        return leader();
    }

    /** Shares the tries evenly, and charges the search for them. */
    private long walk(Search search, long tries, double temperature, double stepScale) {
        long[] done = new long[size()];
        search.inParallel(size(), i -> {
            long share = tries / size() + (i < tries % size() ? 1 : 0);
            done[i] = chains.get(i).walk(share, temperature, stepScale, search::isOver);
        });
        long total = Arrays.stream(done).sum();
        search.count(total);
        return total;
    }

    /**
     * Gives each chain offspring in proportion to its Boltzmann weight for the fall in temperature. The draw is
     * systematic, so chains of equal worth all survive.
     */
    private void resample(double fromTemperature, double toTemperature) {
        double coldness = 1 / toTemperature - 1 / fromTemperature;
        double top = leader().estimate();
        double[] weights =
                Lists.doubles(chains, chain -> StrictMath.exp(Math.max(0, coldness) * (chain.estimate() - top)));
        double stride = Arrays.stream(weights).sum() / size();
        double ahead = random.nextDouble() * stride;
        List<W> parents = new ArrayList<>();
        List<W> childless = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            int offspring = 0;
            for (ahead -= weights[i]; ahead < 0; ahead += stride) {
                if (++offspring > 1) {
                    parents.add(chains.get(i));
                }
            }
            if (offspring == 0) {
                childless.add(chains.get(i));
            }
        }
        for (int i = 0; i < Math.min(parents.size(), childless.size()); i++) {
            childless.get(i).become(parents.get(i));
        }
    }

    private void report(Search search, double temperature) {
        search.endGeneration(
                Lists.map(chains, Walker::candidate),
                Lists.doubles(chains, Walker::estimate),
                Map.of("temperature", temperature));
    }

    private W leader() {
        return chains.stream().max(Comparator.comparingDouble(Walker::estimate)).orElseThrow();
    }
}

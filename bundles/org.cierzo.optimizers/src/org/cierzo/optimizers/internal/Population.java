package org.cierzo.optimizers.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.cierzo.core.search.Search;

/** Chains that are cooled together (population annealing, Hukushima and Iba 2003). */
final class Population {

    private final List<Chain> chains;
    private final SplittableRandom random;

    Population(List<Chain> chains, SplittableRandom random) {
        this.chains = chains;
        this.random = random;
    }

    int size() {
        return chains.size();
    }

    /** Shares the tries evenly, and charges the search for them. */
    long walk(Search search, long tries, double temperature, double stepScale) {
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
    void resample(double fromTemperature, double toTemperature) {
        double coldness = 1 / toTemperature - 1 / fromTemperature;
        double top = leader().estimate();
        double[] weights = chains.stream()
                .mapToDouble(chain -> StrictMath.exp(Math.max(0, coldness) * (chain.estimate() - top)))
                .toArray();
        double stride = Arrays.stream(weights).sum() / size();
        double ahead = random.nextDouble() * stride;
        List<Chain> parents = new ArrayList<>();
        List<Chain> childless = new ArrayList<>();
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

    void report(Search search, double temperature) {
        search.endGeneration(
                chains.stream().map(Chain::candidate).toList(),
                chains.stream().mapToDouble(Chain::estimate).toArray(),
                Map.of("temperature", temperature));
    }

    Chain leader() {
        return chains.stream().max(Comparator.comparingDouble(Chain::estimate)).orElseThrow();
    }
}

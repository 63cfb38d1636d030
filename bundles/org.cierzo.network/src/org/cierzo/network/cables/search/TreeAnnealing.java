package org.cierzo.network.cables.search;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.cierzo.core.concurrent.LongWork;

/** One cooling of a forest. The price of a breach follows the search, so that it keeps the rules part of the time. */
final class TreeAnnealing {

    private static final int MOVES_PER_ROUND = 4096;
    private static final double LAST_TEMPERATURE = 0.02;
    private static final double VALID_SHARE = 0.1;

    /** Over a cooling in which no forest is valid, the price rises by e to this power. */
    private static final double PRICE_AGILITY = 12;

    private TreeAnnealing() {}

    /**
     * Returns the parents of the cheapest forest that kept the rules, if any did.
     *
     * @param heat the first temperature, in typical links
     * @param hurry the least progress, from 0 to 1, that the clock allows
     */
    static Optional<int[]> cool(
            Forest forest, double typicalM, double heat, long moves, DoubleSupplier hurry, RandomGenerator random) {
        int[] best = forest.excess() == 0 ? forest.parents() : null;
        double bestM = Double.POSITIVE_INFINITY;
        double priceM = typicalM;
        double progress = 0;
        for (long made = 0; progress < 1; made += MOVES_PER_ROUND) {
            LongWork.checkCancelled();
            double before = progress;
            progress = Math.min(1, Math.max((double) made / moves, hurry.getAsDouble()));
            double temperatureM = typicalM * heat * Math.pow(LAST_TEMPERATURE / heat, progress);
            int valid = 0;
            for (int move = 0; move < MOVES_PER_ROUND; move++) {
                step(forest, random, temperatureM, priceM);
                if (forest.excess() == 0) {
                    valid++;
                    if (forest.costM() < bestM - 1e-6) {
                        bestM = forest.costM();
                        best = forest.parents();
                    }
                }
            }
            double change = PRICE_AGILITY * (progress - before) * (1 - valid / VALID_SHARE / MOVES_PER_ROUND);
            priceM = Math.max(temperatureM, Math.min(1e4 * typicalM, priceM * Math.exp(change)));
        }
        return Optional.ofNullable(best);
    }

    /** Tries a random move under the Metropolis rule. */
    private static void step(Forest forest, RandomGenerator random, double temperatureM, double excessPriceM) {
        int cuts = forest.aim(random.nextInt(forest.linkEnds()));
        if (cuts > 0) {
            double allowedM = temperatureM * random.nextExponential();
            if (forest.weigh(cuts == 1 ? 0 : random.nextInt(cuts), excessPriceM, allowedM) < allowedM) {
                forest.commit();
            }
        }
    }
}

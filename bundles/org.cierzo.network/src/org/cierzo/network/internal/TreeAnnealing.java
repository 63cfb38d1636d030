package org.cierzo.network.internal;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;

/** One cooling of a forest. The price of a breach follows the search, so that it keeps the rules part of the time. */
public final class TreeAnnealing {

    private static final int MOVES_PER_ROUND = 4096;
    private static final double LAST_TEMPERATURE = 0.02;
    private static final double VALID_SHARE = 0.1;

    /** Over a cooling in which no forest is valid, the price rises by e to this power. */
    private static final double PRICE_AGILITY = 12;

    private TreeAnnealing() {}

    /** With a feeder for each turbine. */
    public static int[] star(Links links) {
        return links.shortestFeeder.clone();
    }

    /**
     * Returns the cheapest forest that kept the rules, if any did.
     *
     * @param heat the first temperature, in typical links
     * @param hurry the least progress, from 0 to 1, that the clock allows
     */
    public static Optional<int[]> cool(
            Links links,
            int[] start,
            double heat,
            double detourWeight,
            long moves,
            DoubleSupplier hurry,
            RandomGenerator random) {
        Forest forest = new Forest(links, detourWeight);
        forest.plant(start);
        int[] best = forest.excess() == 0 ? start : null;
        double bestM = Double.POSITIVE_INFINITY;
        double priceM = links.typicalM;
        double progress = links.all.isEmpty() ? 1 : 0;
        for (long made = 0; progress < 1; made += MOVES_PER_ROUND) {
            double before = progress;
            progress = Math.min(1, Math.max((double) made / moves, hurry.getAsDouble()));
            double temperatureM = links.typicalM * heat * Math.pow(LAST_TEMPERATURE / heat, progress);
            int valid = 0;
            for (int move = 0; move < MOVES_PER_ROUND; move++) {
                forest.step(random, temperatureM, priceM);
                if (forest.excess() == 0) {
                    valid++;
                    if (forest.costM() < bestM - 1e-6) {
                        bestM = forest.costM();
                        best = forest.chosen();
                    }
                }
            }
            priceM = Math.max(
                    temperatureM,
                    Math.min(
                            1e4 * links.typicalM,
                            priceM
                                    * Math.exp(PRICE_AGILITY
                                            * (progress - before)
                                            * (1 - valid / VALID_SHARE / MOVES_PER_ROUND))));
        }
        return Optional.ofNullable(best);
    }
}

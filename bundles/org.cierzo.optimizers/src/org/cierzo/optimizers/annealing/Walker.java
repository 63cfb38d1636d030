package org.cierzo.optimizers.annealing;

import java.util.function.BooleanSupplier;

/** One candidate under the Metropolis rule, with its own random numbers. */
interface Walker<W> {
    double estimate();

    double[] candidate();

    void become(W other);

    /**
     * Tries so many moves, or fewer if told to stop, and returns their number.
     *
     * @param stepScale shortens the steps, from 1 down, for the quench
     */
    long walk(long tries, double temperature, double stepScale, BooleanSupplier stop);
}

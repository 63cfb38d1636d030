package org.cierzo.energy.solver;

import org.cierzo.energy.kernels.Rows;

/** One thread's way to get deficits from a wake model. */
interface Deficits {

    void start(Source source);

    /** Beyond this distance from the axis, no lane has a deficit that matters. It does not shrink downwind. */
    double reachM(double downwindM);

    /** Writes the deficit of each row and lane: at the hub, or as the mean over the row's disc. */
    void fill(Rows rows, double[] deficits);

    /** After {@link #fill}: writes the share of a row's rotor that the wake covers, or returns false if it misses. */
    boolean covered(Rows rows, int row, double[] shares);
}

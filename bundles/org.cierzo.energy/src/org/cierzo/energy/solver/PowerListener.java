package org.cierzo.energy.solver;

/** Hears the simultaneous powers of all turbines. Several threads call it, each with another direction. */
public interface PowerListener {
    /**
     * Where the wind differs from hub to hub, the hours are those of the windiest (Falces 2015).
     *
     * @param hours a year, at each speed
     * @param powerKw by turbine, and then for at least as many speeds; it is reused after the call
     */
    void solved(int direction, double[] hours, double[][] powerKw);
}

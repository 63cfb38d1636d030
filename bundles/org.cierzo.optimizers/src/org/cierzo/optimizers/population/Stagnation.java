package org.cierzo.optimizers.population;

/** Counts the generations for which a population's best has stood still. */
public final class Stagnation {
    private final int patience;
    private final double leastGain;
    private double best = Double.NEGATIVE_INFINITY;
    private int idle;

    /**
     * @param patience in generations; 0 never runs out
     * @param leastGain the share by which the best must rise to count
     */
    public Stagnation(int patience, double leastGain) {
        this.patience = patience;
        this.leastGain = leastGain;
    }

    /** For a restart. On free positions the best creeps up for ever, by amounts that are not worth waiting for. */
    public static Stagnation beforeRestart(int patience) {
        return new Stagnation(patience, 2e-5);
    }

    /** Call once for each generation. */
    public boolean hasSetIn(double value) {
        if (value > best && !(value - best <= leastGain * Math.abs(value))) {
            best = value;
            idle = 0;
        }
        return patience > 0 && idle++ >= patience;
    }
}

package org.cierzo.optimizers.annealing;

/**
 * The temperature over a run: geometric cooling, and then a quench with ever shorter steps, which settles each layout
 * on its peak.
 */
record Schedule(double hot, double cold) {

    private static final double QUENCH_FROM = 0.9;
    private static final double QUENCH_COOLING = 1e-4;
    private static final double QUENCH_SHORTENING = 1e-2;

    double temperature(double progress) {
        double cooled = Math.min(1, progress / QUENCH_FROM);
        return hot * StrictMath.pow(cold / hot, cooled) * StrictMath.pow(QUENCH_COOLING, quenched(progress));
    }

    double stepScale(double progress) {
        return StrictMath.pow(QUENCH_SHORTENING, quenched(progress));
    }

    private static double quenched(double progress) {
        return Math.max(0, (progress - QUENCH_FROM) / (1 - QUENCH_FROM));
    }

    /** From the last temperature at 0 to the first at 1. */
    double between(double heat) {
        return cold * StrictMath.pow(hot / cold, heat);
    }
}

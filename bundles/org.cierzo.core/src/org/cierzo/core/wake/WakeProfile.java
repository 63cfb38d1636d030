package org.cierzo.core.wake;

/**
 * How a deficit falls off with the distance r from the axis. The width of a Gaussian is sigma, and that of any other
 * profile the radius R beyond which it is zero.
 */
public enum WakeProfile {
    /** Even inside its circle. A rotor mean is by the share of the disc that is covered. */
    TOP_HAT,
    /** The same, by the root of that share: the share then weighs the square of the deficit. */
    TOP_HAT_BY_ROOT,
    /** The same, by the share of the rotor's diameter that is covered. */
    TOP_HAT_BY_CHORD,
    /** exp(-r^2 / (2 sigma^2)). */
    GAUSSIAN,
    /** (1 - (r / R)^1.5)^2. */
    LARSEN,
    /** (1 + cos(pi r / R)) / 2. */
    COSINE;

    /** Returns the share of the deficit on the axis that is left so many widths from it. */
    public double at(double widths) {
        // Rounding must not decide whether a point on the edge is inside.
        if (this != GAUSSIAN && widths > 1 + 1e-9) {
            return 0;
        }
        return switch (this) {
            case TOP_HAT, TOP_HAT_BY_ROOT, TOP_HAT_BY_CHORD -> 1;
            case GAUSSIAN -> Math.exp(-widths * widths / 2);
            case LARSEN -> square(1 - widths * Math.sqrt(widths));
            case COSINE -> square(quarterCosine(widths * widths * (Math.PI * Math.PI / 4)));
        };
    }

    /** From the square of an angle up to pi / 2, within 1e-12. The solver cannot afford the library's. */
    private static double quarterCosine(double x2) {
        double x4 = x2 * x2;
        double low = 1 - x2 / 2 + x4 * (1.0 / 24 - x2 * (1.0 / 720));
        double high = 1.0 / 40_320
                - x2 * (1.0 / 3_628_800)
                + x4 * (1.0 / 479_001_600 - x2 * (1 / 8.71782912e10) + x4 * (1 / 2.0922789888e13));
        return low + x4 * x4 * high;
    }

    private static double square(double value) {
        return value * value;
    }
}

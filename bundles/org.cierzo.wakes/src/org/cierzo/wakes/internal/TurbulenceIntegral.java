package org.cierzo.wakes.internal;

/**
 * The integral of sqrt(1 + 1 / q^2), within 1e-10. Its logarithm took half of TurbOPark's time, so it is read from cubic
 * pieces, 128 for each power of two.
 */
final class TurbulenceIntegral {
    private static final int DROPPED_BITS = 52 - 7;
    private static final long FIRST = Double.doubleToRawLongBits(0x1p-7) >>> DROPPED_BITS;
    private static final int PIECES = 20 << 7;

    /** The four coefficients of each piece, in the distance from its start. */
    private static final double[] CUBICS = new double[4 * PIECES];

    static {
        for (int piece = 0; piece < PIECES; piece++) {
            double from = start(FIRST + piece);
            double step = start(FIRST + piece + 1) - from;
            double chord = (exact(from + step) - exact(from)) / step;
            CUBICS[4 * piece] = exact(from);
            CUBICS[4 * piece + 1] = slope(from);
            CUBICS[4 * piece + 2] = (3 * chord - 2 * slope(from) - slope(from + step)) / step;
            CUBICS[4 * piece + 3] = (slope(from) + slope(from + step) - 2 * chord) / (step * step);
        }
    }

    private TurbulenceIntegral() {}

    static double of(double q) {
        long leading = Double.doubleToRawLongBits(q) >>> DROPPED_BITS;
        if (leading < FIRST || leading >= FIRST + PIECES) {
            return exact(q);
        }
        int at = 4 * (int) (leading - FIRST);
        double beyond = q - start(leading);
        return CUBICS[at] + beyond * (CUBICS[at + 1] + beyond * (CUBICS[at + 2] + beyond * CUBICS[at + 3]));
    }

    private static double start(long leadingBits) {
        return Double.longBitsToDouble(leadingBits << DROPPED_BITS);
    }

    private static double exact(double q) {
        double root = Math.sqrt(q * q + 1);
        return root - StrictMath.log((root + 1) / q);
    }

    private static double slope(double q) {
        return Math.sqrt(1 + 1 / (q * q));
    }
}

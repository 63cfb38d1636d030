package org.cierzo.report.draw;

/** The colours of every picture, as ARGB. The hues are those of Okabe and Ito, which colour-blind eyes tell apart. */
public final class Colours {
    public static final int WHITE = 0xFFFFFFFF;
    public static final int TEXT = 0xFF26303A;
    public static final int GREY = 0xFF7D8790;
    public static final int FAINT = 0xFFD5DADF;
    public static final int GROUND = 0xFFEEF1F3;
    public static final int ORANGE = 0xFFE69F00;
    public static final int SKY_BLUE = 0xFF56B4E9;
    public static final int GREEN = 0xFF009E73;
    public static final int BLUE = 0xFF0072B2;
    public static final int VERMILION = 0xFFD55E00;
    public static final int PURPLE = 0xFFCC79A7;

    /** For a broken rule; a shape or a word always goes with it. */
    public static final int RED = 0xFFD7191C;

    /** Samples of the viridis scale of van der Walt and Smith (CC0). */
    private static final int[] VIRIDIS = {
        0x440154, 0x482475, 0x414487, 0x355F8D, 0x2A788E, 0x21918C, 0x22A884, 0x44BF70, 0x7AD151, 0xBDDF26, 0xFDE725
    };

    private static final int[] NAVY_TO_WHITE = {0x0A2A5E, 0x17599F, 0x4590C8, 0xA3CBE6, 0xFFFFFF};

    private static final int[] CREAM_TO_BROWN = {0xFBFAF0, 0xE9DFB4, 0xD2AE72, 0xA9743F, 0x6E4423};

    private static final int[] SERIES = {BLUE, ORANGE, GREEN, VERMILION, PURPLE, SKY_BLUE, TEXT, GREY};

    private Colours() {}

    /** The colours repeat after eight. */
    public static int series(int index) {
        return SERIES[index % SERIES.length];
    }

    public static int faded(int argb, double opacity) {
        return (int) Math.round(255 * opacity) << 24 | argb & 0xFFFFFF;
    }

    /** From purple at 0 to yellow at 1. */
    public static int viridis(double share) {
        return blend(VIRIDIS, share);
    }

    /** For one of several sizes: green for the smallest, and purple for the largest. */
    public static int size(int index, int count) {
        return viridis(0.75 * (1 - index / Math.max(1.0, count - 1)));
    }

    /** From navy at 0 to white at 1. */
    public static int blues(double share) {
        return blend(NAVY_TO_WHITE, share);
    }

    /** From cream at 0 to brown at 1. */
    public static int earth(double share) {
        return blend(CREAM_TO_BROWN, share);
    }

    /** One translucent colour laid over another. */
    public static int over(int top, int bottom) {
        double upper = (top >>> 24) / 255.0;
        double lower = (bottom >>> 24) / 255.0 * (1 - upper);
        int argb = (int) Math.round(255 * (upper + lower)) << 24;
        for (int shift = 0; shift < 24 && upper + lower > 0; shift += 8) {
            argb |= (int) Math.round(
                            (upper * (top >> shift & 0xFF) + lower * (bottom >> shift & 0xFF)) / (upper + lower))
                    << shift;
        }
        return argb;
    }

    private static int blend(int[] samples, double share) {
        double place = Math.max(0, Math.min(1, share)) * (samples.length - 1);
        int below = Math.min((int) place, samples.length - 2);
        int argb = 0xFF000000;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = samples[below] >> shift & 0xFF;
            int to = samples[below + 1] >> shift & 0xFF;
            argb |= (int) Math.round(from + (place - below) * (to - from)) << shift;
        }
        return argb;
    }
}

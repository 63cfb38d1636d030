package org.cierzo.energy.internal;

import java.util.stream.IntStream;

/** Closed forms for the mean of a wake profile over a rotor disc. */
final class DiscMeans {

    private static final int MOST_TERMS = 160;
    private static final double TRUNCATION = 1e-11;

    /** 1 / m, which spares the series its divisions. */
    static final double[] RECIPROCALS =
            IntStream.rangeClosed(0, MOST_TERMS).mapToDouble(m -> 1.0 / m).toArray();

    private DiscMeans() {}

    /** The share of a rotor that a circular wake covers. A rotor of radius 0 is its hub, which the edge leaves out. */
    static double overlap(double wakeRadiusM, double rotorRadiusM, double apartM) {
        if (apartM >= wakeRadiusM + rotorRadiusM) {
            return 0;
        }
        if (apartM <= wakeRadiusM - rotorRadiusM) {
            return 1;
        }
        double wake = wakeRadiusM / rotorRadiusM;
        double apart = apartM / rotorRadiusM;
        if (apart <= 1 - wake) {
            return wake * wake;
        }
        // The common chord, from the rotor's centre. Angles by atan2 stay exact where the circles barely touch.
        double chordAt = (apart * apart + 1 - wake * wake) / (2 * apart);
        double halfChord = Math.sqrt(Math.max(0, 1 - chordAt * chordAt));
        double area = Math.atan2(halfChord, chordAt)
                + wake * wake * Math.atan2(halfChord, apart - chordAt)
                - apart * halfChord;
        return Math.max(0, area / Math.PI);
    }

    /** How many terms {@link Kernels#gaussianOverDisc} needs; each term is below b^(m-1) / m! in the result. */
    static int gaussianTerms(double rotorRadiusM, double narrowestSigmaM) {
        double ratio = rotorRadiusM / narrowestSigmaM;
        double b = Math.min(0.5 * ratio * ratio, Kernels.GREATEST_DISC);
        int terms = 1;
        for (double next = b / 2; next > TRUNCATION && terms < MOST_TERMS - 2; next *= b * RECIPROCALS[terms + 1]) {
            terms++;
        }
        return terms;
    }
}

package org.cierzo.energy.kernels;

import java.util.stream.IntStream;

/** Closed forms for the mean of a wake profile over a rotor disc. */
public final class DiscMeans {

    private static final int MOST_TERMS = 160;
    private static final double TRUNCATION = 1e-11;

    /** 1 / m, which spares the series its divisions. */
    static final double[] RECIPROCALS =
            IntStream.rangeClosed(0, MOST_TERMS).mapToDouble(m -> 1.0 / m).toArray();

    /** The series of atan(t) / t in t^2, highest term first; within 1e-13 up to tan(pi / 8). */
    static final double[] ARC_TANGENT = IntStream.iterate(14, n -> n >= 0, n -> n - 1)
            .mapToDouble(n -> (n % 2 == 0 ? 1.0 : -1.0) / (2 * n + 1))
            .toArray();

    /** In rotor radii; it spares a division by zero. */
    static final double LEAST_APART = 1e-12;

    private DiscMeans() {}

    /** The share of a rotor, of a radius above zero, that a circular wake covers. */
    public static double overlap(double wakeRadiusM, double rotorRadiusM, double apartM) {
        double wake = wakeRadiusM / rotorRadiusM;
        double apart = Math.max(apartM / rotorRadiusM, LEAST_APART);
        if (wake <= apart - 1) {
            return 0;
        }
        if (wake >= apart + 1) {
            return 1;
        }
        if (wake <= 1 - apart) {
            return wake * wake;
        }
        // The common chord lies this far from the rotor's centre, towards the wake's.
        double chordAt = (apart * apart + 1 - wake * wake) / (2 * apart);
        double halfChord = Math.sqrt(Math.max(0, 1 - chordAt * chordAt));
        double area = halfAngle(chordAt / (halfChord + 1))
                + halfAngle((apart - chordAt) / (wake + halfChord)) * (wake * wake)
                - halfChord * apart;
        return Math.max(0, area / Math.PI);
    }

    /** The share of a rotor's diameter that lies within a wake. */
    public static double chordOverlap(double wakeRadiusM, double rotorRadiusM, double apartM) {
        double sharedM = Math.min(apartM + rotorRadiusM, wakeRadiusM) - Math.max(apartM - rotorRadiusM, -wakeRadiusM);
        return Math.max(0, sharedM / (2 * rotorRadiusM));
    }

    /** pi / 2 - 2 atan(t), for t from -1 to 1. Halving the angle once more makes the series short. */
    private static double halfAngle(double tangent) {
        double half = tangent / (Math.sqrt(tangent * tangent + 1) + 1);
        double square = half * half;
        double series = 0;
        for (double coefficient : ARC_TANGENT) {
            series = series * square + coefficient;
        }
        return series * half * -4 + Math.PI / 2;
    }

    /** How many terms {@link Kernels#gaussianOverDisc} needs; each term is below b^(m-1) / m! in the result. */
    public static int gaussianTerms(double rotorRadiusM, double narrowestSigmaM) {
        double ratio = rotorRadiusM / narrowestSigmaM;
        double b = Math.min(0.5 * ratio * ratio, Kernels.GREATEST_DISC);
        int terms = 1;
        for (double next = b / 2; next > TRUNCATION && terms < MOST_TERMS - 2; next *= b * RECIPROCALS[terms + 1]) {
            terms++;
        }
        return terms;
    }
}

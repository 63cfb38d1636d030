package org.cierzo.energy.wind;

import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.core.math.Bearings;

/**
 * The directions at which a farm is solved.
 *
 * @param degrees rising, from 0 to below 360
 * @param sector the sector, or the row of a table, that each belongs to
 * @param share of its sector's time
 * @param spread each stands for the degree around it
 */
public record Directions(double[] centresDeg, double[] degrees, int[] sector, double[] share, boolean spread) {
    private static final int WHOLE_DEGREES = 360;

    /** Puts a degree on the line between two sectors into the anticlockwise one. */
    private static final double NUDGE_DEG = 1e-6;

    /** Sectors in which the wind never blows are left out. Those too narrow to get a degree are not spread. */
    public static Directions of(double[] centresDeg, IntPredicate blows, boolean spread) {
        int[] sectorOfDegree = IntStream.range(0, spread ? WHOLE_DEGREES : 0)
                .map(degree -> nearest(centresDeg, degree))
                .toArray();
        int[] degreesIn = new int[centresDeg.length];
        IntStream.of(sectorOfDegree).forEach(sector -> degreesIn[sector]++);
        if (IntStream.of(degreesIn).allMatch(count -> count > 0)) {
            int[] kept = IntStream.range(0, WHOLE_DEGREES)
                    .filter(degree -> blows.test(sectorOfDegree[degree]))
                    .toArray();
            int[] sectors =
                    IntStream.of(kept).map(degree -> sectorOfDegree[degree]).toArray();
            double[] shares = IntStream.of(sectors)
                    .mapToDouble(sector -> 1.0 / degreesIn[sector])
                    .toArray();
            return new Directions(
                    centresDeg, IntStream.of(kept).asDoubleStream().toArray(), sectors, shares, true);
        }
        int[] sectors = IntStream.range(0, centresDeg.length)
                .filter(blows)
                .boxed()
                .sorted(Comparator.comparingDouble(sector -> Bearings.normal(centresDeg[sector])))
                .mapToInt(sector -> sector)
                .toArray();
        DoubleStream degrees = IntStream.of(sectors).mapToDouble(sector -> Bearings.normal(centresDeg[sector]));
        double[] shares = IntStream.of(sectors).mapToDouble(sector -> 1).toArray();
        return new Directions(centresDeg, degrees.toArray(), sectors, shares, false);
    }

    /** The index of the centre whose sector holds a direction. */
    public static int nearest(double[] centresDeg, double directionDeg) {
        int nearest = 0;
        double leastDeg = Double.POSITIVE_INFINITY;
        for (int i = 0; i < centresDeg.length; i++) {
            double apartDeg = Math.abs(directionDeg - NUDGE_DEG - centresDeg[i]);
            double turnDeg = Math.abs(apartDeg - 360 * Math.rint(apartDeg / 360));
            if (turnDeg < leastDeg) {
                nearest = i;
                leastDeg = turnDeg;
            }
        }
        return nearest;
    }

    public int count() {
        return degrees.length;
    }

    /** The direction by which a curtailment is judged, so that one of 30 degrees takes 30 of them and not 31. */
    public double judgedDeg(int direction) {
        return degrees[direction] - (spread ? NUDGE_DEG : 0);
    }
}

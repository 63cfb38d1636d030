package org.cierzo.io.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.park.CurveData;
import org.cierzo.core.park.TurbineTypeData;

/** Turbine curves as tables of points. */
public final class Curves {
    private static final int STEPS = 300;

    private Curves() {}

    /** A formula is sampled so finely that its energy changes by less than 0.01 %. */
    public static List<CurveData.Point> points(CurveData curve) {
        if (!(curve instanceof CurveData.Cubic cubic)) {
            return ((CurveData.Tabulated) curve).points();
        }
        Stream<CurveData.Point> rise = IntStream.rangeClosed(0, STEPS)
                .mapToObj(step -> new CurveData.Point(
                        step == STEPS
                                ? cubic.ratedMs()
                                : cubic.cutInMs() + (cubic.ratedMs() - cubic.cutInMs()) * step / STEPS,
                        cubic.ratedPowerKw() * Math.pow((double) step / STEPS, 3),
                        cubic.thrustCoefficient()));
        return Stream.concat(
                        rise,
                        Stream.of(new CurveData.Point(
                                        cubic.cutOutMs(), cubic.ratedPowerKw(), cubic.thrustCoefficient()))
                                .filter(last -> last.speedMs() > cubic.ratedMs()))
                .toList();
    }

    /** Each table of a type, by rising density of the air in kg/m3; none if it has no curve. */
    public static Map<Double, List<CurveData.Point>> byDensity(TurbineTypeData type) {
        Map<Double, List<CurveData.Point>> tables = new TreeMap<>();
        type.curve().ifPresent(curve -> {
            if (curve instanceof CurveData.Tabulated table) {
                tables.putAll(table.otherAirs());
            }
            tables.put(type.airDensityKgM3(), points(curve));
        });
        return tables;
    }

    /** The part of a table between two speeds, with points of its own at those that lie inside. */
    public static List<CurveData.Point> within(List<CurveData.Point> points, double lowestMs, double highestMs) {
        double[] speedsMs =
                points.stream().mapToDouble(CurveData.Point::speedMs).toArray();
        double[] powersKw =
                points.stream().mapToDouble(CurveData.Point::powerKw).toArray();
        double[] thrusts =
                points.stream().mapToDouble(CurveData.Point::thrustCoefficient).toArray();
        return DoubleStream.concat(DoubleStream.of(speedsMs), DoubleStream.of(lowestMs, highestMs))
                .filter(speedMs -> speedMs >= lowestMs
                        && speedMs <= highestMs
                        && speedsMs.length > 0
                        && speedMs >= speedsMs[0]
                        && speedMs <= speedsMs[speedsMs.length - 1])
                .distinct()
                .sorted()
                .mapToObj(speedMs ->
                        new CurveData.Point(speedMs, at(speedsMs, powersKw, speedMs), at(speedsMs, thrusts, speedMs)))
                .toList();
    }

    /** Straight between rising speeds, and level beyond them. */
    public static double at(double[] speedsMs, double[] values, double speedMs) {
        int found = Arrays.binarySearch(speedsMs, speedMs);
        int above = -found - 1;
        if (found >= 0 || above == 0 || above == speedsMs.length) {
            return values[found >= 0 ? found : Math.max(0, above - 1)];
        }
        return values[above - 1]
                + (values[above] - values[above - 1])
                        * (speedMs - speedsMs[above - 1])
                        / (speedsMs[above] - speedsMs[above - 1]);
    }
}

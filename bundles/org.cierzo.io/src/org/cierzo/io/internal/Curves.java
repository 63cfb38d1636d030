package org.cierzo.io.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.cierzo.core.collect.Lists;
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
        List<CurveData.Point> points = new ArrayList<>();
        double thrust = cubic.thrustCoefficient();
        for (int step = 0; step <= STEPS; step++) {
            double risingMs = cubic.cutInMs() + (cubic.ratedMs() - cubic.cutInMs()) * step / STEPS;
            double powerKw = cubic.ratedPowerKw() * Math.pow((double) step / STEPS, 3);
            points.add(new CurveData.Point(step == STEPS ? cubic.ratedMs() : risingMs, powerKw, thrust));
        }
        if (cubic.cutOutMs() > cubic.ratedMs()) {
            points.add(new CurveData.Point(cubic.cutOutMs(), cubic.ratedPowerKw(), thrust));
        }
        return points;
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
        double[] speedsMs = Lists.doubles(points, CurveData.Point::speedMs);
        double[] powersKw = Lists.doubles(points, CurveData.Point::powerKw);
        double[] thrusts = Lists.doubles(points, CurveData.Point::thrustCoefficient);
        return DoubleStream.concat(DoubleStream.of(speedsMs), DoubleStream.of(lowestMs, highestMs))
                .filter(ms -> ms >= lowestMs && ms <= highestMs)
                .filter(ms -> speedsMs.length > 0 && ms >= speedsMs[0] && ms <= speedsMs[speedsMs.length - 1])
                .distinct()
                .sorted()
                .mapToObj(ms -> new CurveData.Point(ms, at(speedsMs, powersKw, ms), at(speedsMs, thrusts, ms)))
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

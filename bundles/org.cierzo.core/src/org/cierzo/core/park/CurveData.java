package org.cierzo.core.park;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Power and thrust against the wind speed at the hub.
 *
 * @noimplement
 */
public interface CurveData {

    /** The greatest power. */
    double ratedPowerKw();

    /**
     * Straight lines between points of rising speed; no power and no thrust outside them.
     *
     * @param otherAirs the maker's tables for other densities than the type's own, by kg/m3
     */
    record Tabulated(List<Point> points, Map<Double, List<Point>> otherAirs) implements CurveData {
        public Tabulated {
            points = List.copyOf(points);
            otherAirs = Collections.unmodifiableMap(new TreeMap<>(otherAirs));
        }

        public Tabulated(List<Point> points) {
            this(points, Map.of());
        }

        @Override
        public double ratedPowerKw() {
            return points.stream().mapToDouble(Point::powerKw).max().orElse(0);
        }
    }

    /** One row of a tabulated curve. */
    record Point(double speedMs, double powerKw, double thrustCoefficient) {}

    /** The idealised turbine of IEA Wind Task 37. Its thrust is the same at every speed, even when it is stopped. */
    record Cubic(double cutInMs, double ratedMs, double cutOutMs, double ratedPowerKw, double thrustCoefficient)
            implements CurveData {}
}

package org.cierzo.core.park;

import java.util.List;

/**
 * Power and thrust against the wind speed at the hub.
 *
 * @noimplement
 */
public interface CurveData {

    /** The greatest power. */
    double ratedPowerKw();

    /** Straight lines between points of rising speed; no power and no thrust outside them. */
    record Tabulated(List<Point> points) implements CurveData {

        public Tabulated {
            points = List.copyOf(points);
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

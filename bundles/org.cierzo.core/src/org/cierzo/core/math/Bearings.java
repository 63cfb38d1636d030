package org.cierzo.core.math;

/** Compass arithmetic in degrees. */
public final class Bearings {

    private Bearings() {}

    /** The same direction, from 0 to below 360. */
    public static double normal(double degrees) {
        double rest = degrees % 360;
        return (rest < 0 ? rest + 360 : rest) % 360 + 0.0;
    }

    /** The turn from one direction to another, from -180 to below 180; clockwise is positive. */
    public static double turn(double fromDeg, double toDeg) {
        return normal(toDeg - fromDeg + 180) - 180;
    }
}

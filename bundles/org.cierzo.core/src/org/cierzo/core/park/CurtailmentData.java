package org.cierzo.core.park;

import org.cierzo.core.math.Bearings;

/**
 * A turbine stands still while the wind comes from a sector, and its free wind is within a range of speeds.
 *
 * @param toDeg clockwise from the first direction; the whole circle is from 0 to 360
 * @noinstantiate
 */
public record CurtailmentData(double fromDeg, double toDeg, double lowestMs, double highestMs) {
    public static final CurtailmentData ALWAYS = new CurtailmentData(0, 360, 0, Double.POSITIVE_INFINITY);

    /** Both ends of the sector belong to it. */
    public boolean covers(double directionDeg) {
        double widthDeg = toDeg < fromDeg ? toDeg - fromDeg + 360 : toDeg - fromDeg;
        return Bearings.normal(directionDeg - fromDeg) <= widthDeg;
    }
}

package org.cierzo.core.park;

/** A place on the map: metres east and north. */
public record Position(double x, double y) {

    public double distanceM(Position other) {
        return Math.hypot(x - other.x, y - other.y);
    }

    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y);
    }
}

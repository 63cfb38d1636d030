package org.cierzo.core.crs;

import org.cierzo.core.InputException;
import org.cierzo.core.park.Position;

/** The figure of the Earth that a datum uses, by its semi-axes. Latitudes are in radians. */
record Ellipsoid(double majorM, double minorM) {
    static final Ellipsoid WGS84 = of(6_378_137, 298.257223563);

    Ellipsoid {
        if (!(majorM > 6.2e6 && majorM < 6.5e6 && minorM > 0.99 * majorM && minorM <= majorM)) {
            throw new InputException("its coordinate system has an ellipsoid that is not the Earth's");
        }
    }

    /** An inverse flattening of zero stands for a sphere. */
    static Ellipsoid of(double majorM, double inverseFlattening) {
        return new Ellipsoid(majorM, inverseFlattening == 0 ? majorM : majorM * (1 - 1 / inverseFlattening));
    }

    boolean isSphere() {
        return majorM == minorM;
    }

    boolean isLike(Ellipsoid other) {
        return Math.abs(majorM - other.majorM) < 0.5 && Math.abs(minorM - other.minorM) < 0.5;
    }

    double flattening() {
        return 1 - minorM / majorM;
    }

    double eccentricitySquared() {
        return 1 - minorM * minorM / (majorM * majorM);
    }

    /** The radius of curvature from west to east. */
    double normalM(double latitude) {
        double sine = Math.sin(latitude);
        return majorM / Math.sqrt(1 - eccentricitySquared() * sine * sine);
    }

    /** The radius of curvature from south to north. */
    double meridionalM(double latitude) {
        return Math.pow(normalM(latitude) / majorM, 3) * majorM * (1 - eccentricitySquared());
    }

    /** The radius of a parallel. */
    double parallelM(double latitude) {
        return normalM(latitude) * Math.cos(latitude);
    }

    /** From the equator along a meridian, by Helmert's series. */
    double arcM(double latitude) {
        double n = (majorM - minorM) / (majorM + minorM);
        return majorM
                / (1 + n)
                * ((1 + n * n / 4) * latitude
                        - 1.5 * (n - n * n * n / 8) * Math.sin(2 * latitude)
                        + 15.0 / 16 * n * n * Math.sin(4 * latitude)
                        - 35.0 / 48 * n * n * n * Math.sin(6 * latitude));
    }

    /** The isometric latitude, on which conformal projections are built. */
    double isometric(double latitude) {
        return Math.log(Math.tan(Math.PI / 4 + latitude / 2)) - oblateness(latitude);
    }

    double latitudeOf(double isometric) {
        double latitude = 0;
        for (int i = 0; i < 7; i++) {
            latitude = Math.atan(Math.sinh(isometric + oblateness(latitude)));
        }
        return latitude;
    }

    /** Metres from the centre, towards Greenwich, 90° east and the north pole. */
    double[] geocentric(Position degrees) {
        double longitude = Math.toRadians(degrees.x());
        double latitude = Math.toRadians(degrees.y());
        double acrossM = parallelM(latitude);
        return new double[] {
            acrossM * Math.cos(longitude),
            acrossM * Math.sin(longitude),
            normalM(latitude) * (1 - eccentricitySquared()) * Math.sin(latitude)
        };
    }

    /** By Bowring's formula, which is exact to far below a millimetre near the ground. */
    Position degrees(double x, double y, double z) {
        double acrossM = Math.sqrt(x * x + y * y);
        double length = Math.sqrt(z * majorM * z * majorM + acrossM * minorM * acrossM * minorM);
        double spread = majorM * majorM - minorM * minorM;
        double rise = z + spread / minorM * Math.pow(z * majorM / length, 3);
        double run = acrossM - spread / majorM * Math.pow(acrossM * minorM / length, 3);
        return new Position(Math.toDegrees(Math.atan2(y, x)), Math.toDegrees(Math.atan2(rise, run)));
    }

    private double oblateness(double latitude) {
        double eccentricity = Math.sqrt(eccentricitySquared());
        double part = eccentricity * Math.sin(latitude);
        return eccentricity / 2 * Math.log((1 + part) / (1 - part));
    }
}

package org.cierzo.core.crs;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cierzo.core.park.Position;
import org.locationtech.proj4j.Proj4jException;

/**
 * Relates a system's own coordinates to longitudes from Greenwich and latitudes on its datum. A place that it cannot
 * relate comes out as NaN.
 */
final class Projection {
    private static final Position NOWHERE = new Position(Double.NaN, Double.NaN);
    private static final Set<String> KNOWN_TERMS = ProjTerms.keys(
            "proj lat_0 lon_0 lat_1 lat_2 lat_ts k x_0 y_0 alpha gamma no_uoff h_0 guam axis to_meter to_degree");

    /** Where x and y point: east or west, north or south. */
    private static final String AXES = "[ew][ns]u|[ns][ew]u";

    private static final double EXACT_M = 1e-5;
    private static final double SAME_M = 0.03;
    private static final double PROBE_RADIANS = 1e-7;
    private static final double LONGEST_STEP_RADIANS = 0.3;
    private static final int MOST_STEPS = 30;

    private final ProjTerms terms;
    private final Optional<Formulas> formulas;
    private final double meridianDeg;
    private final double unit;
    private final Position originM;
    private final String axes;

    private Projection(ProjTerms terms, double primeMeridianDeg, Optional<Formulas> formulas) {
        this.terms = terms;
        this.formulas = formulas;
        meridianDeg = primeMeridianDeg + terms.number("lon_0", 0);
        unit = terms.number(formulas.isEmpty() ? "to_degree" : "to_meter", 1);
        // Krovak's false origin is a southing and a westing.
        double sign = terms.projection().endsWith("krovak") ? -1 : 1;
        originM = new Position(sign * terms.number("x_0", 0), sign * terms.number("y_0", 0));
        axes = terms.has("axis") && formulas.isPresent() ? terms.text("axis") : "enu";
    }

    /** Empty if Cierzo lacks the projection, or does not understand one of the terms. */
    static Optional<Projection> of(ProjTerms terms, Ellipsoid earth, double primeMeridianDeg) {
        if (!KNOWN_TERMS.containsAll(terms.values().keySet())) {
            return Optional.empty();
        }
        try {
            Optional<Formulas> formulas = Formulas.of(terms, earth);
            return Optional.of(new Projection(terms, primeMeridianDeg, formulas))
                    .filter(made -> formulas.isPresent() || terms.projection().equals("longlat"))
                    .filter(made -> made.unit > 0 && made.axes.matches(AXES));
        } catch (Proj4jException e) {
            return Optional.empty();
        }
    }

    ProjTerms terms() {
        return terms;
    }

    boolean isDegrees() {
        return formulas.isEmpty();
    }

    /** In metres, or in degrees. */
    double unit() {
        return unit;
    }

    Position forward(Position degrees) {
        double eastDeg = Math.IEEEremainder(degrees.x() - meridianDeg, 360);
        if (isDegrees()) {
            return new Position(eastDeg / unit, degrees.y() / unit);
        }
        Position metres = metres(new Position(Math.toRadians(eastDeg), Math.toRadians(degrees.y())));
        return new Position(along(axes.charAt(0), metres), along(axes.charAt(1), metres));
    }

    Position inverse(Position place) {
        if (isDegrees()) {
            return Math.abs(place.x() * unit) <= 360 && Math.abs(place.y() * unit) <= 90
                    ? new Position(Math.IEEEremainder(meridianDeg + place.x() * unit, 360), place.y() * unit)
                    : NOWHERE;
        }
        Position radians =
                solve(new Position(towards('e', 'w', place) - originM.x(), towards('n', 's', place) - originM.y()));
        return new Position(
                Math.IEEEremainder(meridianDeg + Math.toDegrees(radians.x()), 360), Math.toDegrees(radians.y()));
    }

    /** Whether the two give the same numbers for a place, however they are spelled. */
    boolean isSame(Projection other) {
        double latitudeDeg = Math.max(-80, Math.min(80, terms.number("lat_1", terms.number("lat_0", 45))));
        Stream<Position> probes = Stream.of(
                new Position(meridianDeg + 1, latitudeDeg + 1), new Position(meridianDeg - 2, latitudeDeg - 3));
        double tolerance = isDegrees() ? 1e-7 : SAME_M;
        return isDegrees() == other.isDegrees()
                && Math.abs(unit / other.unit - 1) < 1e-8
                && probes.allMatch(probe -> forward(probe).distanceM(other.forward(probe)) * unit < tolerance);
    }

    private double along(char direction, Position metres) {
        double distanceM = direction == 'e' || direction == 'w' ? metres.x() + originM.x() : metres.y() + originM.y();
        return (direction == 'e' || direction == 'n' ? distanceM : -distanceM) / unit;
    }

    private double towards(char direction, char opposite, Position place) {
        int axis = Math.max(axes.indexOf(direction), axes.indexOf(opposite));
        return (axis == 0 ? place.x() : place.y()) * (axes.charAt(axis) == direction ? unit : -unit);
    }

    private Position metres(Position radians) {
        try {
            return Math.abs(radians.y()) <= Math.PI / 2
                    ? formulas.orElseThrow().forward().apply(radians)
                    : NOWHERE;
        } catch (Proj4jException e) {
            return NOWHERE;
        }
    }

    /** Newton's method on the forward form, which also proves an inverse that is given. */
    private Position solve(Position wantedM) {
        Position at;
        try {
            at = formulas.orElseThrow().guess().apply(wantedM);
        } catch (Proj4jException e) {
            return NOWHERE;
        }
        for (int step = 0; step < MOST_STEPS && Math.abs(at.x()) <= Math.PI + PROBE_RADIANS; step++) {
            Position here = metres(at);
            double eastM = wantedM.x() - here.x();
            double northM = wantedM.y() - here.y();
            if (Math.abs(eastM) + Math.abs(northM) < EXACT_M) {
                return at;
            }
            Position east = metres(new Position(at.x() + PROBE_RADIANS, at.y()));
            Position north = metres(new Position(at.x(), at.y() + PROBE_RADIANS));
            double area =
                    (east.x() - here.x()) * (north.y() - here.y()) - (east.y() - here.y()) * (north.x() - here.x());
            double longitude =
                    (eastM * (north.y() - here.y()) - northM * (north.x() - here.x())) * PROBE_RADIANS / area;
            double latitude = (northM * (east.x() - here.x()) - eastM * (east.y() - here.y())) * PROBE_RADIANS / area;
            double share = Math.min(1, LONGEST_STEP_RADIANS / Math.hypot(longitude, latitude));
            at = new Position(at.x() + share * longitude, at.y() + share * latitude);
        }
        return NOWHERE;
    }
}

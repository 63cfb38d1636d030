package org.cierzo.core.crs;

import java.util.Optional;
import org.cierzo.core.InputException;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;

/**
 * A coordinate system, for one thread. In degrees, x is the longitude. An old datum has other shifts in other regions,
 * and each place gets its own; where distances or directions matter, fix one with {@link #around}.
 */
public final class Crs {
    public static final String WGS84 = "EPSG:4326";

    private static final double PROBE_DEG = 1e-4;

    private final Optional<Integer> code;
    private final String name;
    private final Datum datum;
    private final Ellipsoid figure;
    private final Projection projection;
    private final Conflicts conflicts;
    private final Optional<DatumShift> fixedShift;

    /**
     * What a file says against the register.
     *
     * @param code one that it claims, though its terms are others
     * @param shift its own for a datum that the register has
     */
    record Conflicts(Optional<Integer> code, Optional<DatumShift> shift) {
        static final Conflicts NONE = new Conflicts(Optional.empty(), Optional.empty());
    }

    /** @param figure what is projected, which is nearly always the datum's ellipsoid */
    Crs(
            Optional<Integer> code,
            String name,
            Datum datum,
            Ellipsoid figure,
            Projection projection,
            Conflicts conflicts) {
        this.code = code;
        this.name = name;
        this.datum = datum;
        this.figure = figure;
        this.projection = projection;
        this.conflicts = conflicts;
        fixedShift = Optional.empty();
    }

    private Crs(Crs system, Conflicts conflicts, Optional<DatumShift> fixedShift) {
        code = system.code;
        name = system.name;
        datum = system.datum;
        figure = system.figure;
        projection = system.projection;
        this.conflicts = conflicts;
        this.fixedShift = fixedShift;
    }

    /** From EPSG:N in its usual spellings, well-known text, a PROJ string or ArcInfo's keywords. */
    public static Crs of(String text) {
        return CrsText.system(text);
    }

    /** The UTM zone on WGS 84 of a place in degrees, or one so many zones to its east. */
    public static Crs utm(Position degrees, int zonesEast) {
        return of("EPSG:"
                + ((degrees.y() < 0 ? 32_701 : 32_601)
                        + Math.floorMod((int) Math.floor((degrees.x() + 180) / 6) + zonesEast, 60)));
    }

    /** The same system with the datum shift of one place in degrees, so that a site is moved as a whole. */
    public Crs around(Position degrees) {
        return new Crs(this, conflicts, Optional.of(datum.shiftAt(degrees)));
    }

    Crs with(Conflicts found) {
        return new Crs(this, found, fixedShift);
    }

    /** As EPSG:N. */
    public Optional<String> code() {
        return code.map(number -> "EPSG:" + number);
    }

    public String name() {
        return name;
    }

    /** As OGC's well-known text of 2001, which a .prj file holds. */
    public String wkt() {
        return WktWriter.text(code, name, datum, figure, projection.terms());
    }

    public boolean isDegrees() {
        return projection.isDegrees();
    }

    public boolean isMetres() {
        return !isDegrees() && projection.unit() == 1;
    }

    /** The length of a projected system's unit. */
    public double unitM() {
        return projection.unit();
    }

    public boolean isSame(Crs other) {
        return hasDatumOf(other) && projection.isSame(other.projection);
    }

    public boolean hasDatumOf(Crs other) {
        return datum.isSame(other.datum);
    }

    /** Why places near one in degrees may be notably off on WGS 84, and by how much. */
    public Optional<String> datumDoubt(Position degrees) {
        return conflicts
                .shift()
                .map(own -> own.apartM(datum.shiftAt(degrees), degrees, datum.ellipsoid()))
                .filter(apartM -> apartM >= Datum.NOTABLE_M)
                .map(apartM -> "its own shift for the datum '" + datum.name()
                        + "' is not the EPSG register's, which is used, so places may be off by about "
                        + Text.rounded(apartM, 2) + " m")
                .or(() -> datum.doubt(degrees));
    }

    /** Says so if its text contradicts the code that it claims. */
    public Optional<String> codeDoubt() {
        return conflicts
                .code()
                .map(claimed -> "its coordinate system claims to be EPSG:" + claimed
                        + ", but has other terms, which are used; check its place");
    }

    @Override
    public String toString() {
        return code().map(text -> text + " (" + name + ")").orElse("'" + name + "'");
    }

    /** From longitude and latitude on WGS 84. */
    public Position fromDegrees(Position degrees) {
        return checked(projection.forward(shiftAt(degrees).fromWgs84(degrees, datum.ellipsoid())), degrees);
    }

    public Position toDegrees(Position place) {
        Position own = checked(projection.inverse(place), place);
        return shiftAt(own).toWgs84(own, datum.ellipsoid());
    }

    /** By what share its distances are wrong at a place in degrees; infinite where its y does not point north. */
    public double distortion(Position degrees) {
        try {
            Crs local = around(degrees);
            Position here = local.fromDegrees(degrees);
            Position east = local.fromDegrees(new Position(degrees.x() + PROBE_DEG, degrees.y()));
            Position north = local.fromDegrees(new Position(degrees.x(), degrees.y() + PROBE_DEG));
            double latitude = Math.toRadians(degrees.y());
            double probe = Math.toRadians(PROBE_DEG);
            boolean upright = east.x() > here.x() && north.y() - here.y() > 4 * Math.abs(north.x() - here.x());
            double eastScale = here.distanceM(east) / (probe * Ellipsoid.WGS84.parallelM(latitude));
            double northScale = here.distanceM(north) / (probe * Ellipsoid.WGS84.meridionalM(latitude));
            return upright ? Math.max(Math.abs(eastScale - 1), Math.abs(northScale - 1)) : Double.POSITIVE_INFINITY;
        } catch (InputException e) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private DatumShift shiftAt(Position degrees) {
        return fixedShift.orElseGet(() -> datum.shiftAt(degrees));
    }

    private Position checked(Position result, Position place) {
        if (!Shapes.isOnEarth(result)) {
            throw new InputException("the place " + Text.rounded(place.x(), 9) + ", " + Text.rounded(place.y(), 9)
                    + " lies outside the coordinate system " + this);
        }
        return result;
    }
}

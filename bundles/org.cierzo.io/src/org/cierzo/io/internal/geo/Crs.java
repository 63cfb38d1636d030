package org.cierzo.io.internal.geo;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cierzo.core.InputException;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.Position;
import org.cierzo.core.support.Text;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.ProjCoordinate;

/** A coordinate system, for one thread. In degrees, x is the longitude. */
public final class Crs {
    public static final String WGS84 = "EPSG:4326";

    private static final Pattern CODE =
            Pattern.compile("(?i)(?:.*epsg(?::[\\d.]*:|/0/|\\W{0,2}))?(\\d{4,6})(?: \\+.*)?");
    private static final double RADIUS_M = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 0.00669438;
    private static final double PROBE_DEG = 1e-4;

    private final Optional<Integer> code;
    private final String name;
    private final ProjTerms terms;
    private CoordinateTransform forward;
    private CoordinateTransform inverse;

    private Crs(Optional<Integer> code, String name, ProjTerms terms) {
        this.code = code;
        this.name = name;
        this.terms = terms;
    }

    /** From EPSG:N in its usual spellings, a PROJ string or well-known text. */
    public static Crs of(String text) {
        String bare = text.strip();
        if (bare.contains("[")) {
            return Wkt.parse(bare).system();
        }
        if (bare.contains("+proj=")) {
            return of(bare, ProjTerms.parse(bare), "");
        }
        Matcher parts = CODE.matcher(bare.matches("(?i)(.*CRS:?84|WGS ?84)") ? WGS84 : bare);
        if (!parts.matches()) {
            throw new InputException("a coordinate system must be written as EPSG:N, not '" + bare + "'");
        }
        return of(Epsg.of(Integer.parseInt(parts.group(1)))
                .orElseThrow(() -> new InputException("EPSG:" + parts.group(1) + " is not a known coordinate system")));
    }

    static Crs of(Epsg.Entry entry) {
        return new Crs(Optional.of(entry.code()), entry.name(), ProjTerms.parse(entry.definition()));
    }

    static Crs of(String name, ProjTerms terms, String datumName) {
        return Epsg.with(terms, datumName).map(Crs::of).orElseGet(() -> new Crs(Optional.empty(), name, terms));
    }

    /** The UTM zone on WGS 84 of a place in degrees, or one so many zones to its east. */
    public static Crs utm(Position degrees, int zonesEast) {
        return of("EPSG:"
                + ((degrees.y() < 0 ? 32_701 : 32_601)
                        + Math.floorMod((int) Math.floor((degrees.x() + 180) / 6) + zonesEast, 60)));
    }

    /** As EPSG:N. */
    public Optional<String> code() {
        return code.map(number -> "EPSG:" + number);
    }

    public String name() {
        return name;
    }

    public Optional<String> wkt() {
        return code.flatMap(Epsg::wkt);
    }

    public boolean isDegrees() {
        return terms.isDegrees();
    }

    public boolean isMetres() {
        return terms.isMetres();
    }

    public boolean hasDatumShift() {
        return terms.hasDatumShift();
    }

    public boolean isSame(Crs other) {
        return terms.equals(other.terms);
    }

    @Override
    public String toString() {
        return code().map(text -> text + " (" + name + ")").orElse("'" + name + "'");
    }

    /** From longitude and latitude on WGS 84. */
    public Position fromDegrees(Position degrees) {
        prepare();
        return apply(forward, degrees);
    }

    /** The library's inverses and datum shifts are centimetres off, so the result is corrected by the forward form. */
    public Position toDegrees(Position place) {
        prepare();
        if (isDegrees() && (Math.abs(place.x()) > 360 || Math.abs(place.y()) > 90)) {
            throw outside(place);
        }
        Position first =
                apply(inverse, isDegrees() ? new Position(Math.IEEEremainder(place.x(), 360), place.y()) : place);
        Position again = apply(inverse, apply(forward, first));
        return new Position(first.x() + Math.IEEEremainder(first.x() - again.x(), 360), 2 * first.y() - again.y());
    }

    /** By what share its distances are wrong at a place in degrees; infinite where its y does not point north. */
    public double distortion(Position degrees) {
        try {
            Position here = fromDegrees(degrees);
            Position east = fromDegrees(new Position(degrees.x() + PROBE_DEG, degrees.y()));
            Position north = fromDegrees(new Position(degrees.x(), degrees.y() + PROBE_DEG));
            double latitude = Math.toRadians(degrees.y());
            double flat = 1 - ECCENTRICITY_SQUARED * Math.pow(Math.sin(latitude), 2);
            double arcM = RADIUS_M * Math.toRadians(PROBE_DEG) / Math.sqrt(flat);
            boolean upright = east.x() > here.x() && north.y() - here.y() > 4 * Math.abs(north.x() - here.x());
            return upright
                    ? Math.max(
                            Math.abs(here.distanceM(east) / (arcM * Math.cos(latitude)) - 1),
                            Math.abs(here.distanceM(north) / (arcM * (1 - ECCENTRICITY_SQUARED) / flat) - 1))
                    : Double.POSITIVE_INFINITY;
        } catch (InputException e) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private void prepare() {
        if (forward == null) {
            try {
                CoordinateReferenceSystem earth =
                        new CRSFactory().createFromParameters(null, "+proj=longlat +datum=WGS84");
                CoordinateReferenceSystem own = new CRSFactory().createFromParameters(null, terms.text());
                inverse = new CoordinateTransformFactory().createTransform(own, earth);
                forward = new CoordinateTransformFactory().createTransform(earth, own);
            } catch (RuntimeException e) {
                // The library throws unchecked exceptions of many kinds for terms that it cannot use.
                throw new InputException("the coordinate system " + this + " cannot be used");
            }
        }
    }

    private Position apply(CoordinateTransform transform, Position place) {
        ProjCoordinate result;
        try {
            result = transform.transform(new ProjCoordinate(place.x(), place.y()), new ProjCoordinate());
        } catch (RuntimeException e) {
            throw outside(place);
        }
        if (!Shapes.isOnEarth(new Position(result.x, result.y))) {
            throw outside(place);
        }
        return new Position(result.x, result.y);
    }

    private InputException outside(Position place) {
        return new InputException("the place " + Text.rounded(place.x(), 9) + ", " + Text.rounded(place.y(), 9)
                + " lies outside the coordinate system " + this);
    }
}

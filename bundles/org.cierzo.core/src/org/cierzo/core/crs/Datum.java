package org.cierzo.core.crs;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;

/**
 * What ties longitudes and latitudes to the ground.
 *
 * @param code in the EPSG register; zero if it has none
 * @param shifts the best first
 */
record Datum(int code, String name, Ellipsoid ellipsoid, double meridianDeg, List<DatumShift> shifts) {
    /** From here on an error is worth a warning: it is a tenth of a rotor, and a setback may hang on it. */
    static final double NOTABLE_M = 10;

    /** Few of the register's shifts are larger, and those are of remote islands. */
    private static final double USUAL_SHIFT_M = 500;

    /** The best that holds at a place, or else the nearest. */
    DatumShift shiftAt(Position degrees) {
        return shifts.stream()
                .min(Comparator.comparingDouble(shift -> shift.gapDeg(degrees)))
                .orElse(DatumShift.NONE);
    }

    boolean isSame(Datum other) {
        return code == other.code && (code != 0 || equals(other));
    }

    /** Whether it lies within a few metres of WGS 84, as the datums of the satellite age do. */
    boolean isLikeWgs84() {
        return ellipsoid.isLike(Ellipsoid.WGS84)
                && shifts.stream()
                        .allMatch(shift ->
                                shift.apartM(DatumShift.NONE, shift.area().centre(), ellipsoid) < NOTABLE_M / 2);
    }

    /** Why its places may be notably off on WGS 84, and by how much. */
    Optional<String> doubt(Position degrees) {
        if (shifts.isEmpty()) {
            return isEarthCentred() ? Optional.empty() : doubt("is not known", USUAL_SHIFT_M);
        }
        DatumShift shift = shiftAt(degrees);
        return shift.gapDeg(degrees) == 0
                ? doubt("is rough", shift.accuracyM())
                : doubt(
                        "is known only for other places",
                        shift.accuracyM() + shift.apartM(DatumShift.NONE, degrees, ellipsoid));
    }

    /** Datums on the ellipsoid of satellites lie within 2 m of each other, but for a few that the register has. */
    private boolean isEarthCentred() {
        return ellipsoid.isSphere()
                || ellipsoid.isLike(Ellipsoid.WGS84)
                        && (code != 0
                                || Text.lower(name)
                                        .matches("(?s)(d_)?|.*(unknown|unnamed|not.spec|user|wgs|grs|[ie]tr[sf]).*"));
    }

    private Optional<String> doubt(String cause, double errorM) {
        return Optional.of("the shift between the datum '" + name + "' and WGS 84 " + cause
                        + ", so places may be off by about " + Text.rounded(errorM, 2) + " m")
                .filter(any -> errorM >= NOTABLE_M);
    }
}

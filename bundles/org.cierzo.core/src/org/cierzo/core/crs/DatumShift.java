package org.cierzo.core.crs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;

/**
 * A Helmert transformation from a datum to WGS 84.
 *
 * @param area where it holds, in degrees; its east lies beyond 180 if it crosses that meridian
 * @param vector a position vector: three translations in metres, three rotations in seconds, and parts per million
 */
record DatumShift(Box area, double accuracyM, List<Double> vector) {
    private static final Box WORLD = new Box(-180, -90, 180, 90);
    private static final int PARAMETERS = 7;

    static final DatumShift NONE = stated(List.of("0", "0", "0"));

    /** From a file's own three or seven numbers. */
    static DatumShift stated(List<String> numbers) {
        double[] vector = numbers.stream()
                .flatMapToDouble(number -> Text.parse(number).stream())
                .filter(number -> Math.abs(number) < 1e4)
                .toArray();
        if (vector.length != numbers.size() || vector.length < 3 || vector.length > PARAMETERS) {
            throw new InputException("the datum shift of its coordinate system cannot be read");
        }
        return new DatumShift(WORLD, 0, padded(vector, 0));
    }

    /** From a cell of the table of datums. */
    static DatumShift listed(String cell) {
        double[] numbers =
                Stream.of(cell.split(",")).mapToDouble(Double::parseDouble).toArray();
        Box area = new Box(numbers[0], numbers[1], numbers[2] + (numbers[2] < numbers[0] ? 360 : 0), numbers[3]);
        return new DatumShift(area, numbers[4], padded(numbers, 5));
    }

    /** How far a place lies outside its area, in degrees. */
    double gapDeg(Position degrees) {
        double middle = area.centre().x();
        Position place = new Position(middle + Math.IEEEremainder(degrees.x() - middle, 360), degrees.y());
        return area.nearest(place).distanceM(place);
    }

    Position toWgs84(Position degrees, Ellipsoid own) {
        if (vector.equals(NONE.vector) && own.isLike(Ellipsoid.WGS84) || equals(NONE)) {
            return degrees;
        }
        double[] at = own.geocentric(degrees);
        double aboutX = Math.toRadians(vector.get(3) / 3600);
        double aboutY = Math.toRadians(vector.get(4) / 3600);
        double aboutZ = Math.toRadians(vector.get(5) / 3600);
        double scale = 1 + vector.get(6) * 1e-6;
        return Ellipsoid.WGS84.degrees(
                vector.get(0) + scale * (at[0] - aboutZ * at[1] + aboutY * at[2]),
                vector.get(1) + scale * (aboutZ * at[0] + at[1] - aboutX * at[2]),
                vector.get(2) + scale * (-aboutY * at[0] + aboutX * at[1] + at[2]));
    }

    /** Found from the other direction, so that a place comes back to where it was. */
    Position fromWgs84(Position degrees, Ellipsoid own) {
        Position place = degrees;
        for (int i = 0; i < 3; i++) {
            Position found = toWgs84(place, own);
            place = new Position(
                    place.x() + Math.IEEEremainder(degrees.x() - found.x(), 360), place.y() + degrees.y() - found.y());
        }
        return place;
    }

    /** How far apart it and another put a place. */
    double apartM(DatumShift other, Position degrees, Ellipsoid own) {
        double[] one = Ellipsoid.WGS84.geocentric(toWgs84(degrees, own));
        double[] two = Ellipsoid.WGS84.geocentric(other.toWgs84(degrees, own));
        return Math.hypot(Math.hypot(one[0] - two[0], one[1] - two[1]), one[2] - two[2]);
    }

    private static List<Double> padded(double[] numbers, int first) {
        return Arrays.stream(Arrays.copyOfRange(numbers, first, first + PARAMETERS))
                .boxed()
                .toList();
    }
}

package org.cierzo.core.geometry;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.math.Bearings;
import org.cierzo.core.park.Position;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Arithmetic on positions. */
public final class Plane {
    private Plane() {}

    public static Position between(Position from, Position to, double share) {
        return new Position(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    }

    /** The place at a distance along a compass bearing. */
    public static Position towards(Position from, double bearingDeg, double distanceM) {
        double angle = Math.toRadians(bearingDeg);
        return new Position(from.x() + distanceM * Math.sin(angle), from.y() + distanceM * Math.cos(angle));
    }

    /** From 0 to below 360, clockwise from north. */
    public static double bearingDeg(Position from, Position to) {
        return Bearings.normal(Math.toDegrees(Math.atan2(to.x() - from.x(), to.y() - from.y())));
    }

    public static Position turned(Position point, Position pivot, double clockwiseDeg) {
        return towards(pivot, bearingDeg(pivot, point) + clockwiseDeg, pivot.distanceM(point));
    }

    public static double lengthM(List<Position> line) {
        return IntStream.range(1, line.size())
                .mapToDouble(i -> line.get(i - 1).distanceM(line.get(i)))
                .sum();
    }

    /** Infinite for a line without points. */
    public static double distanceM(Position point, List<Position> line) {
        double leastM = Double.POSITIVE_INFINITY;
        for (int i = 0; i < line.size(); i++) {
            Coordinate from = Shapes.coordinate(line.get(Math.max(0, i - 1)));
            Coordinate to = Shapes.coordinate(line.get(i));
            leastM = Math.min(leastM, Distance.pointToSegment(Shapes.coordinate(point), from, to));
        }
        return leastM;
    }

    /** The point of a line that is nearest to a place. The line must have a point. */
    public static Position nearest(Position point, List<Position> line) {
        Position nearest = line.get(0);
        for (int i = 1; i < line.size(); i++) {
            Position foot =
                    Shapes.position(new LineSegment(Shapes.coordinate(line.get(i - 1)), Shapes.coordinate(line.get(i)))
                            .closestPoint(Shapes.coordinate(point)));
            nearest = foot.distanceM(point) < nearest.distanceM(point) ? foot : nearest;
        }
        return nearest;
    }

    /** The mean of one or more points. */
    public static Position centroid(List<Position> points) {
        return new Position(
                points.stream().mapToDouble(Position::x).average().orElseThrow(),
                points.stream().mapToDouble(Position::y).average().orElseThrow());
    }

    /** The ring with its first vertex repeated at the end. */
    public static List<Position> closed(List<Position> ring) {
        return Stream.concat(ring.stream(), ring.stream().limit(1)).toList();
    }

    /** By the even-odd rule, so the ring may cross itself. */
    public static boolean isInside(Position point, List<Position> ring) {
        return PointLocation.isInRing(
                Shapes.coordinate(point),
                closed(ring).stream().map(Shapes::coordinate).toArray(Coordinate[]::new));
    }

    /** To a multiple of the step, with no stray binary digits. */
    public static Position rounded(Position point, double stepM) {
        return new Position(rounded(point.x(), stepM), rounded(point.y(), stepM));
    }

    private static double rounded(double value, double step) {
        return BigDecimal.valueOf(step)
                .multiply(BigDecimal.valueOf(Math.round(value / step)))
                .doubleValue();
    }
}

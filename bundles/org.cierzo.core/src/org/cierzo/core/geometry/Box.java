package org.cierzo.core.geometry;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.ShapeData;

/** A rectangle on the map, with its sides to the compass. */
public record Box(double westM, double southM, double eastM, double northM) {
    /** Empty if there is no point. */
    public static Optional<Box> around(Stream<Position> points) {
        return points.map(point -> of(point, point)).reduce(Box::union);
    }

    /** Between two opposite corners. */
    public static Box of(Position a, Position b) {
        return new Box(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.max(a.x(), b.x()), Math.max(a.y(), b.y()));
    }

    public static Optional<Box> of(ShapeData shape) {
        return shape instanceof ShapeData.Disc disc
                ? Optional.of(of(disc.centre(), disc.centre()).widened(Math.abs(disc.radiusM())))
                : around(((ShapeData.Outline) shape).rings().stream().flatMap(List::stream));
    }

    public Box union(Box other) {
        return new Box(
                Math.min(westM, other.westM),
                Math.min(southM, other.southM),
                Math.max(eastM, other.eastM),
                Math.max(northM, other.northM));
    }

    public Box widened(double byM) {
        return new Box(westM - byM, southM - byM, eastM + byM, northM + byM);
    }

    public double widthM() {
        return eastM - westM;
    }

    public double heightM() {
        return northM - southM;
    }

    public Position centre() {
        return new Position((westM + eastM) / 2, (southM + northM) / 2);
    }

    /** Clockwise from the north-west. */
    public List<Position> corners() {
        return List.of(
                new Position(westM, northM),
                new Position(eastM, northM),
                new Position(eastM, southM),
                new Position(westM, southM));
    }

    public boolean contains(Position point) {
        return point.x() >= westM && point.x() <= eastM && point.y() >= southM && point.y() <= northM;
    }

    public boolean contains(Box other) {
        return other.corners().stream().allMatch(this::contains);
    }

    public boolean meets(Box other) {
        return other.eastM >= westM && other.westM <= eastM && other.northM >= southM && other.southM <= northM;
    }

    public Position nearest(Position point) {
        double x = Math.max(westM, Math.min(eastM, point.x()));
        return contains(point) ? point : new Position(x, Math.max(southM, Math.min(northM, point.y())));
    }
}

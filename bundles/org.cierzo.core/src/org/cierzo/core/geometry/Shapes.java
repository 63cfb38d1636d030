package org.cierzo.core.geometry;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.ShapeData;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** Checks shapes, and turns them into JTS polygons. */
public final class Shapes {

    public static final GeometryFactory GEOMETRY = new GeometryFactory();

    /** An inscribed polygon of so many sides stays within 0.3 mm of its circle for each km of radius. */
    public static final int CIRCLE_SIDES = 4096;

    /** No projection on Earth has larger coordinates; beyond this, rounding alone would break the rules. */
    private static final double FARTHEST_M = 1e8;

    /** Why a shape is unusable, worded to follow its name, and where. */
    public record Flaw(String cause, Optional<Position> place) {}

    private Shapes() {}

    public static boolean isOnEarth(Position position) {
        return Math.abs(position.x()) <= FARTHEST_M && Math.abs(position.y()) <= FARTHEST_M;
    }

    public static Optional<Flaw> flaw(ShapeData shape) {
        if (shape instanceof ShapeData.Disc disc) {
            boolean usable = isOnEarth(disc.centre()) && disc.radiusM() > 0 && disc.radiusM() <= FARTHEST_M;
            return usable ? Optional.empty() : flaw("needs a centre on the map and a radius above zero");
        }
        ShapeData.Outline outline = (ShapeData.Outline) shape;
        List<List<Position>> rings = outline.rings();
        if (rings.stream().anyMatch(ring -> ring.stream().distinct().count() < 3)) {
            return flaw("has a ring of fewer than three vertices");
        }
        if (!rings.stream().flatMap(List::stream).allMatch(Shapes::isOnEarth)) {
            return flaw("has a vertex that is not on the map");
        }
        return Optional.ofNullable(new IsValidOp(polygon(shape)).getValidationError())
                .map(error -> new Flaw(describe(error), Optional.of(position(error.getCoordinate()))));
    }

    /** True if the first ring encloses the second and is not the same. Both must be without flaw. */
    public static boolean encloses(List<Position> outer, List<Position> inner) {
        Polygon around = GEOMETRY.createPolygon(ring(outer));
        Polygon within = GEOMETRY.createPolygon(ring(inner));
        return around.covers(within) && !within.covers(around);
    }

    /** The shape must be without flaw. */
    public static double areaM2(ShapeData shape) {
        return shape instanceof ShapeData.Disc disc
                ? Math.PI * disc.radiusM() * disc.radiusM()
                : polygon(shape).getArea();
    }

    /** The rings around a shape without flaw at a distance from it, exact enough to draw. */
    public static List<List<Position>> widened(ShapeData shape, double byM) {
        Geometry rings = polygon(shape).buffer(byM, 16).getBoundary();
        return Lists.generate(
                rings.getNumGeometries(),
                i -> Lists.map(List.of(rings.getGeometryN(i).getCoordinates()), Shapes::position));
    }

    /** A circle becomes its inscribed polygon. */
    public static Polygon polygon(ShapeData shape) {
        if (shape instanceof ShapeData.Disc disc) {
            return (Polygon) GEOMETRY.createPoint(coordinate(disc.centre())).buffer(disc.radiusM(), CIRCLE_SIDES / 4);
        }
        ShapeData.Outline outline = (ShapeData.Outline) shape;
        return GEOMETRY.createPolygon(
                ring(outline.shell()),
                outline.holes().stream().map(Shapes::ring).toArray(LinearRing[]::new));
    }

    public static Coordinate coordinate(Position position) {
        return new Coordinate(position.x(), position.y());
    }

    public static Position position(Coordinate coordinate) {
        return new Position(coordinate.x, coordinate.y);
    }

    private static LinearRing ring(List<Position> vertices) {
        return GEOMETRY.createLinearRing(Stream.concat(vertices.stream(), Stream.of(vertices.get(0)))
                .map(Shapes::coordinate)
                .toArray(Coordinate[]::new));
    }

    private static Optional<Flaw> flaw(String cause) {
        return Optional.of(new Flaw(cause, Optional.empty()));
    }

    private static String describe(TopologyValidationError error) {
        return switch (error.getErrorType()) {
            case TopologyValidationError.HOLE_OUTSIDE_SHELL -> "has a hole outside its outline";
            case TopologyValidationError.NESTED_HOLES -> "has a hole inside another hole";
            case TopologyValidationError.DISCONNECTED_INTERIOR -> "is cut in two by its holes";
            default -> "crosses itself";
        };
    }
}

package org.cierzo.io.internal.gis;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.ShapeData;
import org.cierzo.io.internal.Rings;
import org.cierzo.model.Polygon;
import org.cierzo.model.Shape;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;

/** The areas that a feature stands for. */
final class FeatureShapes {
    /** Half the width of the strip that stands for a line, in degrees or in metres: a few centimetres in either. */
    private static final double STRIP_DEG = 5e-7;

    private static final double STRIP_M = 0.05;

    private FeatureShapes() {}

    /** A line that returns to its start counts. */
    static boolean isArea(Feature feature) {
        List<Position> first = feature.parts().get(0);
        return feature.kind() == Feature.Kind.AREA
                || feature.kind() == Feature.Kind.LINE
                        && first.size() > 3
                        && first.get(0).equals(first.get(first.size() - 1));
    }

    /** A point gives a circle without a radius, and an open line a thin strip. */
    static List<Shape> of(Feature feature, Attributes attributes, Consumer<String> notes) {
        List<Position> first = Rings.open(feature.parts().get(0));
        if (first.size() == 1 && !isArea(feature)) {
            return List.of(Parks.circle(first.get(0), 0));
        }
        if (!isArea(feature)) {
            boolean degrees = first.stream().allMatch(new Box(-360, -90, 360, 90)::contains);
            return polygons(new GeometryFactory()
                    .createLineString(first.stream().map(Shapes::coordinate).toArray(Coordinate[]::new))
                    .buffer(degrees ? STRIP_DEG : STRIP_M, 1));
        }
        if (first.size() < 3) {
            throw new InputException("the outline has fewer than three vertices");
        }
        Optional<Double> radiusM = first.size() == Rings.CIRCLE_SIDES
                        && attributes.text(Field.ROLE).isPresent()
                ? attributes.metres(Field.RADIUS)
                : Optional.empty();
        if (radiusM.isPresent()) {
            // One of Cierzo's own circles.
            Position centre = new Position(Lists.mean(first, Position::x), Lists.mean(first, Position::y));
            return List.of(Parks.circle(centre, radiusM.get()));
        }
        List<List<Position>> holes =
                Lists.map(feature.parts().subList(1, feature.parts().size()), Rings::open);
        ShapeData.Outline outline = new ShapeData.Outline(first, Lists.filter(holes, hole -> hole.size() > 2));
        if (Shapes.flaw(outline).isEmpty()) {
            return List.of(model(outline.rings()));
        }
        notes.accept("an outline that crosses itself is mended; check it on the map");
        List<Shape> mended = polygons(GeometryFixer.fix(Shapes.polygon(outline)));
        if (mended.isEmpty()) {
            throw new InputException("the outline encloses nothing");
        }
        return mended;
    }

    private static List<Shape> polygons(Geometry geometry) {
        Function<Geometry, List<Position>> ring =
                line -> Rings.open(Lists.map(List.of(line.getCoordinates()), Shapes::position));
        return Lists.generate(geometry.getNumGeometries(), geometry::getGeometryN).stream()
                .filter(part -> part.getDimension() == 2 && !part.isEmpty())
                .map(Geometry::getBoundary)
                .map(rings -> model(Lists.generate(rings.getNumGeometries(), i -> ring.apply(rings.getGeometryN(i)))))
                .toList();
    }

    private static Shape model(List<List<Position>> rings) {
        Polygon polygon = Parks.polygon(rings.get(0));
        rings.stream().skip(1).forEach(hole -> polygon.getHoles().add(Parks.ring(hole)));
        return polygon;
    }
}

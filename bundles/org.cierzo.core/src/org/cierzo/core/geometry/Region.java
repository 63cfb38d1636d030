package org.cierzo.core.geometry;

import org.cierzo.core.park.Position;
import org.cierzo.core.park.ShapeData;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** The exact form of a shape, against which rules are checked. Several threads may share it. */
public interface Region {

    /** The distance to the edge: positive outside, negative inside. */
    double signedDistanceM(Position point);

    /** The shape must be without {@linkplain Shapes#flaw flaw}. */
    static Region of(ShapeData shape) {
        if (shape instanceof ShapeData.Disc disc) {
            return point -> point.distanceM(disc.centre()) - disc.radiusM();
        }
        Polygon polygon = Shapes.polygon(shape);
        var locator = new IndexedPointInAreaLocator(polygon);
        var edge = new IndexedFacetDistance(polygon);
        return point -> {
            Coordinate coordinate = Shapes.coordinate(point);
            double distanceM = edge.distance(Shapes.GEOMETRY.createPoint(coordinate));
            return locator.locate(coordinate) == Location.INTERIOR ? -distanceM : distanceM;
        };
    }
}

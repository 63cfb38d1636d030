package org.cierzo.io.internal.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.ShapeData;
import org.cierzo.io.internal.Rings;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** windIO's polygons have no holes, so ground with holes is written as pieces that overlap a little. */
final class SimplePolygons {
    /** A turbine may stand on the edge of a zone, so pieces that only touched would leave their seam open. */
    private static final double OVERLAP_M = 1;

    private static final int SIDES_A_QUADRANT = 16;

    private SimplePolygons() {}

    /** Shapes without holes that cover a shape and its setback, less some others. One that needs no change comes back as it is. */
    static List<ShapeData> of(ShapeData shape, double setbackM, List<ShapeData> less) {
        if (Shapes.flaw(shape).isPresent()) {
            return List.of(shape);
        }
        Geometry ground =
                setbackM > 0 ? Shapes.polygon(shape).buffer(setbackM, SIDES_A_QUADRANT) : Shapes.polygon(shape);
        boolean changed = setbackM > 0
                || shape instanceof ShapeData.Outline outline
                        && !outline.holes().isEmpty();
        for (ShapeData other : less) {
            if (Shapes.flaw(other).isEmpty() && ground.intersects(Shapes.polygon(other))) {
                ground = ground.difference(Shapes.polygon(other));
                changed = true;
            }
        }
        List<ShapeData> pieces = new ArrayList<>();
        split(ground, pieces);
        return changed ? pieces : List.of(shape);
    }

    /** Cuts from south to north through a hole, until none is left. */
    private static void split(Geometry ground, List<ShapeData> pieces) {
        for (int i = 0; i < ground.getNumGeometries(); i++) {
            if (!(ground.getGeometryN(i) instanceof Polygon part) || part.isEmpty()) {
                continue;
            }
            if (part.getNumInteriorRing() == 0) {
                pieces.add(new ShapeData.Outline(
                        Rings.open(Stream.of(part.getExteriorRing().getCoordinates())
                                .map(Shapes::position)
                                .toList()),
                        List.of()));
                continue;
            }
            Envelope all = part.getEnvelopeInternal();
            Envelope hole = part.getInteriorRingN(part.getNumInteriorRing() / 2).getEnvelopeInternal();
            double overlapM = Math.min(OVERLAP_M, hole.getWidth() / 4);
            for (Envelope side : List.of(
                    new Envelope(all.getMinX() - 1, hole.centre().x + overlapM, all.getMinY() - 1, all.getMaxY() + 1),
                    new Envelope(
                            hole.centre().x - overlapM, all.getMaxX() + 1, all.getMinY() - 1, all.getMaxY() + 1))) {
                split(part.intersection(part.getFactory().toGeometry(side)), pieces);
            }
        }
    }
}

package org.cierzo.report.map;

import java.util.List;
import java.util.Optional;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.AreaData;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.ShapeData;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;

/** A parcel or a zone. */
public record AreaSymbol(AreaData area, Look look, int argb) implements MapSymbol {
    private static final double ZONE_OPACITY = 0.25;

    /** Turbines stand in a boundary and in a zone, so only an obstacle is hit by a click inside it. */
    public enum Look {
        BOUNDARY,
        ZONE,
        OBSTACLE
    }

    @Override
    public String id() {
        return area.id();
    }

    @Override
    public Optional<Box> box() {
        return Box.of(area.shape());
    }

    /** A setback is drawn with its zone, and may be of any width. */
    @Override
    public double reachPx(MapScene scene) {
        return scene.setback(id()).isEmpty() ? MapSymbol.super.reachPx(scene) : Double.POSITIVE_INFINITY;
    }

    @Override
    public void paint(MapPen pen, MapScene scene) {
        List<List<Position>> rings = pen.rings(area.shape());
        int colour = scene.isBreaking(id()) ? Colours.RED : argb;
        if (look != Look.BOUNDARY) {
            pen.fill(rings, Colours.faded(argb, ZONE_OPACITY));
        } else if (scene.hasPlainGround()) {
            pen.fill(rings, Colours.WHITE);
        }
        if (!scene.setback(id()).isEmpty()) {
            pen.fill(scene.setback(id()), Colours.faded(argb, ZONE_OPACITY / 2));
            pen.outline(scene.setback(id()), new Pen.Ink(colour, 1, true));
        }
        if (scene.isSelected(id())) {
            pen.outline(rings, Pen.Ink.solid(MapScene.SELECTION, 7));
        }
        pen.outline(rings, Pen.Ink.solid(colour, look == Look.BOUNDARY ? 2 : 1));
    }

    @Override
    public boolean isAt(Position place, MapViewport viewport) {
        return edgeDistanceM(place) <= GRASP_PX * viewport.metresPerPx() || look == Look.OBSTACLE && isInside(place);
    }

    @Override
    public Optional<Sample> sample() {
        return Optional.of(Sample.line(
                look == Look.BOUNDARY
                        ? Pen.Ink.solid(argb, 2)
                        : Pen.Ink.solid(Colours.faded(argb, 1.5 * ZONE_OPACITY), 10)));
    }

    private double edgeDistanceM(Position place) {
        if (area.shape() instanceof ShapeData.Disc disc) {
            return Math.abs(place.distanceM(disc.centre()) - disc.radiusM());
        }
        return ((ShapeData.Outline) area.shape())
                .rings().stream()
                        .mapToDouble(ring -> Plane.distanceM(place, Plane.closed(ring)))
                        .min()
                        .orElseThrow();
    }

    private boolean isInside(Position place) {
        if (area.shape() instanceof ShapeData.Disc disc) {
            return place.distanceM(disc.centre()) <= disc.radiusM();
        }
        List<List<Position>> rings = ((ShapeData.Outline) area.shape()).rings();
        return rings.stream().filter(ring -> Plane.isInside(place, ring)).count() % 2 == 1;
    }
}

package org.cierzo.report.map;

import java.util.Optional;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;

/** The rotor's disc to scale, or a dot where that would be too small to see. */
record TurbineSymbol(TurbineData turbine) implements MapSymbol {
    private static final double LEAST_RADIUS_PX = 4.5;
    private static final double HALO_PX = 5;

    /** In a rotor larger than this, the hub is marked. */
    private static final double HUB_FROM_PX = 16;

    private double radiusPx(MapViewport viewport) {
        return Math.max(LEAST_RADIUS_PX, turbine.rotorDiameterM() / 2 / viewport.metresPerPx());
    }

    @Override
    public String id() {
        return turbine.id();
    }

    @Override
    public Optional<Box> box() {
        return Optional.of(Box.of(turbine.position(), turbine.position()));
    }

    @Override
    public double reachPx(MapScene scene) {
        return radiusPx(scene.viewport()) + HALO_PX + 4;
    }

    @Override
    public void paint(MapPen pen, MapScene scene) {
        Position hub = turbine.position();
        double radiusPx = radiusPx(pen.viewport());
        boolean breaking = scene.isBreaking(id());
        if (scene.isSelected(id())) {
            pen.circle(hub, radiusPx + HALO_PX / 2, Pen.Ink.solid(MapScene.SELECTION, (int) HALO_PX + 1));
        }
        int fill = breaking ? Colours.RED : scene.colourOf(turbine);
        pen.dot(
                hub,
                radiusPx,
                radiusPx > HUB_FROM_PX ? Colours.faded(fill, 0.7) : fill,
                Pen.Ink.solid(turbine.neighbour() ? Colours.GREY : Colours.TEXT, turbine.locked() ? 3 : 1));
        if (breaking) {
            pen.circle(hub, radiusPx + HALO_PX, Pen.Ink.solid(Colours.RED, 2));
            pen.cross(hub, LEAST_RADIUS_PX / 2, Pen.Ink.solid(Colours.WHITE, 1));
        } else if (radiusPx > HUB_FROM_PX) {
            pen.disc(hub, 2, Colours.TEXT);
        }
    }

    @Override
    public boolean isAt(Position place, MapViewport viewport) {
        return place.distanceM(turbine.position()) <= (radiusPx(viewport) + GRASP_PX / 2) * viewport.metresPerPx();
    }

    @Override
    public Optional<Label> label(MapViewport viewport) {
        return Optional.of(new Label(id(), turbine.name(), turbine.position(), radiusPx(viewport) + 4));
    }
}

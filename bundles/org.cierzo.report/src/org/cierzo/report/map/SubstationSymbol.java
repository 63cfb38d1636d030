package org.cierzo.report.map;

import java.util.Optional;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.Position;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;

/** A square of fixed size. */
record SubstationSymbol(InfrastructureData.Substation substation) implements MapSymbol {
    static final double HALF_SIDE_PX = 6;

    static void paint(Pen pen, double x, double y) {
        Pen.Frame square = new Pen.Frame(x - HALF_SIDE_PX, y - HALF_SIDE_PX, 2 * HALF_SIDE_PX, 2 * HALF_SIDE_PX);
        pen.fill(square, Colours.PURPLE);
        pen.stroke(square.corners(), true, Pen.Ink.solid(Colours.TEXT, 1));
    }

    @Override
    public String id() {
        return substation.id();
    }

    @Override
    public MapLayer layer() {
        return MapLayer.SUBSTATIONS;
    }

    @Override
    public Optional<Box> box() {
        return Optional.of(Box.of(substation.position(), substation.position()));
    }

    @Override
    public double reachPx(MapScene scene) {
        return 2 * HALF_SIDE_PX + 2;
    }

    @Override
    public void paint(MapPen pen, MapScene scene) {
        Position place = substation.position();
        if (scene.isSelected(id())) {
            pen.disc(place, 2 * HALF_SIDE_PX, MapScene.SELECTION);
        }
        if (pen.isNear(place, HALF_SIDE_PX)) {
            paint(pen.pen(), pen.viewport().x(place), pen.viewport().y(place));
        }
    }

    @Override
    public boolean isAt(Position place, MapViewport viewport) {
        return place.distanceM(substation.position()) <= (HALF_SIDE_PX + GRASP_PX) * viewport.metresPerPx();
    }
}

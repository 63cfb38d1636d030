package org.cierzo.report.map;

import java.util.Optional;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.Position;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;

/** A square of fixed size, with its name beside it. */
public record PointSymbol(String id, String name, Position place, int argb) implements MapSymbol {
    private static final double HALF_SIDE_PX = 6;

    @Override
    public Optional<Box> box() {
        return Optional.of(Box.of(place, place));
    }

    @Override
    public double reachPx(MapScene scene) {
        return 2 * HALF_SIDE_PX + 2;
    }

    @Override
    public void paint(MapPen pen, MapScene scene) {
        if (scene.isSelected(id)) {
            pen.disc(place, 2 * HALF_SIDE_PX, MapScene.SELECTION);
        }
        if (pen.isNear(place, HALF_SIDE_PX)) {
            paintSquare(pen.pen(), pen.viewport().x(place), pen.viewport().y(place), argb);
        }
    }

    @Override
    public boolean isAt(Position other, MapViewport viewport) {
        return other.distanceM(place) <= (HALF_SIDE_PX + GRASP_PX) * viewport.metresPerPx();
    }

    @Override
    public Optional<Sample> sample() {
        return Optional.of((pen, x, y) -> paintSquare(pen, x, y, argb));
    }

    @Override
    public Optional<Label> label(MapViewport viewport) {
        return Optional.of(new Label(id, name, place, HALF_SIDE_PX + 4));
    }

    static void paintSquare(Pen pen, double x, double y, int argb) {
        Pen.Frame square = new Pen.Frame(x - HALF_SIDE_PX, y - HALF_SIDE_PX, 2 * HALF_SIDE_PX, 2 * HALF_SIDE_PX);
        pen.fill(square, argb);
        pen.stroke(square.corners(), true, Pen.Ink.solid(Colours.TEXT, 1));
    }
}

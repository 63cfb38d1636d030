package org.cierzo.report.map;

import java.util.List;
import java.util.Optional;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.Position;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;

/** A line, with a ring at each of the marks. */
public record LineSymbol(InfrastructureData.Line line, Pen.Ink ink, List<Position> marks) implements MapSymbol {

    @Override
    public String id() {
        return line.id();
    }

    @Override
    public Optional<Box> box() {
        return Box.around(line.vertices().stream());
    }

    @Override
    public void paint(MapPen pen, MapScene scene) {
        if (scene.isSelected(id())) {
            pen.line(line.vertices(), Pen.Ink.solid(MapScene.SELECTION, 9));
        }
        pen.line(line.vertices(), ink);
        marks.forEach(place -> pen.dot(place, 5, Colours.WHITE, Pen.Ink.solid(ink.argb(), 3)));
    }

    @Override
    public boolean isAt(Position place, MapViewport viewport) {
        return Plane.distanceM(place, line.vertices()) <= GRASP_PX * viewport.metresPerPx();
    }

    @Override
    public Optional<Sample> sample() {
        return Optional.of(Sample.line(ink));
    }
}

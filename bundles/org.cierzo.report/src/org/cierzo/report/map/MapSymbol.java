package org.cierzo.report.map;

import java.util.Optional;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.Position;
import org.cierzo.report.draw.Pen;

/** One element of a park as the map shows it. */
public interface MapSymbol {
    /** A click this near to a line or a point hits it. */
    double GRASP_PX = 4;

    /** A name that stands so far from a place. */
    record Label(String id, String text, Position place, double gapPx) {}

    /** A small picture for the legend. */
    interface Sample {
        double WIDTH_PX = 18;

        /** Around a pixel. */
        void paint(Pen pen, double x, double y);

        static Sample line(Pen.Ink ink) {
            return (pen, x, y) -> pen.stroke(new double[] {x - WIDTH_PX / 2, y, x + WIDTH_PX / 2, y}, false, ink);
        }
    }

    /** That of its element. */
    String id();

    /** Around its points; strokes and markers reach further. Empty if it has none. */
    Optional<Box> box();

    /** How far beyond its box it may draw. */
    default double reachPx(MapScene scene) {
        return 10;
    }

    void paint(MapPen pen, MapScene scene);

    boolean isAt(Position place, MapViewport viewport);

    /** That of a layer's first symbol stands for the layer. */
    default Optional<Sample> sample() {
        return Optional.empty();
    }

    default Optional<Label> label(MapViewport viewport) {
        return Optional.empty();
    }
}

package org.cierzo.report.map;

import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.Position;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;

/** The grid that is snapped to. Where its lines would crowd, only every fifth is drawn, and so on. */
public final class GridLayer implements MapLayer {
    private static final double LEAST_GRID_PX = 10;

    @Override
    public void paintBelow(MapPen map, MapScene scene) {
        Pen pen = map.pen();
        MapViewport viewport = map.viewport();
        double stepM = scene.style().gridM();
        while (stepM < LEAST_GRID_PX * viewport.metresPerPx()) {
            stepM *= 5;
        }
        Box view = viewport.visible();
        Position first =
                new Position(Math.ceil(view.westM() / stepM) * stepM, Math.floor(view.northM() / stepM) * stepM);
        double stepPx = stepM / viewport.metresPerPx();
        int argb = Colours.faded(Colours.GREY, 0.22);
        for (double x = viewport.x(first); x < viewport.widthPx(); x += stepPx) {
            pen.fill(new Pen.Frame(Math.round(x), 0, 1, viewport.heightPx()), argb);
        }
        for (double y = viewport.y(first); y < viewport.heightPx(); y += stepPx) {
            pen.fill(new Pen.Frame(0, Math.round(y), viewport.widthPx(), 1), argb);
        }
    }
}

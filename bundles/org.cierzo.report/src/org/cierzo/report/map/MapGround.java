package org.cierzo.report.map;

import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.Position;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;

/** What lies under a park's elements: pictures, terrain, shading and the grid. */
final class MapGround {
    private static final double LEAST_GRID_PX = 10;

    private MapGround() {}

    static void paint(MapPen pen, MapScene scene) {
        MapViewport viewport = scene.viewport();
        boolean white = !scene.hasPlainGround() || scene.park().site().parcels().isEmpty();
        pen.pen()
                .fill(
                        new Pen.Frame(0, 0, viewport.widthPx(), viewport.heightPx()),
                        white ? Colours.WHITE : Colours.GROUND);
        if (scene.style().shows(MapLayer.PICTURES)) {
            scene.extras().pictures().forEach(pen::raster);
        }
        scene.extras().backdrop().ifPresent(backdrop -> pen.raster(backdrop.raster()));
        scene.extras().overlays().shade().ifPresent(shade -> pen.raster(shade.raster()));
        if (scene.style().shows(MapLayer.GRID)) {
            paintGrid(pen.pen(), viewport, scene.style().gridM());
        }
    }

    /** Where the lines would crowd, only every fifth is drawn, and so on. */
    private static void paintGrid(Pen pen, MapViewport viewport, double gridM) {
        double stepM = gridM;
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

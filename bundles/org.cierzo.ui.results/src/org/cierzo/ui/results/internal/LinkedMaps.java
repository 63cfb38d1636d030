package org.cierzo.ui.results.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.report.draw.Picture;
import org.cierzo.report.map.MapScene;
import org.cierzo.report.map.MapViewport;
import org.cierzo.report.results.LayoutMap;
import org.cierzo.ui.widgets.Images;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.PictureCanvas;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;

/** Maps in a grid that pan and zoom together. Drag pans, the wheel zooms, and a double click fits. */
final class LinkedMaps {

    private static final double WHEEL_ZOOM = 1.25;
    private static final int MOST_COLUMNS = 5;

    /**
     * One map under its title.
     *
     * @param argb of the square before the title; 0 for none
     * @param subject the map is drawn again only if this changes
     */
    record Panel(String title, int argb, Object subject, Supplier<LayoutMap> map) {}

    private record Cell(Label swatch, CLabel title, PictureCanvas canvas) {}

    private final Composite grid;
    private final List<Cell> cells = new ArrayList<>();
    private List<Panel> panels = List.of();
    private Box extent;

    /** Empty while the maps show everything. */
    private Optional<MapViewport> moved = Optional.empty();

    private Point dragged;
    private Consumer<Event> keys = event -> {};

    LinkedMaps(Composite parent) {
        grid = Layouts.filling(new Composite(parent, SWT.NONE));
    }

    void onKey(Consumer<Event> listener) {
        keys = listener;
    }

    void focus() {
        cells.stream().findFirst().ifPresent(cell -> cell.canvas().control().forceFocus());
    }

    /** The parks say how much there is to show. */
    void show(List<Panel> next, List<ParkSnapshot> parks) {
        panels = next;
        Box whole = parks.stream()
                .map(park -> MapScene.extent(park, List.of()))
                .reduce(Box::union)
                .orElse(null);
        moved = moved.filter(viewport -> whole == null || viewport.visible().meets(whole));
        extent = whole;
        if (cells.size() != panels.size()) {
            rebuild();
        }
        for (int i = 0; i < cells.size(); i++) {
            Panel panel = panels.get(i);
            cells.get(i).title().setText(panel.title().replace("&", "&&"));
            cells.get(i).swatch().setForeground(Images.colour(panel.argb()));
            Layouts.setShown(cells.get(i).swatch(), panel.argb() != 0);
        }
        draw();
    }

    void fit() {
        moved = Optional.empty();
        draw();
    }

    private void rebuild() {
        cells.clear();
        Arrays.stream(grid.getChildren()).forEach(Control::dispose);
        int rows = (panels.size() + MOST_COLUMNS - 1) / MOST_COLUMNS;
        GridLayoutFactory.fillDefaults()
                .numColumns(rows == 0 ? 1 : (panels.size() + rows - 1) / rows)
                .equalWidth(true)
                .spacing(4, 2)
                .applyTo(grid);
        for (int i = 0; i < panels.size(); i++) {
            Composite cell = Layouts.filling(Layouts.grid(grid, 1));
            Composite heading = Layouts.wide(Layouts.grid(cell, 2));
            Label swatch = Layouts.label(heading, "■");
            GridDataFactory.swtDefaults().applyTo(swatch);
            CLabel title = new CLabel(heading, SWT.NONE);
            title.setMargins(0, 0, 0, 0);
            Layouts.wide(title, 20, swatch.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
            PictureCanvas canvas = new PictureCanvas(cell);
            Layouts.filling(canvas.control(), 20, 20);
            steer(canvas.control());
            cells.add(new Cell(swatch, title, canvas));
        }
        grid.layout(true, true);
    }

    private void steer(Canvas canvas) {
        canvas.addListener(SWT.KeyDown, event -> keys.accept(event));
        canvas.addListener(SWT.MouseDown, event -> {
            canvas.forceFocus();
            dragged = event.button < 3 ? new Point(event.x, event.y) : null;
        });
        canvas.addListener(SWT.MouseUp, event -> dragged = null);
        canvas.addListener(SWT.MouseMove, event -> {
            if (dragged != null) {
                move(viewport(canvas).panned(event.x - dragged.x, event.y - dragged.y));
                dragged = new Point(event.x, event.y);
            }
        });
        canvas.addListener(
                SWT.MouseVerticalWheel,
                event -> move(
                        viewport(canvas).zoomed(Math.pow(WHEEL_ZOOM, Math.signum(event.count)), event.x, event.y)));
        canvas.addListener(SWT.MouseDoubleClick, event -> fit());
    }

    private void move(MapViewport viewport) {
        moved = Optional.of(viewport);
        draw();
    }

    private MapViewport viewport(Canvas canvas) {
        return viewport(moved, extent, canvas.getSize().x, canvas.getSize().y);
    }

    private static MapViewport viewport(Optional<MapViewport> moved, Box extent, int widthPx, int heightPx) {
        return moved.map(viewport -> viewport.resized(widthPx, heightPx))
                .orElseGet(() -> LayoutMap.fitting(extent, widthPx, heightPx));
    }

    private void draw() {
        Optional<MapViewport> wanted = moved;
        Box whole = extent;
        for (int i = 0; i < cells.size(); i++) {
            Panel panel = panels.get(i);
            cells.get(i)
                    .canvas()
                    .show(
                            List.of(panel.subject(), wanted, whole),
                            Picture.of((pen, width, height) ->
                                    panel.map().get().paint(pen, viewport(wanted, whole, width, height))));
        }
    }
}

package org.cierzo.ui.map.internal;

import java.util.Optional;
import org.cierzo.app.documents.ViewState;
import org.cierzo.core.park.Position;
import org.cierzo.report.map.MapViewport;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;

/** Zooms by the wheel and pans by dragging, whichever tool is active, and reports the cursor's place. */
public final class MapNavigation {
    /** For one line of the wheel; a notch is usually three. */
    private static final double ZOOM_PER_LINE = 1.08;

    private boolean spaceDown;
    private boolean leftButtonPans;
    private Optional<Position> grabbed = Optional.empty();

    /** It must hear of a click before the tools do, so it is made before the viewer gets the canvas. */
    MapNavigation(ParkMap map) {

        Canvas canvas = map.canvas();
        ViewState view = map.document().view();
        canvas.addListener(SWT.MouseVerticalWheel, event -> {
            map.setViewport(map.viewport().zoomed(Math.pow(ZOOM_PER_LINE, event.count), event.x, event.y));
            event.doit = false;
        });
        canvas.addListener(SWT.KeyDown, event -> spaceDown |= event.keyCode == ' ');
        canvas.addListener(SWT.KeyUp, event -> spaceDown &= event.keyCode != ' ');
        canvas.addListener(SWT.FocusOut, event -> spaceDown = false);
        canvas.addListener(SWT.MouseDown, event -> {
            if (event.button == 2 || event.button == 1 && (spaceDown || leftButtonPans)) {
                grabbed = Optional.of(map.viewport().place(event.x, event.y));
            }
        });
        canvas.addListener(SWT.MouseUp, event -> {
            pan(map, event);
            grabbed = Optional.empty();
        });
        canvas.addListener(SWT.MouseExit, event -> {
            // A menu that opens over the map takes the mouse, but Paste should still know the place.
            if (!canvas.getClientArea().contains(event.x, event.y)) {
                view.setCursor(Optional.empty());
            }
        });
        canvas.addListener(SWT.MouseMove, event -> {
            pan(map, event);
            view.setCursor(Optional.of(map.snapped(map.viewport().place(event.x, event.y))));
        });
    }

    private void pan(ParkMap map, Event event) {
        MapViewport viewport = map.viewport();
        grabbed.ifPresent(
                place -> map.setViewport(viewport.panned(event.x - viewport.x(place), event.y - viewport.y(place))));
    }

    /** While this holds, tools leave the mouse alone. */
    public boolean isPanning() {
        return grabbed.isPresent();
    }

    public void setLeftButtonPans(boolean pans) {
        leftButtonPans = pans;
    }
}

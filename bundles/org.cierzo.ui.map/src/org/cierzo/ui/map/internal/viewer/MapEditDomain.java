package org.cierzo.ui.map.internal.viewer;

import java.util.Optional;
import org.cierzo.app.documents.ViewState;
import org.cierzo.core.park.Position;
import org.cierzo.ui.map.internal.commands.DocumentCommandStack;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.MouseEvent;
import org.eclipse.swt.widgets.Canvas;

/** Zooms by the wheel and pans by dragging, whichever tool is active, and reports the cursor's place. */
final class MapEditDomain extends EditDomain {
    /** For one line of the wheel; a notch is usually three. */
    private static final double ZOOM_PER_LINE = 1.08;

    private final MapViewer map;
    private boolean spaceDown;

    /** While a place is held, the tool does not hear of the mouse. */
    private Optional<Position> grabbed = Optional.empty();

    MapEditDomain(MapViewer map) {
        this.map = map;
        setCommandStack(new DocumentCommandStack(map.document()));
        Canvas canvas = map.canvas();
        ViewState view = map.document().view();
        canvas.addListener(SWT.MouseVerticalWheel, event -> {
            map.setViewport(map.viewport().zoomed(Math.pow(ZOOM_PER_LINE, event.count), event.x, event.y));
            event.doit = false;
        });
        canvas.addListener(SWT.KeyDown, event -> spaceDown |= event.keyCode == ' ');
        canvas.addListener(SWT.KeyUp, event -> spaceDown &= event.keyCode != ' ');
        canvas.addListener(SWT.FocusOut, event -> spaceDown = false);
        canvas.addListener(SWT.MouseExit, event -> {
            // A menu that opens over the map takes the mouse, but Paste should still know the place.
            if (!canvas.getClientArea().contains(event.x, event.y)) {
                view.setCursor(Optional.empty());
            }
        });
        canvas.addListener(
                SWT.MouseMove,
                event -> view.setCursor(Optional.of(map.snapped(map.viewport().place(event.x, event.y)))));
    }

    @Override
    public void mouseDown(MouseEvent event, EditPartViewer viewer) {
        if (event.button == 2 || event.button == 1 && spaceDown) {
            grabbed = Optional.of(map.viewport().place(event.x, event.y));
            return;
        }
        if (getActiveTool() instanceof SelectionTool) {
            map.document().say("");
        }
        super.mouseDown(event, viewer);
    }

    @Override
    public void mouseDoubleClick(MouseEvent event, EditPartViewer viewer) {
        if (grabbed.isEmpty()) {
            super.mouseDoubleClick(event, viewer);
        }
    }

    @Override
    public void mouseDrag(MouseEvent event, EditPartViewer viewer) {
        grabbed.ifPresentOrElse(
                place -> map.carry(place, new Point(event.x, event.y)), () -> super.mouseDrag(event, viewer));
    }

    @Override
    public void mouseUp(MouseEvent event, EditPartViewer viewer) {
        grabbed.ifPresentOrElse(
                place -> map.carry(place, new Point(event.x, event.y)), () -> super.mouseUp(event, viewer));
        grabbed = Optional.empty();
    }
}

package org.cierzo.ui.map.internal;

import org.cierzo.app.documents.ParkDocument;
import org.cierzo.core.text.Text;
import org.cierzo.model.MapElement;
import org.cierzo.ui.edit.Elements;
import org.eclipse.gef.KeyHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;

/** The arrow keys move the selection by a small step, or the view if nothing is selected.  */
final class NudgeKeys extends KeyHandler {
    private static final int PAN_PX = 60;
    private static final int LONG_STEPS = 10;

    private final ParkMap map;

    NudgeKeys(ParkMap map) {
        this.map = map;
    }

    @Override
    public boolean keyPressed(KeyEvent event) {
        ParkDocument document = map.document();
        int east = (event.keyCode == SWT.ARROW_RIGHT ? 1 : 0) - (event.keyCode == SWT.ARROW_LEFT ? 1 : 0);
        int north = (event.keyCode == SWT.ARROW_UP ? 1 : 0) - (event.keyCode == SWT.ARROW_DOWN ? 1 : 0);
        if (east == 0 && north == 0) {
            return false;
        }
        if (document.selected(MapElement.class).isEmpty()) {
            map.setViewport(map.viewport().panned(-east * PAN_PX, north * PAN_PX));
            return true;
        }
        double stepM = document.view().isSnapping()
                ? document.view().style().gridM()
                : map.viewport().precisionM();
        double distanceM = Text.scaled(stepM, (event.stateMask & SWT.SHIFT) != 0 ? LONG_STEPS : 1);
        document.edit("Nudge", park -> Elements.move(document.selection(), east * distanceM, north * distanceM));
        return true;
    }
}

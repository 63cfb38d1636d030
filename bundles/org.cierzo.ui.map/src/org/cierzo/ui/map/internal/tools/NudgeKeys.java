package org.cierzo.ui.map.internal.tools;

import org.cierzo.app.documents.ParkDocument;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;
import org.cierzo.ui.map.internal.requests.DragRequest;
import org.cierzo.ui.map.internal.viewer.MapViewer;
import org.eclipse.gef.KeyHandler;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.commands.Command;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;

/** The arrow keys move the selection by a small step, or the view if nothing is selected.  */
public final class NudgeKeys extends KeyHandler {
    private static final int PAN_PX = 60;
    private static final int LONG_STEPS = 10;

    private final MapViewer viewer;

    public NudgeKeys(MapViewer viewer) {
        this.viewer = viewer;
    }

    @Override
    public boolean keyPressed(KeyEvent event) {
        ParkDocument document = viewer.document();
        int east = (event.keyCode == SWT.ARROW_RIGHT ? 1 : 0) - (event.keyCode == SWT.ARROW_LEFT ? 1 : 0);
        int north = (event.keyCode == SWT.ARROW_UP ? 1 : 0) - (event.keyCode == SWT.ARROW_DOWN ? 1 : 0);
        if (east == 0 && north == 0) {
            return false;
        }
        if (viewer.selectedParts().isEmpty()) {
            viewer.setViewport(viewer.viewport().panned(-east * PAN_PX, north * PAN_PX));
            return true;
        }
        double stepM = document.view().isSnapping()
                ? document.view().style().gridM()
                : viewer.viewport().precisionM();
        double distanceM = Text.scaled(stepM, (event.stateMask & SWT.SHIFT) != 0 ? LONG_STEPS : 1);
        DragRequest request = new DragRequest(RequestConstants.REQ_MOVE_CHILDREN);
        request.setEditParts(viewer.selectedParts());
        request.setDrag(new Position(0, 0), new Position(east * distanceM, north * distanceM), false);
        Command move = viewer.getContents().getCommand(request);
        move.setLabel("Nudge");
        viewer.getEditDomain().getCommandStack().execute(move);
        return true;
    }
}

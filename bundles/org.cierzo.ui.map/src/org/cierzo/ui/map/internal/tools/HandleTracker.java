package org.cierzo.ui.map.internal.tools;

import java.util.List;
import org.cierzo.core.park.Position;
import org.cierzo.ui.map.internal.requests.DragRequest;
import org.cierzo.ui.map.internal.viewer.MapViewer;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.tools.SimpleDragTracker;

/** Sends the drag of a handle to the handle's owner. */
public class HandleTracker extends SimpleDragTracker {
    final MapViewer viewer;
    final EditPart owner;
    private final DragRequest drag;

    /** In metres, since the wheel may zoom meanwhile. */
    private Position start;

    public HandleTracker(EditPart owner, DragRequest drag) {
        viewer = (MapViewer) owner.getViewer();
        this.owner = owner;
        this.drag = drag;
    }

    /** The button was released without a drag. */
    void handleClick() {}

    @Override
    protected String getCommandName() {
        return drag.getType().toString();
    }

    @Override
    protected List<EditPart> createOperationSet() {
        return List.of(owner);
    }

    @Override
    protected Request createSourceRequest() {
        return drag;
    }

    @Override
    protected void updateSourceRequest() {
        start = start == null ? viewer.place(getStartLocation()) : start;
        drag.setDrag(start, viewer.place(getLocation()), getCurrentInput().isShiftKeyDown());
    }

    @Override
    protected Command getCommand() {
        return owner.getCommand(drag);
    }

    /** The edit takes the place of its preview at once, so that the old park is not scored in between. */
    @Override
    protected boolean handleButtonUp(int button) {
        if (stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
            // The last move of a quick drag may not have been reported.
            updateSourceRequest();
            setCurrentCommand(getCommand());
            performDrag();
            eraseSourceFeedback();
        } else if (stateTransition(STATE_DRAG, STATE_TERMINAL)) {
            updateSourceRequest();
            handleClick();
        }
        return true;
    }
}

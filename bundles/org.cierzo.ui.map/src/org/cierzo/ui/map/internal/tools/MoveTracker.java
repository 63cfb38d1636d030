package org.cierzo.ui.map.internal.tools;

import java.util.Comparator;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.model.MapElement;
import org.cierzo.ui.edit.Elements;
import org.cierzo.ui.map.internal.requests.DragRequest;
import org.cierzo.ui.map.internal.viewer.MapViewer;
import org.eclipse.draw2d.Cursors;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.tools.DragEditPartsTracker;

/** Selects an element as GEF does, and asks the park to move the selection. */
public final class MoveTracker extends DragEditPartsTracker {
    private final MapViewer viewer;
    private final MapElement element;

    /** Where the button went down; in metres, since the wheel may zoom meanwhile. */
    private Position start;

    /** With snapping, the point of the element that is nearest to the start lands on the grid. */
    private Position anchor;

    public MoveTracker(EditPart part) {
        super(part);
        viewer = (MapViewer) part.getViewer();
        element = (MapElement) part.getModel();
        setDefaultCursor(element.isLocked() ? null : Cursors.SIZEALL);
    }

    @Override
    protected boolean handleButtonDown(int button) {
        start = viewer.place(getLocation());
        anchor = Snapshots.positions(Elements.points(element)).stream()
                .filter(point -> viewer.document().view().isSnapping())
                .min(Comparator.comparingDouble(start::distanceM))
                .orElse(new Position(0, 0));
        return super.handleButtonDown(button);
    }

    @Override
    protected boolean handleDragStarted() {
        if (element.isLocked() && stateTransition(STATE_DRAG, STATE_INVALID)) {
            viewer.document().say("'" + Parks.label(element) + "' is locked");
        }
        return super.handleDragStarted();
    }

    /** The edit takes the place of its preview at once, so that the old layout is not scored in between. */
    @Override
    protected boolean handleButtonUp(int button) {
        if (isInState(STATE_DRAG_IN_PROGRESS)) {
            // The last move of a quick drag may not have been reported.
            updateTargetRequest();
            executeCommand(getCommand());
            setCurrentCommand(null);
        }
        return super.handleButtonUp(button);
    }

    @Override
    protected Request createTargetRequest() {
        return new DragRequest(REQ_MOVE_CHILDREN);
    }

    @Override
    protected void updateTargetRequest() {
        Position cursor = viewer.place(getLocation());
        DragRequest request = (DragRequest) getTargetRequest();
        request.setEditParts(viewer.selectedParts());
        request.setDrag(
                anchor,
                viewer.snapped(new Position(anchor.x() + cursor.x() - start.x(), anchor.y() + cursor.y() - start.y())),
                false);
    }

    /** No element holds another. */
    @Override
    protected boolean updateTargetUnderMouse() {
        setTargetEditPart(viewer.getContents());
        return false;
    }

    /** One command for all, since a cable moves just when both its ends do. */
    @Override
    protected Command getCommand() {
        return getTargetEditPart().getCommand(getTargetRequest());
    }

    /** Ctrl adds to the selection, and does not copy. */
    @Override
    protected void setCloneActive(boolean active) {}
}

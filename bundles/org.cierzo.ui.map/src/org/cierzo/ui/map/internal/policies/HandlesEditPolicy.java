package org.cierzo.ui.map.internal.policies;

import org.cierzo.model.MapElement;
import org.cierzo.report.map.MapPen;
import org.cierzo.ui.map.internal.requests.DragRequest;
import org.cierzo.ui.map.internal.viewer.FeedbackFigure;
import org.cierzo.ui.map.internal.viewer.MapViewer;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editpolicies.SelectionHandlesEditPolicy;

/** Handles at places on the map. They are made anew whenever the park, the selection or the viewport changes. */
public abstract class HandlesEditPolicy extends SelectionHandlesEditPolicy {
    private FeedbackFigure feedback;

    public void refresh() {
        if (isShown()) {
            addSelectionHandles();
        } else {
            removeSelectionHandles();
        }
    }

    /** An element has handles while it is selected alone, and not locked. */
    boolean isShown() {
        return getHost().getSelected() != EditPart.SELECTED_NONE
                && viewer().document().selection().size() == 1
                && !((MapElement) getHost().getModel()).isLocked();
    }

    /** Draws beside the preview, while a handle is dragged. */
    void paintFeedback(MapPen pen, DragRequest drag) {}

    MapViewer viewer() {
        return (MapViewer) getHost().getViewer();
    }

    @Override
    protected void showSelection() {
        refresh();
    }

    @Override
    public void showSourceFeedback(Request request) {
        if (feedback == null && request instanceof DragRequest drag && getCommand(drag) != null) {
            feedback = new FeedbackFigure(viewer(), pen -> paintFeedback(pen, drag));
            feedback.show();
        }
    }

    @Override
    public void eraseSourceFeedback(Request request) {
        if (feedback != null) {
            feedback.hide();
            feedback = null;
        }
    }
}

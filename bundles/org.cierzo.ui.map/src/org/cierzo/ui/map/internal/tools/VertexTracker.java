package org.cierzo.ui.map.internal.tools;

import org.cierzo.ui.map.internal.requests.VertexRequest;
import org.eclipse.gef.EditPart;

/** Drags a vertex, or pulls a new one out of a side. A click adds that too, and a double-click deletes a vertex. */
public final class VertexTracker extends HandleTracker {
    private final VertexRequest request;

    public VertexTracker(EditPart owner, VertexRequest request) {
        super(owner, request);
        this.request = request;
    }

    @Override
    void handleClick() {
        if (REQ_CREATE_BENDPOINT.equals(request.getType())) {

            executeCommand(getCommand());
        } else {
            viewer.document().say("Drag to move the vertex; double-click to delete it");
        }
    }

    @Override
    protected boolean handleDoubleClick(int button) {
        if (button == 1 && REQ_MOVE_BENDPOINT.equals(request.getType())) {
            setState(STATE_TERMINAL);
            executeCommand(owner.getCommand(
                    new VertexRequest(VertexRequest.REQ_DELETE_BENDPOINT, request.vertices(), request.index())));
        }
        return true;
    }
}

package org.cierzo.ui.map.internal.policies;

import org.cierzo.ui.map.internal.requests.VertexRequest;
import org.cierzo.ui.map.internal.tools.CableEndTracker;
import org.eclipse.gef.DragTracker;

/** A cable's bends are vertices like any line's, but its ends go from node to node. */
public final class CableEditPolicy extends VertexEditPolicy {
    @Override
    DragTracker tracker(VertexRequest move) {
        return move.index() == 0 || move.index() == move.vertices().size() - 1
                ? new CableEndTracker(getHost(), move)
                : super.tracker(move);
    }
}

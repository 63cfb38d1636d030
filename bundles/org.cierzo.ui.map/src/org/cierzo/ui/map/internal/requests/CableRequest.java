package org.cierzo.ui.map.internal.requests;

import java.util.List;
import org.cierzo.core.park.Position;
import org.cierzo.model.Cable;
import org.cierzo.ui.edit.Cables;
import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;

/** Asks a node to be one end of a cable. Its types are those of GEF's connections. */
public final class CableRequest extends Request {
    private final Cables.End otherEnd;
    private final List<Position> bends;
    private Cable cable;
    private Position place;

    /** For a new cable. At its start there is no other end yet. */
    public CableRequest(Cables.End otherEnd, List<Position> bends) {
        super(otherEnd == null ? RequestConstants.REQ_CONNECTION_START : RequestConstants.REQ_CONNECTION_END);
        this.otherEnd = otherEnd;
        this.bends = bends;
    }

    /** For the start of a cable that exists, or else for its end. */
    public CableRequest(Cables.End otherEnd, Cable cable, boolean atStart) {
        this(otherEnd, List.of());
        setType(atStart ? RequestConstants.REQ_RECONNECT_SOURCE : RequestConstants.REQ_RECONNECT_TARGET);
        this.cable = cable;
    }

    public Cables.End otherEnd() {
        return otherEnd;
    }

    public List<Position> bends() {
        return bends;
    }

    /** That of a new cable is there once the command has gone through. */
    public Cable cable() {
        return cable;
    }

    public void setCable(Cable made) {
        cable = made;
    }

    /** Where on the node the cable ends. */
    public Position place() {
        return place;
    }

    public void setPlace(Position onNode) {
        place = onNode;
    }
}

package org.cierzo.ui.map.internal.requests;

import java.util.List;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.Position;
import org.cierzo.model.Element;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.requests.GroupRequest;

/** Asks to move, turn or resize by a drag from one place to another. */
public class DragRequest extends GroupRequest {
    /** Sent to the park, for the parts that the request lists. */
    public static final String REQ_TURN_CHILDREN = "turn children";

    private Position from;
    private Position to;
    private boolean constrained;

    public DragRequest(String type) {
        super(type);
    }

    public void setDrag(Position start, Position end, boolean withShift) {
        from = start;
        to = end;
        constrained = withShift;
    }

    public Position from() {
        return from;
    }

    public Position to() {
        return to;
    }

    public boolean isConstrained() {
        return constrained;
    }

    /** The models of its edit parts. */
    public List<Element> elements() {
        List<?> parts = getEditParts();
        return Lists.map(parts, part -> (Element) ((EditPart) part).getModel());
    }
}

package org.cierzo.ui.map.internal.policies;

import org.cierzo.model.MapElement;
import org.cierzo.model.Park;
import org.cierzo.ui.edit.Cables;
import org.cierzo.ui.map.internal.commands.EditCommand;
import org.cierzo.ui.map.internal.requests.CableRequest;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.AbstractEditPolicy;

/** Lets cables start and end at a turbine, a substation or an HV line. */
public final class CableNodeEditPolicy extends AbstractEditPolicy {
    @Override
    public boolean understandsRequest(Request request) {
        return request instanceof CableRequest cable
                && switch (cable.getType().toString()) {
                    case REQ_CONNECTION_START -> true;
                    case REQ_RECONNECT_SOURCE ->
                        Cables.mayFeed(node(), cable.otherEnd().node());
                    case REQ_RECONNECT_TARGET -> Cables.mayFeed(cable.otherEnd().node(), node());
                    default ->
                        Cables.mayFeed(node(), cable.otherEnd().node())
                                || Cables.mayFeed(cable.otherEnd().node(), node());
                };
    }

    @Override
    public Command getCommand(Request request) {
        if (!(request instanceof CableRequest asked) || asked.otherEnd() == null) {
            return null;
        }
        Park park = (Park) getHost().getParent().getModel();
        Cables.End end = new Cables.End(node(), asked.place());
        return REQ_CONNECTION_END.equals(asked.getType())
                ? new EditCommand(
                        "Add Cable", () -> asked.setCable(Cables.draw(park, asked.otherEnd(), asked.bends(), end)))
                : new EditCommand(
                        "Reconnect Cable",
                        () -> Cables.reconnect(park, asked.cable(), REQ_RECONNECT_SOURCE.equals(asked.getType()), end));
    }

    private MapElement node() {
        return (MapElement) getHost().getModel();
    }
}

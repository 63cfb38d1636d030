package org.cierzo.ui.map.internal.tools;

import java.util.Optional;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.model.Cable;
import org.cierzo.model.MapElement;
import org.cierzo.ui.edit.Cables;
import org.cierzo.ui.map.internal.requests.CableRequest;
import org.cierzo.ui.map.internal.requests.VertexRequest;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.commands.Command;

/** Takes one end of a cable to another node. Between nodes, it is shown as a vertex that is being moved. */
public final class CableEndTracker extends HandleTracker {
    private final Cable cable;
    private final boolean atStart;
    private final Optional<CableRequest> reconnect;
    private Optional<EditPart> node = Optional.empty();

    public CableEndTracker(EditPart owner, VertexRequest looseEnd) {
        super(owner, looseEnd);
        cable = (Cable) owner.getModel();
        atStart = looseEnd.index() == 0;
        reconnect = node(!atStart)
                .map(kept -> new CableRequest(
                        new Cables.End(kept, Snapshots.position(Cables.vertex(cable, !atStart))), cable, atStart));
    }

    /** The handle covers its node, which a click is meant for. */
    @Override
    void handleClick() {
        node(atStart).flatMap(viewer::partOf).ifPresent(viewer::select);
    }

    @Override
    protected void updateSourceRequest() {
        super.updateSourceRequest();
        node = reconnect.flatMap(request -> CableTool.aim(viewer, viewer.place(getLocation()), request));
    }

    @Override
    protected void showSourceFeedback() {
        node.ifPresentOrElse(target -> target.showTargetFeedback(reconnect.orElseThrow()), super::showSourceFeedback);
    }

    @Override
    protected void eraseSourceFeedback() {
        // Whichever part has shown it, the preview is the document's.
        owner.eraseSourceFeedback(getSourceRequest());
    }

    @Override
    protected Command getCommand() {
        return node.map(target -> target.getCommand(reconnect.orElseThrow())).orElse(null);
    }

    @Override
    protected void performDrag() {
        node.ifPresentOrElse(
                any -> super.performDrag(),
                () -> viewer.document().say("Drop the end on a turbine, a substation or an HV line to reconnect it"));
    }

    private Optional<MapElement> node(boolean start) {
        return Parks.node(viewer.document().park(), start ? cable.getFromId() : cable.getToId());
    }
}

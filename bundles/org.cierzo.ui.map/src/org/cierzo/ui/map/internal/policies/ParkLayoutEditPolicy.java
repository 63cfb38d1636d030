package org.cierzo.ui.map.internal.policies;

import java.util.List;
import java.util.Map;
import org.cierzo.core.registry.Contribution;
import org.cierzo.model.Park;
import org.cierzo.ui.edit.Elements;
import org.cierzo.ui.map.MapTool;
import org.cierzo.ui.map.internal.commands.EditCommand;
import org.cierzo.ui.map.internal.requests.DragRequest;
import org.cierzo.ui.map.internal.requests.DrawRequest;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.LayoutEditPolicy;
import org.eclipse.gef.requests.CreateRequest;

/** Creates elements in the park, and moves them. */
public final class ParkLayoutEditPolicy extends LayoutEditPolicy {
    @Override
    protected Command getCreateCommand(CreateRequest request) {
        DrawRequest draw = (DrawRequest) request;
        Contribution<MapTool> tool = draw.tool();
        return new EditCommand(
                "Add " + tool.name(),
                () -> draw.setCreated(tool.guard(() -> List.copyOf(
                        tool.create(Map.of()).create((Park) getHost().getModel(), draw.points())))));
    }

    @Override
    protected Command getMoveChildrenCommand(Request request) {
        DragRequest drag = (DragRequest) request;
        return new EditCommand("Move", () -> Elements.move(drag.elements(), drag.from(), drag.to()));
    }

    /** Each kind of part installs its own handles. */
    @Override
    protected EditPolicy createChildEditPolicy(EditPart child) {
        return null;
    }
}

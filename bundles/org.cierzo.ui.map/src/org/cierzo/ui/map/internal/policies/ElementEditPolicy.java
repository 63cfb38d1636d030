package org.cierzo.ui.map.internal.policies;

import java.util.List;
import org.cierzo.model.MapElement;
import org.cierzo.model.Park;
import org.cierzo.ui.edit.Elements;
import org.cierzo.ui.map.internal.commands.EditCommand;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.ComponentEditPolicy;
import org.eclipse.gef.requests.GroupRequest;

/** Deletes an element that is not locked. */
public final class ElementEditPolicy extends ComponentEditPolicy {
    @Override
    protected Command createDeleteCommand(GroupRequest request) {
        MapElement element = (MapElement) getHost().getModel();
        Park park = (Park) getHost().getParent().getModel();
        return element.isLocked() ? null : new EditCommand("Delete", () -> Elements.delete(park, List.of(element)));
    }
}

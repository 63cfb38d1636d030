package org.cierzo.ui.map.internal;

import java.util.List;
import org.cierzo.ui.edit.SelectionTarget;
import org.cierzo.ui.map.internal.viewer.MapViewer;
import org.cierzo.ui.widgets.EditTarget;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.commands.CompoundCommand;
import org.eclipse.gef.requests.GroupRequest;

/** The clipboard commands while the map has the focus. */
record MapEditTarget(MapViewer viewer, SelectionTarget shared) implements EditTarget {
    @Override
    public void copy() {
        shared.copy();
    }

    @Override
    public void paste() {
        shared.paste();
    }

    @Override
    public void selectAll() {
        shared.selectAll();
    }

    /** What has no part, or cannot be deleted, is left to the shared command, which says why. */
    @Override
    public void delete() {
        List<EditPart> parts = viewer.selectedParts();
        GroupRequest request = new GroupRequest(RequestConstants.REQ_DELETE);
        request.setEditParts(parts);
        CompoundCommand command = new CompoundCommand("Delete");
        parts.forEach(part -> command.add(part.getCommand(request)));
        if (command.canExecute()
                && parts.size() == viewer.document().selection().size()) {
            viewer.getEditDomain().getCommandStack().execute(command);
        } else {
            shared.delete();
        }
    }
}

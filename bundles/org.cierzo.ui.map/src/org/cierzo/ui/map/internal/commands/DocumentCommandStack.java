package org.cierzo.ui.map.internal.commands;

import org.cierzo.app.documents.ParkDocument;
import org.cierzo.core.InputException;
import org.cierzo.core.registry.ContributionException;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.swt.widgets.Display;

/** Forwards to the document, so that the map, forms and tables share one history. */
public final class DocumentCommandStack extends CommandStack {
    private final ParkDocument document;

    public DocumentCommandStack(ParkDocument document) {
        this.document = document;
    }

    /** If the command is refused, the status bar says why. */
    @Override
    public void execute(Command command) {
        try {
            if (command != null && command.canExecute()) {
                document.edit(command.getLabel(), park -> command.execute());
            }
        } catch (InputException | ContributionException e) {
            document.say(e.getMessage());
            Display.getCurrent().beep();
        }
    }

    @Override
    public boolean canUndo() {
        return document.undoLabel().isPresent();
    }

    @Override
    public void undo() {
        document.undo();
    }

    @Override
    public boolean canRedo() {
        return document.redoLabel().isPresent();
    }

    @Override
    public void redo() {
        document.redo();
    }

    @Override
    public boolean isDirty() {
        return document.isDirty();
    }
}

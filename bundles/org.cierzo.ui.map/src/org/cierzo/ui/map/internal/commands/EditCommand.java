package org.cierzo.ui.map.internal.commands;

import org.eclipse.gef.commands.Command;

/** A change of the park. It needs no undo of its own, since the document records what it does. */
public final class EditCommand extends Command {
    private final Runnable change;

    /** The change must read the park only when it runs: until then, the park may hold a preview. */
    public EditCommand(String label, Runnable change) {
        super(label);
        this.change = change;
    }

    @Override
    public void execute() {
        change.run();
    }
}

package org.cierzo.ui.internal.handlers;

import java.util.Optional;
import org.cierzo.ui.widgets.EditTarget;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;

/** While text is being edited, the keys keep their usual meaning. An e4 handler takes its keys even when disabled. */
record TextTarget(Text text) implements EditTarget {
    static Optional<EditTarget> inFocus() {
        return Display.getCurrent().getFocusControl() instanceof Text text
                ? Optional.of(new TextTarget(text))
                : Optional.empty();
    }

    @Override
    public void copy() {
        text.copy();
    }

    @Override
    public void paste() {
        text.paste();
    }

    @Override
    public void delete() {
        if (text.getEditable()) {
            text.insert("");
        }
    }

    @Override
    public void selectAll() {
        text.selectAll();
    }
}

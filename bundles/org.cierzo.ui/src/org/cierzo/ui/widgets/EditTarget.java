package org.cierzo.ui.widgets;

import java.util.Optional;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** A control that takes the clipboard commands itself while it has the focus. Others leave them to the selection. */
public interface EditTarget {
    void copy();

    default void paste() {
        Display.getCurrent().beep();
    }

    default void delete() {
        Display.getCurrent().beep();
    }

    void selectAll();

    default void cut() {
        copy();
        delete();
    }

    default void attachTo(Control control) {
        control.setData(EditTarget.class.getName(), this);
    }

    /** That of the control with the focus. */
    static Optional<EditTarget> inFocus() {
        Control focus = Display.getCurrent().getFocusControl();
        return focus != null && focus.getData(EditTarget.class.getName()) instanceof EditTarget own
                ? Optional.of(own)
                : Optional.empty();
    }
}

package org.cierzo.ui.edit;

import java.util.Optional;
import org.cierzo.ui.document.ParkDocument;
import org.cierzo.ui.files.Perspectives;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** A control that takes the clipboard commands itself while it has the focus. Others leave them to the selection. */
public interface EditTarget {
    void copy();

    void paste();

    void delete();

    void selectAll();

    default void cut() {
        copy();
        delete();
    }

    default void attachTo(Control control) {
        control.setData(EditTarget.class.getName(), this);
    }

    /** Empty where the map is hidden, so that no key changes a park out of sight. */
    static Optional<EditTarget> inFocus(ParkDocument document) {
        Control focus = Display.getCurrent().getFocusControl();
        return focus != null && focus.getData(EditTarget.class.getName()) instanceof EditTarget own
                ? Optional.of(own)
                : Optional.<EditTarget>of(new SelectionTarget(document))
                        .filter(any -> Perspectives.isShown(Perspectives.DESIGN));
    }
}

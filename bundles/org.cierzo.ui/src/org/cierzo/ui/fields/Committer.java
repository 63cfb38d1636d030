package org.cierzo.ui.fields;

import org.cierzo.app.documents.Document;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Carries out what the user has entered in a form or a table. */
public interface Committer {
    /** For values that are not part of a park. */
    Committer AT_ONCE = (label, change) -> change.run();

    void commit(String label, Runnable change);

    /** Makes each entry one undoable step. */
    static Committer of(Document<?> document) {
        return (label, change) -> document.edit(label, model -> change.run());
    }

    /** Commits text that is still being typed, so that a command does not work on the value before it. */
    static void flush() {
        Control focus = Display.getCurrent().getFocusControl();
        if (focus != null && focus.getData(Committer.class.getName()) instanceof Runnable pending) {
            pending.run();
        }
    }

    static void onFlush(Control control, Runnable commit) {
        control.setData(Committer.class.getName(), commit);
    }
}

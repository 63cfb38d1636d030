package org.cierzo.ui.handlers;

import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.widgets.Dialogs;

/** What a handler does on the user's behalf. */
public final class UserAction {
    private UserAction() {}

    /** Commits text that is still being typed, so that the action sees it, and shows a refusal in a dialog. */
    public static void run(Runnable action) {
        Committer.flush();
        Dialogs.attempt("Cierzo", action);
    }
}

package org.cierzo.ui.results.internal.handlers;

import org.cierzo.app.documents.ParkDocument;
import org.cierzo.ui.handlers.ParkHandler;
import org.cierzo.ui.handlers.UserAction;
import org.cierzo.ui.results.internal.RunDialog;
import org.eclipse.e4.core.di.annotations.Execute;

/** Opens the run dialog. */
public final class NewRunHandler extends ParkHandler {

    @Execute
    public void execute(ParkDocument document) {
        UserAction.run(() -> new RunDialog(document).open());
    }
}

package org.cierzo.ui.results.internal.handlers;

import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.parks.Evaluate;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.ui.handlers.ParkHandler;
import org.cierzo.ui.handlers.UserAction;
import org.cierzo.ui.widgets.Dialogs;
import org.eclipse.e4.core.di.annotations.Execute;

/** Writes the report on the park in front. */
public final class ParkReportHandler extends ParkHandler {

    @Execute
    public void execute(ParkDocument document) {
        UserAction.run(() -> {
            ParkSnapshot park = Snapshots.of(document.copy());
            Evaluate operation = new Evaluate();
            Dialogs.saveReport(document, task -> operation.report(operation.run(park, task), task));
        });
    }
}

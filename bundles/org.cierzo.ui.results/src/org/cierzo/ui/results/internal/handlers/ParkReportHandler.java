package org.cierzo.ui.results.internal.handlers;

import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.design.evaluation.Evaluator;
import org.cierzo.report.results.ParkReport;
import org.cierzo.ui.document.ParkDocument;
import org.cierzo.ui.handlers.ParkHandler;
import org.cierzo.ui.handlers.UserAction;
import org.cierzo.ui.results.internal.RunActions;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.e4.core.di.annotations.Execute;

/** Writes the report on the park in front. */
public final class ParkReportHandler extends ParkHandler {

    @Execute
    public void execute(ParkDocument document) {
        UserAction.run(() -> {
            ParkSnapshot park = Snapshots.of(document.copy());
            Evaluator evaluator = new Evaluator(document.catalog(), Workers.allCores());
            RunActions.saveReport(
                    document,
                    () -> new ParkReport(evaluator.evaluate(park, new NullProgressMonitor()), document.catalog())
                            .report());
        });
    }
}

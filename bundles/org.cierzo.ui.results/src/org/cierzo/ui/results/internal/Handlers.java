package org.cierzo.ui.results.internal;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.core.InputException;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.design.evaluation.Evaluator;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.report.document.Report;
import org.cierzo.report.document.ReportFiles;
import org.cierzo.report.results.ParkReport;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.files.Documents;
import org.cierzo.ui.widgets.Dialogs;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.NullProgressMonitor;

/** The commands that this bundle adds to the Run menu. */
public final class Handlers {

    private Handlers() {}

    /** The report is made on another thread. */
    static void saveReport(ParkDocument document, Supplier<Report> report) {
        Dialogs.save(
                        "Save Report",
                        SafeFiles.stem(Path.of(document.storage().suggestedFileName())),
                        ReportFiles.ENDINGS,
                        file -> ReportFiles.save(report.get(), file))
                .ifPresent(file -> document.say("Saved " + file));
    }

    private static Object withPark(Consumer<ParkDocument> action) {
        Committer.flush();
        Dialogs.attempt(
                "Cierzo",
                () -> action.accept(Documents.active().orElseThrow(() -> new InputException("open a park first"))));
        return null;
    }

    /** Opens the run dialog. */
    public static final class NewRun extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            return withPark(document -> new RunDialog(document).open());
        }
    }

    /** Opens the study wizard. */
    public static final class NewStudy extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            StudyWizard.open();
            return null;
        }
    }

    /** Writes the report on the park in front. */
    public static final class ReportOnPark extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            return withPark(document -> {
                ParkSnapshot park = Snapshots.of(document.copy());
                Evaluator evaluator = new Evaluator(document.catalog(), Workers.allCores());
                saveReport(
                        document,
                        () -> new ParkReport(evaluator.evaluate(park, new NullProgressMonitor()), document.catalog())
                                .report());
            });
        }
    }
}

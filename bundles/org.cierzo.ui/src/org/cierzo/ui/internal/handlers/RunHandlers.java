package org.cierzo.ui.internal.handlers;

import jakarta.inject.Named;
import org.cierzo.app.documents.Document;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.operations.ParkOperation;
import org.cierzo.report.document.Report;
import org.cierzo.ui.files.Perspectives;
import org.cierzo.ui.handlers.ParkHandler;
import org.cierzo.ui.handlers.UserAction;
import org.cierzo.ui.internal.DesignPerspective;
import org.cierzo.ui.operations.OperationDialog;
import org.cierzo.ui.operations.Operations;
import org.cierzo.ui.widgets.Notice;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.core.di.annotations.Optional;

/** The handlers of the Run menu. */
public final class RunHandlers {
    private RunHandlers() {}

    /** Evaluates afresh, and shows the turbines or what stands in the way. */
    public static final class Evaluate extends ParkHandler {

        @Execute
        public void execute(ParkDocument document) {
            UserAction.run(() -> {
                show(document.results().evaluation().isPresent() ? "turbines" : "problems");
                document.results().refresh();
            });
        }
    }

    /** Starts a park's layout search, or a plant's sizing. */
    public static final class Optimise {
        @CanExecute
        public boolean canExecute(@Optional Document<?> document) {
            return document != null && !document.searches().isRunning();
        }

        @Execute
        public void execute(Document<?> document) {
            UserAction.run(() -> {
                if (Perspectives.isShown(Perspectives.DESIGN)) {
                    show("optimise");
                }
                document.search();
            });
        }
    }

    /** Stops the search, which keeps its best. */
    public static final class Stop {
        @CanExecute
        public boolean canExecute(@Optional Document<?> document) {
            return document != null && document.searches().isRunning();
        }

        @Execute
        public void execute(Document<?> document) {
            document.searches().stop();
        }
    }

    /** Puts the layout that was found into the park. */
    public static final class ApplyLayout {
        @CanExecute
        public boolean canExecute(@Optional ParkDocument document) {
            return document != null && document.unappliedResult().isPresent();
        }

        @Execute
        public void execute(ParkDocument document) {
            UserAction.run(() -> Operations.applyLayout(document));
        }
    }

    /** Starts the search for a network. */
    public static final class LayCables {
        @CanExecute
        public boolean canExecute(@Optional ParkDocument document) {
            return document != null && !document.cabling().isRunning();
        }

        @Execute
        public void execute(ParkDocument document) {
            UserAction.run(() -> {
                show("cables");
                document.layCables();
            });
        }
    }

    /** Lays the access tracks. */
    public static final class LayTracks extends ParkHandler {

        @Execute
        public void execute(ParkDocument document) {
            UserAction.run(() -> Operations.perform(document, "roads")
                    .all(Report.Paragraph.class)
                    .forEach(summary -> document.say(Notice.worded(summary.text()))));
        }
    }

    /** Opens the dialog of a declared operation. */
    public static final class OpenOperation extends ParkHandler {
        @Execute
        public void execute(ParkDocument document, @Named("operation") String id) {
            UserAction.run(() ->
                    new OperationDialog(document, document.catalog().find(ParkOperation.POINT, id)).open());
        }
    }

    private static void show(String view) {
        Perspectives.showView(Perspectives.DESIGN, DesignPerspective.VIEW + view);
    }
}

package org.cierzo.ui.internal.handlers;

import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.snapshots.Infrastructure;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.network.roads.RoadDesign;
import org.cierzo.network.roads.RoadReview;
import org.cierzo.report.results.RoadSheets;
import org.cierzo.ui.document.Busy;
import org.cierzo.ui.document.ParkDocument;
import org.cierzo.ui.document.PlantDocument;
import org.cierzo.ui.files.Dialogs;
import org.cierzo.ui.files.Perspectives;
import org.cierzo.ui.handlers.ParkHandler;
import org.cierzo.ui.handlers.UserAction;
import org.cierzo.ui.internal.DesignPerspective;
import org.cierzo.ui.internal.views.OptimiseView;
import org.cierzo.ui.widgets.Wording;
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
        public boolean canExecute(@Optional ParkDocument document, @Optional PlantDocument plant) {
            return plant != null
                    ? !plant.sizing().isRunning()
                    : document != null && !document.optimisation().isRunning();
        }

        @Execute
        public void execute(@Optional ParkDocument document, @Optional PlantDocument plant) {
            UserAction.run(plant != null ? () -> plant.sizing().start() : () -> optimise(document));
        }

        private static void optimise(ParkDocument document) {
            if (Perspectives.isShown(Perspectives.DESIGN)) {
                show("optimise");
            }
            document.optimisation().start();
        }
    }

    /** Stops the search, which keeps its best. */
    public static final class Stop {
        @CanExecute
        public boolean canExecute(@Optional ParkDocument document, @Optional PlantDocument plant) {
            return plant != null
                    ? plant.sizing().isRunning()
                    : document != null && document.optimisation().isRunning();
        }

        @Execute
        public void execute(@Optional ParkDocument document, @Optional PlantDocument plant) {
            UserAction.run(
                    plant != null
                            ? () -> plant.sizing().stop()
                            : () -> document.optimisation().stop());
        }
    }

    /** Puts the layout that was found into the park. */
    public static final class ApplyLayout {
        @CanExecute
        public boolean canExecute(@Optional ParkDocument document) {
            return document != null && document.optimisation().canApply();
        }

        @Execute
        public void execute(ParkDocument document) {
            UserAction.run(() -> OptimiseView.apply(document));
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
                document.cabling().start();
            });
        }
    }

    /** Lays the access tracks. */
    public static final class LayTracks extends ParkHandler {

        @Execute
        public void execute(ParkDocument document) {
            UserAction.run(() -> layTracks(document));
        }

        private static void layTracks(ParkDocument document) {
            record Laid(InfrastructureData balanceOfPlant, String summary) {}
            Dialogs.attempt("Lay Tracks", () -> {
                ParkSnapshot park = Snapshots.of(document.copy());
                Catalog catalog = document.catalog();
                Laid laid = Busy.cancellable(() -> {
                    RoadDesign design = new RoadDesign(park, catalog);
                    InfrastructureData balanceOfPlant = design.lay(park, true);
                    RoadReview review = RoadReview.of(park.withInfrastructure(balanceOfPlant), catalog);
                    return new Laid(
                            balanceOfPlant,
                            review.unserved().stream()
                                    .findFirst()
                                    .map(turbine -> Wording.forWorkbench(
                                            design.cause(turbine).cause()))
                                    .orElse(new RoadSheets(review, park.currency()).summary()));
                });
                document.edit("Lay Tracks", edited -> Infrastructure.setTracks(edited, laid.balanceOfPlant()));
                document.view().say(laid.summary());
            });
        }
    }

    private static void show(String view) {
        Perspectives.showView(Perspectives.DESIGN, DesignPerspective.VIEW + view);
    }
}

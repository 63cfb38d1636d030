package org.cierzo.ui.internal;

import java.util.Map;
import java.util.function.Supplier;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.snapshots.Infrastructure;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.network.roads.RoadDesign;
import org.cierzo.network.roads.RoadReview;
import org.cierzo.report.map.MapStyle;
import org.cierzo.report.results.RoadSheets;
import org.cierzo.ui.files.Documents;
import org.cierzo.ui.files.Perspectives;
import org.cierzo.ui.internal.views.OptimiseView;
import org.cierzo.ui.widgets.Dialogs;
import org.cierzo.ui.widgets.Wording;
import org.eclipse.swt.widgets.Display;

/** The commands of the View, Run and Window menus. */
final class ViewCommands {
    private static final double ZOOM_STEP = 1.5;

    private ViewCommands() {}

    static void register(Commands commands) {
        commands.onPark(
                Commands.OWN + "zoomIn", document -> document.view().map().zoom(ZOOM_STEP));
        commands.onPark(
                Commands.OWN + "zoomOut", document -> document.view().map().zoom(1 / ZOOM_STEP));
        commands.onPark(Commands.OWN + "fit", document -> document.view().map().fit());
        commands.onPark(
                        Commands.OWN + "snap",
                        document -> document.view().setSnapping(!document.view().isSnapping()))
                .presented((item, document) -> item.setChecked(document.view().isSnapping()));
        shading(commands, "flow", MapStyle.Shading.FLOW);
        shading(commands, "whereNext", MapStyle.Shading.WHERE_NEXT);

        commands.onPark(Commands.OWN + "evaluate", document -> {
            show(document.results().evaluation().isPresent() ? "turbines" : "problems");
            document.results().refresh();
        });
        commands.onPark(Commands.OWN + "optimise", document -> {
                    if (Perspectives.isShown(Perspectives.DESIGN)) {
                        show("optimise");
                    }
                    document.optimisation().start();
                })
                .when(document -> !document.optimisation().isRunning())
                .orOnPlant(
                        plant -> plant.sizing().start(),
                        plant -> !plant.sizing().isRunning());
        commands.onPark(
                        Commands.OWN + "stop",
                        document -> document.optimisation().stop())
                .when(document -> document.optimisation().isRunning())
                .orOnPlant(
                        plant -> plant.sizing().stop(), plant -> plant.sizing().isRunning());
        commands.onPark(Commands.OWN + "cables", document -> {
                    show("cables");
                    document.cabling().start();
                })
                .when(document -> !document.cabling().isRunning());
        commands.onPark(Commands.OWN + "tracks", ViewCommands::layTracks);
        commands.onPark(Commands.OWN + "apply", OptimiseView::apply)
                .when(document -> document.optimisation().canApply());

        Map.<String, Supplier<String>>of("design", Perspectives::forEditor, "results", () -> Perspectives.RESULTS)
                .forEach((command, id) -> commands.always(Commands.OWN + command, event -> {
                            Perspectives.show(id.get());
                            commands.refresh();
                        })
                        .ticked(() -> Documents.page() != null && Perspectives.isShown(id.get())));

        // A document has one editor, and the workbench one window.
        commands.always(
                "org.eclipse.ui.window.splitEditor",
                event -> Display.getCurrent().beep());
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
            document.say(laid.summary());
        });
    }

    private static void shading(Commands commands, String id, MapStyle.Shading shading) {
        commands.onPark(
                        Commands.OWN + id,
                        document -> document.view()
                                .restyle(style ->
                                        style.with(style.shading() == shading ? MapStyle.Shading.NOTHING : shading)))
                .presented((item, document) ->
                        item.setChecked(document.view().style().shading() == shading));
    }

    private static void show(String view) {
        Perspectives.showView(Perspectives.DESIGN, DesignPerspective.VIEW + view);
    }
}

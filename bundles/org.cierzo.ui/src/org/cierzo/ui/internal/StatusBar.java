package org.cierzo.ui.internal;

import jakarta.annotation.PostConstruct;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.app.documents.LiveResults;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.PlantDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.app.tasks.Outcome;
import org.cierzo.core.Problem;
import org.cierzo.core.park.GridData;
import org.cierzo.core.park.Position;
import org.cierzo.core.terrain.Grids;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.network.catalogue.Level;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.plant.PlantReport;
import org.cierzo.ui.widgets.DocumentView;
import org.cierzo.ui.widgets.Images;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;

/** The foot of the window: the farm's energy and its change, a broken rule or a hint, and the cursor's place. */
public final class StatusBar extends DocumentView {
    private static final int MWH_PER_GWH = 1000;

    private CLabel energy;
    private CLabel message;
    private CLabel cursor;

    @Override
    protected void build(Composite parent, ParkDocument document) {
        Composite bar = Layouts.grid(parent, 3);
        energy = new CLabel(bar, SWT.NONE);
        energy.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        message = new CLabel(bar, SWT.NONE);
        cursor = new CLabel(bar, SWT.RIGHT);
        // Fixed widths spare a layout on every move of the mouse.
        GC gc = new GC(energy);
        int digitPx = gc.stringExtent("0").x;
        gc.dispose();
        GridDataFactory.swtDefaults().hint(46 * digitPx, SWT.DEFAULT).applyTo(energy);
        GridDataFactory.fillDefaults().grab(true, false).hint(10, SWT.DEFAULT).applyTo(message);
        GridDataFactory.swtDefaults().hint(32 * digitPx, SWT.DEFAULT).applyTo(cursor);
        UiThread.follow(bar, document, () -> refresh(document), Topic.RESULTS, Topic.POINTER, Topic.MODEL);
    }

    @Override
    protected void build(Composite parent, PlantDocument document) {
        CLabel label = new CLabel(parent, SWT.NONE);
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        Runnable refresh = () -> {
            Outcome<PlantReport> results = document.results();
            Optional<String> text = results.value().map(PlantReport::summary).or(results::cause);
            label.setText(LegacyActionTools.escapeMnemonics(text.orElse("Simulating…")));
            label.setForeground(document.isBusy() ? Images.colour(Colours.GREY) : null);
        };
        UiThread.follow(label, document, refresh, Topic.MODEL, Topic.RESULTS);
    }

    private void refresh(ParkDocument document) {
        LiveResults results = document.results();
        energy.setText(results.evaluation()
                .map(evaluation -> describe(evaluation, results.changeMwh()))
                .orElse(results.failure().isPresent() ? "No energy yet" : "Evaluating…"));
        energy.setForeground(results.isBusy() && !document.isPreviewing() ? Images.colour(Colours.GREY) : null);
        Optional<String> breach = results.findings().problems().stream()
                .filter(problem -> problem.isError() && problem.place().isPresent())
                .map(Problem::cause)
                .findFirst();
        String said = document.message();
        boolean alarming = breach.isPresent() && (document.isPreviewing() || said.isEmpty());
        message.setText(
                LegacyActionTools.escapeMnemonics(alarming ? breach.get() : said.isEmpty() ? summary(results) : said));
        message.setForeground(alarming ? Images.colour(Colours.RED) : null);
        cursor.setText(document.view()
                .cursor()
                .map(place ->
                        "x " + Text.plain(place.x()) + "   y " + Text.plain(place.y()) + ground(document, place) + " m")
                .orElse(""));
    }

    private static String ground(ParkDocument document, Position place) {
        Optional<GridData> elevation = document.snapshot().site().terrain().elevation();
        double heightM = elevation.map(grid -> Grids.at(grid, place)).orElse(Double.NaN);
        return Double.isFinite(heightM) ? "   z " + Math.round(heightM) : "";
    }

    private static String summary(LiveResults results) {
        Optional<String> npv = results.evaluation().flatMap(evaluation -> {
            Objective.Scale scale = Objective.NPV.scale(evaluation.park().currency());
            return evaluation.cashFlow().map(flow -> "NPV " + scale.text(flow.npv()));
        });
        return Stream.of(npv, results.network().map(StatusBar::describe))
                .flatMap(Optional::stream)
                .reduce((one, other) -> one + "    " + other)
                .or(results::failure)
                .orElse("");
    }

    private static String describe(NetworkReview network) {
        return "Cables " + Text.fixed(network.wiring().lengthM(Level.MV) / 1000, 2) + " km"
                + network.bill()
                        .map(bill -> ", lifetime cost " + Text.fixed(bill.lifetimeCost(), 0) + " "
                                + network.park().currency())
                        .orElse("")
                + (network.wiring().isStale() ? " (stale)" : "");
    }

    private static String describe(Evaluation evaluation, Optional<Double> changeMwh) {
        return Text.fixed(evaluation.netAepMwh() / MWH_PER_GWH, 3) + " GWh/yr"
                + changeMwh
                        .filter(mwh -> mwh != 0)
                        .map(mwh -> " (" + Text.signed(mwh / MWH_PER_GWH, 3) + ")")
                        .orElse("")
                + "   wake loss " + Text.fixed(evaluation.wakeLossPercent(), 2) + " %";
    }

    /** The platform's own status line is empty, but would keep a share of the width. */
    @PostConstruct
    public void hidePlatformLine(EModelService models, MWindow window) {
        root().getDisplay()
                .asyncExec(
                        () -> models.find("org.eclipse.ui.StatusLine", window).setToBeRendered(false));
    }
}

package org.cierzo.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.app.operations.OperationQueue;
import org.cierzo.app.parks.Optimise;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.report.chart.ChartPicture;
import org.cierzo.report.chart.Charts;
import org.cierzo.report.draw.Colours;
import org.cierzo.study.records.HistoryPoint;
import org.cierzo.study.run.RunProgress;
import org.cierzo.study.run.RunResult;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.fields.Field;
import org.cierzo.ui.fields.FieldForm;
import org.cierzo.ui.operations.Operations;
import org.cierzo.ui.operations.SearchState;
import org.cierzo.ui.widgets.DocumentView;
import org.cierzo.ui.widgets.Images;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.PictureCanvas;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Starts and stops a search, plots its convergence as it runs, and applies its result. */
public final class OptimiseView extends DocumentView {
    private static final int CONTROLS_PX = 520;
    private static final String HINT =
            "For energy, it moves the turbines; for money, it designs the whole park. The park changes only when you apply.";

    @Override
    protected void build(Composite parent, ParkDocument document) {
        OperationQueue<Optimise.Request, RunResult> search = document.searches();
        Composite both = Layouts.grid(parent, 2);
        Composite controls = Layouts.scrolledPage(both);
        GridDataFactory.fillDefaults().hint(CONTROLS_PX, 10).applyTo(controls.getParent());
        FieldForm<ParkDocument> form = new FieldForm<ParkDocument>(controls, Committer.AT_ONCE).inColumns(3);
        Layouts.wide(form.control());
        form.show(fields(document), List.of(document));
        Composite bar = Layouts.bar(controls);
        Button start = Layouts.button(bar, "Optimise", () -> {
            Committer.flush();
            document.search();
        });
        Button pause = Layouts.button(bar, "Pause", () -> search.setPaused(!search.isPaused()));
        Button stop = Layouts.button(bar, "Stop", search::stop);
        Button apply = Layouts.button(bar, "Apply", () -> Operations.applyLayout(document));
        Button dismiss = Layouts.button(bar, "Dismiss", document::dismissProposal);
        Label state = Layouts.paragraph(controls);
        PictureCanvas plot = new PictureCanvas(both);
        Layouts.filling(plot.control());

        Runnable refresh = () -> {
            start.setEnabled(!search.isRunning());
            pause.setEnabled(search.isRunning());
            pause.setText(search.isPaused() ? "Go on" : "Pause");
            stop.setEnabled(search.isRunning());
            apply.setEnabled(document.unappliedResult().isPresent());
            dismiss.setEnabled(!search.isRunning() && !document.proposal().isEmpty());
            Layouts.setText(state, SearchState.describe(search).orElse(HINT));
            state.setForeground(search.failure().isPresent() ? Images.colour(Colours.RED) : null);
            state.setToolTipText(search.result()
                    .map(result -> "Recorded in " + result.folder().path())
                    .orElse(null));
            List<HistoryPoint> history =
                    search.progress().map(RunProgress::history).orElse(List.of());
            double budgetS = search.request()
                    .filter(any -> search.result().isEmpty())
                    .map(request -> request.search().budget().seconds())
                    .orElse(0.0);
            Objective.Scale scale =
                    search.request().map(Optimise.Request::scale).orElse(Objective.AEP.scale(""));

            plot.show(
                    List.of(history, budgetS, scale),
                    ChartPicture.of(() -> Charts.convergence(history, budgetS, scale)));
        };
        UiThread.follow(both, document, refresh, Topic.RUN, Topic.MODEL);
    }

    /** The objective comes first, and goes by its title. */
    private static List<Field<ParkDocument>> fields(ParkDocument document) {
        Map<String, String> options = document.options(Optimise.ID);
        List<Field<ParkDocument>> fields = new ArrayList<>(Operations.fields(document, Optimise.ID));
        Function<ParkDocument, Objective> read =
                any -> Text.constant(Objective.class, options.getOrDefault(Optimise.OBJECTIVE, Text.id(Objective.AEP)));
        BiConsumer<ParkDocument, Objective> write = (any, next) -> options.put(Optimise.OBJECTIVE, Text.id(next));
        fields.set(0, Field.choice("For", List.of(Objective.values()), Objective::title, read, write));
        return fields;
    }
}

package org.cierzo.ui.internal.views;

import java.util.List;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.report.chart.ChartPicture;
import org.cierzo.report.chart.Charts;
import org.cierzo.report.draw.Colours;
import org.cierzo.study.records.Budget;
import org.cierzo.study.records.HistoryPoint;
import org.cierzo.study.records.RunRequest;
import org.cierzo.study.run.RunProgress;
import org.cierzo.study.run.RunResult;
import org.cierzo.ui.document.Optimisation;
import org.cierzo.ui.document.ParkDocument;
import org.cierzo.ui.document.Topic;
import org.cierzo.ui.edit.FoundLayout;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.fields.Field;
import org.cierzo.ui.fields.FieldForm;
import org.cierzo.ui.widgets.DocumentView;
import org.cierzo.ui.widgets.Images;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.PictureCanvas;
import org.cierzo.ui.widgets.SearchState;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Starts and stops a search, plots its convergence as it runs, and applies its result. */
public final class OptimiseView extends DocumentView {
    private static final int CONTROLS_PX = 520;

    private static final List<Field<Optimisation>> FIELDS = List.of(
            Field.choice(
                    "For",
                    List.of(Objective.values()),
                    Objective::title,
                    search -> search.request().objective(),
                    (search, objective) -> search.setRequest(new RunRequest(
                            objective,
                            search.request().budget(),
                            search.request().seed()))),
            Field.number(
                    "Time",
                    "s",
                    new Field.Range(0.1, 1e6, 1),
                    search -> search.request().budget().seconds(),
                    (search, seconds) -> search.setRequest(new RunRequest(
                            search.request().objective(),
                            Budget.ofSeconds(seconds),
                            search.request().seed()))),
            Field.number(
                    "Seed",
                    "",
                    new Field.Range(0, 1e15, 0),
                    search -> (double) search.request().seed(),
                    (search, seed) -> search.setRequest(new RunRequest(
                            search.request().objective(), search.request().budget(), Math.round(seed)))));

    public static void apply(ParkDocument document) {
        RunResult result = document.optimisation().result().orElseThrow();
        FoundLayout.apply(
                document, result.after().park(), result.record().request().objective());
    }

    @Override
    protected void build(Composite parent, ParkDocument document) {
        Optimisation search = document.optimisation();
        Composite both = Layouts.grid(parent, 2);
        Composite controls = Layouts.scrolledPage(both);
        GridDataFactory.fillDefaults().hint(CONTROLS_PX, 10).applyTo(controls.getParent());
        FieldForm<Optimisation> form = new FieldForm<Optimisation>(controls, Committer.AT_ONCE).inColumns(3);
        Layouts.wide(form.control());
        form.show(FIELDS, List.of(search));
        Composite bar = Layouts.bar(controls);
        Button start = Layouts.button(bar, "Optimise", () -> {
            Committer.flush();
            search.start();
        });
        Button pause = Layouts.button(bar, "Pause", () -> search.setPaused(!search.isPaused()));
        Button stop = Layouts.button(bar, "Stop", search::stop);
        Button apply = Layouts.button(bar, "Apply", () -> apply(document));
        Button dismiss = Layouts.button(bar, "Dismiss", search::dismiss);
        Label state = Layouts.paragraph(controls);
        PictureCanvas plot = new PictureCanvas(both);
        Layouts.filling(plot.control());

        Runnable refresh = () -> {
            start.setEnabled(!search.isRunning());
            pause.setEnabled(search.isRunning());
            pause.setText(search.isPaused() ? "Go on" : "Pause");
            stop.setEnabled(search.isRunning());
            apply.setEnabled(search.canApply());
            dismiss.setEnabled(!search.isRunning() && !search.proposal().isEmpty());
            Layouts.setText(
                    state,
                    SearchState.describe(search)
                            .orElse(
                                    "For energy, it moves the turbines; for money, it designs the whole park. The park changes only when you apply."));
            state.setForeground(search.failure().isPresent() ? Images.colour(Colours.RED) : null);
            state.setToolTipText(search.result()
                    .map(result -> "Recorded in " + result.folder().path())
                    .orElse(null));
            List<HistoryPoint> history =
                    search.progress().map(RunProgress::history).orElse(List.of());
            double budgetS = search.result().isPresent()
                    ? 0
                    : search.order()
                            .map(order -> order.request().budget().seconds())
                            .orElse(0.0);
            Objective.Scale scale = search.scale();
            plot.show(
                    List.of(history, budgetS, scale),
                    ChartPicture.of(() -> Charts.convergence(history, budgetS, scale)));
        };
        document.listen(both, refresh, Topic.RUN, Topic.MODEL);
        refresh.run();
    }
}

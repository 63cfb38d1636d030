package org.cierzo.ui.results.internal;

import java.util.List;
import java.util.stream.Stream;
import org.cierzo.app.documents.Document;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.runs.CompareRuns;
import org.cierzo.core.collect.Lists;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.model.Plant;
import org.cierzo.report.chart.ConvergenceChart;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.plant.SizedRuns;
import org.cierzo.study.run.SizingRun;
import org.cierzo.ui.widgets.ChartCanvas;
import org.cierzo.ui.widgets.Layouts;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** The curves of the chosen runs, or that of the search that is going on. */
public final class ConvergenceView extends RunsPart {
    @Override
    void build(Composite parent, Document<?> document, DocumentRuns runs) {

        Composite page = Layouts.page(parent);
        Composite bar = Layouts.bar(page);
        Combo along = new Combo(bar, SWT.READ_ONLY);
        Stream.of(ConvergenceChart.Along.values())
                .map(ConvergenceChart.Along::title)
                .forEach(along::add);
        along.select(0);
        Button means = check(bar, "Means", "The mean of each generation too, as the optimiser has valued it");
        Button seeds = check(
                bar,
                "Join seeds",
                "Runs that differ only by seed make one line, their median, in a band from worst to best");
        seeds.setSelection(true);
        seeds.setVisible(document instanceof ParkDocument);
        ChartCanvas canvas = new ChartCanvas(page);
        Runnable refresh = () -> {
            List<ConvergenceChart.Curve> curves = curves(document, runs, seeds.getSelection());
            ConvergenceChart chart = new ConvergenceChart(
                    curves, ConvergenceChart.Along.values()[along.getSelectionIndex()], means.getSelection());
            List<?> frame = List.of(chart.along(), Lists.map(curves, ConvergenceChart.Curve::name));
            if (!frame.equals(page.getData())) {
                page.setData(frame);
                canvas.unzoom();
            }
            if (curves.isEmpty()) {
                canvas.say(runs.hint());
            } else {
                canvas.show(chart, chart::chart);
            }
        };
        Stream.of(along, means, seeds).forEach(control -> control.addListener(SWT.Selection, event -> refresh.run()));
        runs.follow(page, refresh);
    }

    private static List<ConvergenceChart.Curve> curves(Document<?> document, DocumentRuns runs, boolean joinSeeds) {
        CompareRuns.Result comparison = runs.comparison();
        return runs.live()
                .map(progress -> List.of(new ConvergenceChart.Curve(
                        "Searching", Colours.BLUE, scale(document), List.of(progress.history()))))
                .or(() -> comparison.layouts().map(layouts -> ConvergenceChart.curves(layouts, joinSeeds)))
                .or(() -> comparison.sizings().map(SizedRuns::curves))
                .orElse(List.of());
    }

    private static Objective.Scale scale(Document<?> searching) {
        return searching instanceof ParkDocument park
                ? park.searches().request().orElseThrow().scale()
                : SizingRun.scale(((Plant) searching.model()).getCurrency());
    }

    private static Button check(Composite parent, String text, String help) {
        Button button = new Button(parent, SWT.CHECK);
        button.setText(text);
        button.setToolTipText(help);
        return button;
    }
}

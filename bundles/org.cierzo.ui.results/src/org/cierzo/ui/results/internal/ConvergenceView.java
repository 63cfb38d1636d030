package org.cierzo.ui.results.internal;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cierzo.report.chart.ConvergenceChart;
import org.cierzo.report.draw.Colours;
import org.cierzo.ui.document.ParkDocument;
import org.cierzo.ui.document.PlantDocument;
import org.cierzo.ui.widgets.ChartCanvas;
import org.cierzo.ui.widgets.DocumentView;
import org.cierzo.ui.widgets.Layouts;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Widget;

/** The curves of the chosen runs, or that of the search that is going on. */
public final class ConvergenceView extends DocumentView {

    @Override
    protected void build(Composite parent, ParkDocument document) {
        ParkRuns runs = ParkRuns.of(document);
        build(
                parent,
                runs::follow,
                runs::hint,
                joinSeeds -> runs.comparison()
                        .map(comparison -> ConvergenceChart.curves(comparison, joinSeeds))
                        .or(() -> runs.live()
                                .map(progress -> List.of(new ConvergenceChart.Curve(
                                        "Searching",
                                        Colours.BLUE,
                                        document.optimisation().scale(),
                                        List.of(progress.history())))))
                        .orElse(List.of()));
    }

    @Override
    protected void build(Composite parent, PlantDocument document) {
        PlantRuns runs = PlantRuns.of(document);
        build(parent, runs::follow, runs::hint, joinSeeds -> runs.curves()).setVisible(false);
    }

    /** Returns the box that joins seeds. */
    private static Button build(
            Composite parent,
            BiConsumer<Widget, Runnable> follow,
            Supplier<String> hint,
            Function<Boolean, List<ConvergenceChart.Curve>> source) {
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
        ChartCanvas canvas = new ChartCanvas(page);
        Runnable refresh = () -> {
            List<ConvergenceChart.Curve> curves = source.apply(seeds.getSelection());
            ConvergenceChart chart = new ConvergenceChart(
                    curves, ConvergenceChart.Along.values()[along.getSelectionIndex()], means.getSelection());
            List<?> frame = List.of(
                    chart.along(),
                    curves.stream().map(ConvergenceChart.Curve::name).toList());
            if (!frame.equals(page.getData())) {
                page.setData(frame);
                canvas.unzoom();
            }
            if (curves.isEmpty()) {
                canvas.say(hint.get());
            } else {
                canvas.show(chart, chart::chart);
            }
        };
        Stream.of(along, means, seeds).forEach(control -> control.addListener(SWT.Selection, event -> refresh.run()));
        follow.accept(page, refresh);
        return seeds;
    }

    private static Button check(Composite parent, String text, String help) {
        Button button = new Button(parent, SWT.CHECK);
        button.setText(text);
        button.setToolTipText(help);
        return button;
    }
}

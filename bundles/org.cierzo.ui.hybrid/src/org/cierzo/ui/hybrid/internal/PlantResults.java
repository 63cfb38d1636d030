package org.cierzo.ui.hybrid.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.app.documents.PlantDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.app.operations.OperationQueue;
import org.cierzo.app.plants.AnalysePlant;
import org.cierzo.app.plants.SizePlant;
import org.cierzo.app.tasks.LatestTask;
import org.cierzo.app.tasks.Outcome;
import org.cierzo.app.tasks.Task;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.hybrid.Hours;
import org.cierzo.report.document.Report;
import org.cierzo.report.document.ReportFiles;
import org.cierzo.report.plant.PlantCharts;
import org.cierzo.report.plant.PlantReport;
import org.cierzo.study.run.RunProgress;
import org.cierzo.study.run.SizingRun;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.fields.ReportPanel;
import org.cierzo.ui.pages.SubPages;
import org.cierzo.ui.widgets.ChartCanvas;
import org.cierzo.ui.widgets.Dialogs;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.Menus;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** What the shown design does: its dispatch, its year and its analyses, under the buttons that size it and report on it. */
final class PlantResults {
    private static final int WEEK_HOURS = 7 * Hours.PER_DAY;

    private final PlantDocument document;
    private final CTabFolder tabs;
    private final Combo period;
    private final ChartCanvas dispatch;
    private final ReportPanel year;
    private final ReportPanel analyses;
    private final LatestTask<AnalysePlant.Result> analysing;
    private final Label analysisState;
    private PlantReport shown;
    private PlantReport analysed;

    PlantResults(Composite parent, PlantDocument document) {
        this.document = document;
        Composite page = Layouts.page(parent);
        addBar(page);
        SubPages pages = new SubPages(page);
        tabs = Layouts.filling(pages.folder());
        Composite hours = Layouts.page(tabs);
        Composite bar = Layouts.bar(hours);
        period = new Combo(bar, SWT.READ_ONLY);
        period.add("First week");
        IntStream.range(0, 12).mapToObj(PlantReport::monthName).forEach(period::add);
        period.add("Whole year");
        period.select(0);
        Layouts.label(bar, "of the year of median wind. Drag to zoom; double-click to see all.");
        dispatch = new ChartCanvas(hours);
        pages.add("Dispatch", hours);
        Composite figures = Layouts.page(tabs);
        year = new ReportPanel(figures);
        pages.add("Year and cost", figures);
        Composite studied = Layouts.page(tabs);
        analysisState = Layouts.paragraph(studied);
        analyses = new ReportPanel(studied);
        pages.add("Analyses", studied);
        period.addListener(SWT.Selection, event -> {
            dispatch.unzoom();
            refresh();
        });
        tabs.addListener(SWT.Selection, event -> refresh());
        analysing = UiThread.latest(page, "Analysing", this::analysed);
        UiThread.follow(page, document, this::refresh, Topic.RESULTS, Topic.RUN);
    }

    private void addBar(Composite page) {
        OperationQueue<SizePlant.Request, SizingRun.Result> sizing = document.searches();
        Composite bar = Layouts.wide(Layouts.grid(page, 4));
        Button size = Layouts.button(bar, "Size", () -> {
            Committer.flush();
            document.search();
        });
        Button stop = Layouts.button(bar, "Stop", sizing::stop);
        Button save = Menus.button(bar, "Save", this::savings, Runnable::run);
        Label state = Layouts.paragraph(bar);
        Runnable refresh = () -> {
            size.setEnabled(!sizing.isRunning());
            stop.setEnabled(sizing.isRunning());
            save.setEnabled(document.results().value().isPresent());
            Layouts.setText(
                    state, sizing.isRunning() ? progress() : sizing.failure().orElseGet(this::ending));
        };
        UiThread.follow(bar, document, refresh, Topic.RESULTS, Topic.RUN);
    }

    private String progress() {
        Objective.Scale scale = SizingRun.scale(document.model().getCurrency());
        Optional<RunProgress> progress = document.searches().progress();
        return progress.map(now -> Text.fixed(100 * now.share(), 0) + " %, best " + scale.text(now.best()))
                .orElse("Starting…");
    }

    private String ending() {
        Optional<String> seconds = document.searches()
                .result()
                .map(found -> Text.fixed(found.record().seconds(), 1));
        return seconds.map(taken -> "Found in " + taken + " s, and added as the design “" + SizingRun.FOUND + "”")
                .orElse("Size searches for the cheapest design.");
    }

    private Map<String, Runnable> savings() {
        PlantReport result = document.results().value().orElseThrow();
        String stem = ReportFiles.stem(result.name());
        Map<String, Runnable> offers = new LinkedHashMap<>();
        offers.put(
                "Report…",
                () -> Dialogs.saveReport(stem, task -> new AnalysePlant().report(analyse(result, task), task)));

        offers.put(
                "Hours as CSV…",
                () -> Dialogs.save(
                        "Save Hours", stem + "-hours", List.of("csv"), file -> ReportFiles.save(result.hours(), file)));
        return offers;
    }

    private void refresh() {
        PlantReport result = document.results().value().orElse(null);
        if (result == null) {
            dispatch.say(document.results().cause().orElse("Simulating…"));
            Stream.of(year, analyses).forEach(panel -> panel.show(new Report("", List.of())));
            analysing.cancel();
            shown = null;
            return;
        }
        int month = period.getSelectionIndex() - 1;
        int[] hours = IntStream.range(0, month < 0 ? WEEK_HOURS : Hours.PER_YEAR)
                .filter(hour -> month < 0 || month == 12 || Hours.month(hour) == month)
                .toArray();
        dispatch.show(
                List.of(System.identityHashCode(result), month),
                () -> PlantCharts.dispatch(result.trace(), hours[0], hours[hours.length - 1] + 1));
        if (result != shown) {
            shown = result;
            year.show(result.report(List.of()));
        }
        // They take seconds, so they are made only while they are looked at.
        if (result != analysed && tabs.getSelectionIndex() == 2) {
            analysed = result;
            Layouts.setText(analysisState, "Analysing…");
            analysing.submit(task -> analyse(result, task));
        }
    }

    private void analysed(Outcome<AnalysePlant.Result> outcome) {
        Layouts.setText(
                analysisState,
                analysing.isBusy() ? "Analysing…" : outcome.cause().orElse("Of the design that is shown."));
        outcome.value().map(AnalysePlant.Result::analyses).ifPresent(analyses::show);
    }

    private static AnalysePlant.Result analyse(PlantReport result, Task task) {
        return new AnalysePlant().run(new AnalysePlant.Request(result, Optional.empty()), task);
    }
}

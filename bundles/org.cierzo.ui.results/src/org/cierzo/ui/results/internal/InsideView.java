package org.cierzo.ui.results.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.tasks.LatestTask;
import org.cierzo.app.tasks.Outcome;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.report.chart.MoneyCharts;
import org.cierzo.report.chart.SearchCharts;
import org.cierzo.report.results.LayoutMap;
import org.cierzo.study.compare.BestLayouts;
import org.cierzo.study.compare.OpenedRun;
import org.cierzo.study.compare.RunComparison;
import org.cierzo.study.records.Generation;
import org.cierzo.study.records.HistoryPoint;
import org.cierzo.study.records.RunRecord;
import org.cierzo.ui.widgets.ChartCanvas;
import org.cierzo.ui.widgets.DocumentView;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.PictureCanvas;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** What went on in the first of the chosen runs. It is read only while the view is on the screen. */
public final class InsideView extends DocumentView {

    private record Inside(OpenedRun run, List<Generation> generations, List<Evaluation> best) {}

    @Override
    protected void build(Composite parent, ParkDocument document) {
        new Pages(parent, DocumentRuns.of(document));
    }

    private static final class Pages {
        private final DocumentRuns runs;
        private final Label message;
        private final CTabFolder tabs;
        private final GenerationBrowser browser;
        private final LinkedMaps best;
        private final LinkedMaps visits;
        private final ChartCanvas diversity;
        private final ChartCanvas counts;
        private final PictureCanvas substrates;
        private final LatestTask<Inside> reading;
        private Optional<OpenedRun> wanted = Optional.empty();

        Pages(Composite parent, DocumentRuns runs) {
            this.runs = runs;
            Composite page = Layouts.column(parent);
            message = Layouts.paragraph(page);
            tabs = Layouts.filling(new CTabFolder(page, SWT.BOTTOM | SWT.FLAT));
            browser = new GenerationBrowser(addPage("Generations"));
            best = new LinkedMaps(addPage("Nine best"));
            visits = new LinkedMaps(addPage("Where it has been"));
            counts = new ChartCanvas(addPage("By count"));
            diversity = new ChartCanvas(addPage("Diversity"));
            substrates = new PictureCanvas(addPage("Substrates"));
            Layouts.filling(substrates.control());
            tabs.setSelection(0);
            tabs.addListener(SWT.Selection, event -> browser.focus());
            reading = UiThread.latest(page, "Reading a run", this::show);
            // A hidden view gets no paint, so this is when it has come back.
            page.addPaintListener(event -> page.getDisplay().asyncExec(this::follow));
            runs.follow(page, this::follow);
            say(runs.hint());
        }

        private Composite addPage(String title) {
            CTabItem item = new CTabItem(tabs, SWT.NONE);
            item.setText(title);
            Composite page = Layouts.page(tabs);
            item.setControl(page);
            return page;
        }

        private void follow() {
            if (tabs.isDisposed() || !tabs.getParent().isVisible()) {
                return;
            }
            Optional<OpenedRun> next = runs.comparison().layouts().map(RunComparison::first);
            if (!next.equals(wanted)) {
                wanted = next;
                reading.cancel();
                next.ifPresent(run -> reading.submit(task -> {
                    List<Generation> generations = run.generations();
                    return new Inside(
                            run, generations, BestLayouts.of(run, generations, task.evaluator(), task.monitor()));
                }));

                say("Opening…");
            }
            if (next.isEmpty()) {
                say(runs.hint());
            }
        }

        private void say(String text) {
            Layouts.setText(message, " " + text);
            Layouts.setShown(message, !text.isEmpty());
            Layouts.setShown(tabs, text.isEmpty());
        }

        private void show(Outcome<Inside> outcome) {
            say(outcome.cause().orElse(""));
            outcome.value().ifPresent(inside -> {
                ParkSnapshot park = inside.run().park();
                List<HistoryPoint> history = inside.run().history();
                List<Evaluation> layouts = inside.best();
                browser.show(park, inside.generations());
                List<LinkedMaps.Panel> panels = new ArrayList<>();
                for (Evaluation layout : layouts) {
                    String title = panels.size() + 1 + ": " + inside.run().describe(layout);
                    panels.add(new LinkedMaps.Panel(
                            title, 0, List.of(title, layouts), () -> LayoutMap.of(layout, layouts)));
                }
                best.show(panels, List.of(park));
                String legend = "The darker, the more turbines have stood there. Rings mark the best layout.";
                Once<LayoutMap> visited = new Once<>(() -> LayoutMap.visits(park, inside.generations()));
                visits.show(List.of(new LinkedMaps.Panel(legend, 0, inside.run(), visited)), List.of(park));
                RunRecord record = inside.run().record();
                if (inside.run().hasCounts()) {
                    counts.show(record, () -> MoneyCharts.counts(record));
                } else {
                    counts.say("A search for value has a curve of value against the count of turbines.");
                }
                diversity.unzoom();
                diversity.show(history, () -> SearchCharts.diversity(history));
                if (SearchCharts.hasSubstrates(history)) {
                    substrates.show(history, SearchCharts.substrates(history));
                } else {
                    substrates.say("This optimiser has no substrates; cro-sl has.");
                }
            });
        }
    }
}

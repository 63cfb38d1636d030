package org.cierzo.ui.results.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.registry.Catalog;
import org.cierzo.report.chart.ConvergenceChart;
import org.cierzo.report.document.ReportFiles;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.plant.SizedRuns;
import org.cierzo.study.records.RunFolder;
import org.cierzo.study.records.Runs;
import org.cierzo.study.run.SizingRun;
import org.cierzo.ui.document.LatestJob;
import org.cierzo.ui.document.PlantDocument;
import org.cierzo.ui.files.Dialogs;
import org.cierzo.ui.widgets.Attempt;
import org.eclipse.swt.widgets.Widget;

/** The sizing runs of one plant, which of them are chosen, and their comparison. For the UI thread alone. */
final class PlantRuns {
    private final PlantDocument document;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final LatestJob<Attempt<List<Runs.Entry>>> listing = new LatestJob<>("Listing runs", this::listed);
    private final LatestJob<Attempt<SizedRuns>> opening = new LatestJob<>("Opening runs", this::opened);
    private List<Runs.Entry> entries = List.of();
    private List<RunFolder> chosen = List.of();
    private Attempt<SizedRuns> opened = Attempt.none();
    private Optional<RunFolder> lastFound = Optional.empty();

    private PlantRuns(PlantDocument document) {
        this.document = document;
        document.listen(this::followSearch);
        followSearch();
    }

    static PlantRuns of(PlantDocument document) {
        return document.attachment(PlantRuns.class, PlantRuns::new);
    }

    /** Calls the listener now, and after each change for as long as the widget lives. */
    void follow(Widget owner, Runnable listener) {
        listeners.add(listener);
        owner.addDisposeListener(event -> listeners.remove(listener));
        listener.run();
    }

    List<Runs.Entry> entries() {
        return entries;
    }

    List<Runs.Entry> chosen() {
        return chosen.stream()
                .flatMap(folder ->
                        entries.stream().filter(entry -> entry.folder().equals(folder)))
                .toList();
    }

    Optional<SizedRuns> comparison() {
        return opened.value();
    }

    /** That of the search that is going on, or else those of the chosen runs. */
    List<ConvergenceChart.Curve> curves() {
        return document.sizing()
                .progress()
                .map(progress -> List.of(new ConvergenceChart.Curve(
                        "Searching",
                        Colours.BLUE,
                        SizingRun.scale(document.plant().getCurrency()),
                        List.of(progress.history()))))
                .or(() -> comparison().map(SizedRuns::curves))
                .orElse(List.of());
    }

    /** What a view says when it has nothing to show. */
    String hint() {
        return opened.cause()
                .orElse(
                        entries.isEmpty()
                                ? "This plant has no runs yet. Start one with Size."
                                : "Select a run, or several with Ctrl or Shift.");
    }

    void choose(List<RunFolder> folders) {
        List<RunFolder> next = Stream.concat(chosen.stream().filter(folders::contains), folders.stream())
                .distinct()
                .toList();
        if (!next.equals(chosen)) {
            chosen = next;
            Catalog catalog = document.catalog();
            opening.submit(
                    monitor -> next.isEmpty()
                            ? Attempt.none()
                            : Attempt.of(() -> SizedRuns.open(next, catalog, Workers.allCores())),
                    Attempt::failed);
        }
    }

    void reload() {
        Path file = document.placeForRuns();
        listing.submit(monitor -> Attempt.of(() -> Runs.of(file)), Attempt::failed);
    }

    /** By their names in a menu. */
    Map<String, Runnable> offered() {
        Map<String, Runnable> offered = new LinkedHashMap<>();
        comparison().ifPresent(sized -> {
            SizedRuns.Sized first = sized.runs().get(0);
            offered.put(
                    "Add the Design to the Plant",
                    () -> document.edit(
                            "Add Design", () -> first.simulation().design().addTo(document.plant(), first.name())));
            offered.put(
                    "Report…",
                    () -> Dialogs.save(
                            "Save Report",
                            "sizing-runs",
                            ReportFiles.ENDINGS,
                            file -> ReportFiles.save(sized.report(), file)));
        });
        offered.putAll(RunActions.labelling(chosen()));
        if (!chosen.isEmpty() && !document.sizing().isRunning()) {
            offered.put("Delete…", () -> RunActions.delete(chosen(), () -> choose(List.of())));
        }
        return RunActions.guarded(offered, this::reload);
    }

    private void followSearch() {
        Optional<RunFolder> found = document.sizing().result().value().map(SizingRun.Result::folder);
        if (found.isPresent() && !found.equals(lastFound)) {
            lastFound = found;
            choose(List.of(found.get()));
            reload();
        }
        listeners.forEach(Runnable::run);
    }

    private void listed(Attempt<List<Runs.Entry>> next) {
        entries = next.value().orElse(List.of());
        listeners.forEach(Runnable::run);
    }

    private void opened(Attempt<SizedRuns> next) {
        opened = next;
        listeners.forEach(Runnable::run);
    }
}

package org.cierzo.ui.results.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.design.evaluation.Evaluator;
import org.cierzo.study.compare.OpenedRun;
import org.cierzo.study.compare.RunComparison;
import org.cierzo.study.records.RunFolder;
import org.cierzo.study.records.Runs;
import org.cierzo.study.run.RunProgress;
import org.cierzo.study.run.RunResult;
import org.cierzo.ui.document.LatestJob;
import org.cierzo.ui.document.Optimisation;
import org.cierzo.ui.document.ParkDocument;
import org.cierzo.ui.document.Topic;
import org.cierzo.ui.widgets.Attempt;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.widgets.Widget;

/** The runs of one park, which of them are chosen, and their comparison. For the UI thread alone. */
final class ParkRuns {

    private static final int MOST_OPENED = 50;

    /** The runs that have opened, and why any others have not. */
    private record Opened(Optional<RunComparison> comparison, List<String> causes) {
        static final Opened NONE = new Opened(Optional.empty(), List.of());
    }

    private final ParkDocument document;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final LatestJob<Attempt<List<Runs.Entry>>> listing = new LatestJob<>("Listing runs", this::listed);
    private final LatestJob<Opened> opening = new LatestJob<>("Opening runs", this::opened);

    /** An entry changes with its record, so a run that goes on is opened again. */
    private final Map<Runs.Entry, OpenedRun> cache = new ConcurrentHashMap<>();

    private Attempt<List<Runs.Entry>> entries = Attempt.none();
    private List<RunFolder> chosen = List.of();
    private Opened opened = Opened.NONE;
    private boolean alike;
    private boolean wasRunning;

    /** The runs that have ended since the queue was last empty. They are chosen when it is empty again. */
    private final List<RunFolder> fresh = new ArrayList<>();

    private ParkRuns(ParkDocument document) {
        this.document = document;
        document.listen(topic -> {
            if (topic == Topic.RUN) {
                followSearch();
            }
        });
    }

    static ParkRuns of(ParkDocument document) {
        return document.attachment(ParkRuns.class, ParkRuns::new);
    }

    /** Calls the listener now, and after each change for as long as the widget lives. */
    void follow(Widget owner, Runnable listener) {
        listeners.add(listener);
        owner.addDisposeListener(event -> listeners.remove(listener));
        listener.run();
    }

    Evaluator evaluator() {
        return new Evaluator(document.catalog(), Workers.allCores());
    }

    List<Runs.Entry> entries() {
        return entries.value().orElse(List.of());
    }

    /** In the order in which they were chosen. */
    List<Runs.Entry> chosen() {
        return chosen.stream()
                .flatMap(folder ->
                        entries().stream().filter(entry -> entry.folder().equals(folder)))
                .toList();
    }

    Optional<RunComparison> comparison() {
        return opened.comparison();
    }

    /** The search that is going on, if no run is chosen. */
    Optional<RunProgress> live() {
        return document.optimisation()
                .progress()
                .filter(any -> document.optimisation().isRunning() && chosen.isEmpty());
    }

    List<String> troubles() {
        return Stream.concat(entries.cause().stream(), opened.causes().stream()).toList();
    }

    /** What a view says when it has nothing to show. */
    String hint() {
        if (opening.isBusy()) {
            return "Opening…";
        }
        return entries().isEmpty()
                ? "This park has no runs yet. Start one with New Run."
                : "Select a run, or several with Ctrl or Shift.";
    }

    /** Those that were chosen before keep their places, so the first stays the one that others are compared with. */
    void choose(List<RunFolder> folders) {
        List<RunFolder> next = Stream.concat(chosen.stream().filter(folders::contains), folders.stream())
                .distinct()
                .toList();
        if (!next.equals(chosen)) {
            chosen = next;
            alike = false;
            open();
        }
    }

    void scoreAlike(boolean wanted) {
        alike = wanted;
        open();
    }

    void reload() {
        Path file = document.storage().placeForRuns();
        listing.submit(monitor -> Attempt.of(() -> Runs.of(file)), Attempt::failed);
    }

    private void followSearch() {
        Optimisation search = document.optimisation();
        if (search.isRunning() && !wasRunning) {
            fresh.clear();
            choose(List.of());
        }
        search.result()
                .map(RunResult::folder)
                .filter(folder -> search.isRunning() && !fresh.contains(folder))
                .ifPresent(fresh::add);
        if (wasRunning && !search.isRunning()) {
            chosen = chosen.isEmpty() ? List.copyOf(fresh) : chosen;
            open();
            reload();
        }
        wasRunning = search.isRunning();
        changed();
    }

    private void listed(Attempt<List<Runs.Entry>> next) {
        if (!next.equals(entries)) {
            List<Runs.Entry> before = chosen();
            entries = next;
            if (!before.equals(chosen())) {
                open();
            }
            changed();
        }
    }

    private void open() {
        List<Runs.Entry> wanted = chosen();
        boolean rescore = alike;
        Evaluator evaluator = evaluator();
        cache.keySet().retainAll(wanted);
        opening.cancel();
        if (wanted.isEmpty()) {
            opened = Opened.NONE;
        } else {
            opening.submit(
                    monitor -> read(wanted, rescore, evaluator, monitor),
                    cause -> new Opened(Optional.empty(), List.of(cause)));
        }
        changed();
    }

    private Opened read(List<Runs.Entry> wanted, boolean rescore, Evaluator evaluator, IProgressMonitor monitor) {
        List<OpenedRun> runs = new ArrayList<>();
        List<String> causes = new ArrayList<>(
                wanted.size() > MOST_OPENED
                        ? List.of("Only the first " + MOST_OPENED + " runs are compared.")
                        : List.of());
        for (Runs.Entry entry : wanted.subList(0, Math.min(MOST_OPENED, wanted.size()))) {
            Attempt<OpenedRun> attempt = monitor.isCanceled()
                    ? Attempt.none()
                    : Attempt.of(() -> Optional.ofNullable(cache.get(entry))
                            .orElseGet(() -> OpenedRun.of(entry.folder(), evaluator, monitor)));
            attempt.value().ifPresent(run -> {
                cache.put(entry, run);
                runs.add(run);
            });
            attempt.cause().ifPresent(causes::add);
        }
        if (runs.isEmpty()) {
            return new Opened(Optional.empty(), causes);
        }
        RunComparison plain = RunComparison.of(runs, evaluator.catalog());
        Attempt<RunComparison> scored = Attempt.of(() -> rescore ? plain.alike(evaluator, monitor) : plain);
        scored.cause().ifPresent(causes::add);
        return new Opened(Optional.of(scored.value().orElse(plain)), causes);
    }

    private void opened(Opened next) {
        opened = next;
        changed();
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }
}

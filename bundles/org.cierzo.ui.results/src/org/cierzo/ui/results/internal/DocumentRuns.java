package org.cierzo.ui.results.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.app.documents.Document;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.app.runs.CompareRuns;
import org.cierzo.app.tasks.LatestTask;
import org.cierzo.app.tasks.Outcome;
import org.cierzo.study.records.RunFolder;
import org.cierzo.study.records.Runs;
import org.cierzo.study.run.RunProgress;
import org.cierzo.study.run.RunResult;
import org.cierzo.study.run.SizingRun;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.swt.widgets.Widget;

/** The runs of one park or plant, which of them are chosen, and their comparison. Its changes come as {@link Topic#RUN}. */
final class DocumentRuns {
    private static final int MOST_OPENED = 50;

    private final Document<?> document;
    private final LatestTask<List<Runs.Entry>> listing =
            new LatestTask<>("Listing runs", UiThread.executor(), this::listed);
    private final LatestTask<CompareRuns.Result> opening =
            new LatestTask<>("Opening runs", UiThread.executor(), this::opened);
    /** The runs that have ended since the queue was last empty. They are chosen when it is empty again. */
    private final List<RunFolder> fresh = new ArrayList<>();

    private Outcome<List<Runs.Entry>> entries = Outcome.none();
    private List<RunFolder> chosen = List.of();
    private Outcome<CompareRuns.Result> opened = Outcome.none();
    private boolean alike;
    private boolean wasRunning;

    private DocumentRuns(Document<?> document) {
        this.document = document;
        if (!document.searches().isRunning()) {
            chosen = lastFound().stream().toList();
        }
        document.listen(topic -> {
            if (topic == Topic.RUN) {
                followSearch();
            }
        });
    }

    static DocumentRuns of(Document<?> document) {
        return document.attachment(DocumentRuns.class, () -> new DocumentRuns(document));
    }

    /** Calls the listener now, and after each change for as long as the widget lives. */
    void follow(Widget owner, Runnable listener) {
        UiThread.follow(owner, document, listener, Topic.RUN);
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

    CompareRuns.Result comparison() {
        return opened.value().orElse(CompareRuns.Result.NONE);
    }

    /** The search that is going on, if no run is chosen. */
    Optional<RunProgress> live() {
        return document.searches().progress().filter(any -> document.searches().isRunning() && chosen.isEmpty());
    }

    List<String> troubles() {
        return Stream.concat(
                        Stream.of("Only the first " + MOST_OPENED + " runs are compared.")
                                .filter(any -> chosen.size() > MOST_OPENED),
                        Stream.concat(Stream.of(entries, opened), comparison().failures().stream())
                                .flatMap(outcome -> outcome.cause().stream()))
                .toList();
    }

    /** What a view says when it has nothing to show. */
    String hint() {
        if (opening.isBusy()) {
            return "Opening…";
        }
        String none = document instanceof ParkDocument
                ? "This park has no runs yet. Start one with New Run."
                : "This plant has no runs yet. Start one with Size.";
        return entries().isEmpty() ? none : "Select a run, or several with Ctrl or Shift.";
    }

    /** Those that were chosen before keep their places, so the first stays the one that others are compared with. */
    void choose(List<RunFolder> folders) {
        List<RunFolder> next = Stream.concat(chosen.stream().filter(folders::contains), folders.stream())
                .distinct()
                .toList();
        if (!next.equals(chosen)) {
            chosen = next;
            scoreAlike(false);
        }
    }

    boolean isAlike() {
        return alike;
    }

    void scoreAlike(boolean wanted) {
        alike = wanted;
        open();
    }

    void reload() {
        Path file = document.storage().placeForRuns();
        listing.submit(task -> Runs.of(file));
    }

    private Optional<RunFolder> lastFound() {
        return document.searches()
                .result()
                .map(result ->
                        result instanceof RunResult layout ? layout.folder() : ((SizingRun.Result) result).folder());
    }

    private void followSearch() {
        boolean running = document.searches().isRunning();
        boolean changed = running != wasRunning;
        wasRunning = running;
        if (changed && running) {
            fresh.clear();
            choose(List.of());
        }
        lastFound().filter(folder -> running && !fresh.contains(folder)).ifPresent(fresh::add);
        if (changed && !running) {
            chosen = chosen.isEmpty() ? List.copyOf(fresh) : chosen;
            open();
            reload();
        }
    }

    private void listed(Outcome<List<Runs.Entry>> next) {
        if (!next.equals(entries)) {
            List<Runs.Entry> before = chosen();
            entries = next;
            if (!before.equals(chosen())) {
                open();
            }
            document.fire(Topic.RUN);
        }
    }

    private void open() {
        List<Runs.Entry> wanted = chosen().stream().limit(MOST_OPENED).toList();
        CompareRuns.Request request =
                new CompareRuns.Request(wanted, alike, comparison().opened());
        opening.cancel();
        if (wanted.isEmpty()) {
            opened = Outcome.none();
        } else {
            opening.submit(task -> new CompareRuns().run(request, task));
        }
        document.fire(Topic.RUN);
    }

    private void opened(Outcome<CompareRuns.Result> next) {
        opened = next;
        document.fire(Topic.RUN);
    }
}

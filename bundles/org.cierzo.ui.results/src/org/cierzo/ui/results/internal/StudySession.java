package org.cierzo.ui.results.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cierzo.app.operations.OperationQueue;
import org.cierzo.app.runs.RunStudy;
import org.cierzo.app.tasks.LatestTask;
import org.cierzo.core.InputException;
import org.cierzo.report.document.Report;
import org.cierzo.report.results.StudyReport;
import org.cierzo.ui.widgets.Memory;
import org.cierzo.ui.widgets.Notice;
import org.cierzo.ui.widgets.UiThread;

/** The study that is open in the workbench. It belongs to no park, and goes on when its view is hidden. */
final class StudySession {

    static final StudySession ONLY = new StudySession();

    private static final String LAST_FILE = "study";

    private final OperationQueue<RunStudy.Request, StudyReport> queue =
            new OperationQueue<>(new RunStudy(), UiThread.executor(), this::summed, () -> this.listener.run());
    private final LatestTask<Report> reporting =
            new LatestTask<>("Reporting on a study", UiThread.executor(), LatestTask.values(this::reported));
    private Runnable listener = () -> {};
    private Optional<Report> report = Optional.empty();

    private StudySession() {}

    /** The first listener finds the study that was open last time. */
    void follow(Runnable next) {
        listener = next;
        if (file().isEmpty()) {
            Memory.get(LAST_FILE).stream()
                    .map(Path::of)
                    .filter(Files::isRegularFile)
                    .forEach(this::open);
        }
        listener.run();
    }

    OperationQueue<?, ?> queue() {
        return queue;
    }

    Optional<Path> file() {
        return queue.request().map(RunStudy.Request::file);
    }

    String state() {
        if (queue.isRunning()) {
            return file().orElseThrow().getFileName() + ": " + (queue.status().isEmpty() ? "opening…" : queue.status());
        }
        return queue.failure()
                .map(Notice::worded)
                .or(() -> queue.result().map(summed -> summed.results().study().name() + ": " + summed.state()))
                .orElse("A study runs every combination of some parks, wake models, optimisers, settings and seeds.");
    }

    /** It stays while the same study runs again. */
    Optional<Report> report() {
        return report;
    }

    /** Reads the file anew, and sums up the runs that there are. */
    void open(Path next) {
        start(new RunStudy.Request(next, false, Optional.empty()));
    }

    /** Makes the runs that are missing. */
    void run(Optional<String> sparkMaster) {
        start(new RunStudy.Request(file().orElseThrow(), true, sparkMaster));
    }

    private void start(RunStudy.Request request) {
        if (queue.isRunning()) {
            throw new InputException("stop the study that is running first");
        }
        reporting.cancel();
        report = report.filter(any -> file().equals(Optional.of(request.file())));
        Memory.put(LAST_FILE, List.of(request.file().toString()));
        queue.enqueue(request);
    }

    private void summed(RunStudy.Request request, StudyReport result) {
        reporting.submit(task -> new RunStudy().report(result, task));
    }

    private void reported(Report made) {
        report = Optional.of(made);
        listener.run();
    }
}

package org.cierzo.ui.results.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cierzo.core.InputException;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.registry.Catalog;
import org.cierzo.report.document.Report;
import org.cierzo.report.results.StudyReport;
import org.cierzo.study.batch.CaseRunner;
import org.cierzo.study.batch.StudyCase;
import org.cierzo.study.batch.StudyFile;
import org.cierzo.study.batch.StudyResults;
import org.cierzo.study.batch.StudyRun;
import org.cierzo.study.cluster.SparkCluster;
import org.cierzo.study.run.RunControl;
import org.cierzo.ui.files.Memory;
import org.cierzo.ui.widgets.Attempt;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/** The study that is open in the workbench. It belongs to no park, and goes on when its view is hidden. */
final class StudySession {

    static final StudySession ONLY = new StudySession();

    private static final String LAST_FILE = "study";

    private final Display display = Display.getCurrent();
    private Runnable listener = () -> {};
    private Optional<Path> file = Optional.empty();
    private RunControl control = new RunControl();
    private boolean busy;
    private String state = "A study runs every combination of some parks, wake models, optimisers, settings and seeds.";
    private Attempt<Report> report = Attempt.none();

    private StudySession() {}

    /** The first listener finds the study that was open last time. */
    void follow(Runnable next) {
        listener = next;
        if (file.isEmpty()) {
            Memory.get(LAST_FILE).stream()
                    .map(Path::of)
                    .filter(last -> last.toFile().isFile())
                    .forEach(last -> open(last, false));
        }
        listener.run();
    }

    Optional<Path> file() {
        return file;
    }

    boolean isBusy() {
        return busy;
    }

    String state() {
        return report.cause().orElse(state);
    }

    Attempt<Report> report() {
        return report;
    }

    /** Reads the file anew, makes the runs that are missing if asked to, and sums up. */
    void open(Path next, boolean run) {
        open(next, run, Optional.empty());
    }

    void runOnSpark(String master) {
        open(file.orElseThrow(), true, Optional.of(master));
    }

    private void open(Path next, boolean run, Optional<String> sparkMaster) {
        if (busy) {
            throw new InputException("stop the study that is running first");
        }
        report = file.equals(Optional.of(next)) ? new Attempt<>(report.value(), Optional.empty()) : Attempt.none();
        file = Optional.of(next);
        Memory.put(LAST_FILE, List.of(next.toString()));
        busy = true;
        state = "Opening " + next.getFileName() + "…";
        RunControl own = new RunControl();
        control = own;
        Job.createSystem("Study", (ICoreRunnable) monitor -> {
                    try {
                        Attempt<Report> made = Attempt.of(() -> work(next, run, sparkMaster, own));
                        publish(() -> report = made);
                    } finally {
                        publish(() -> busy = false);
                    }
                })
                .schedule();
        listener.run();
    }

    void stop() {
        control.stop();
    }

    private Report work(Path source, boolean run, Optional<String> sparkMaster, RunControl own) {
        Catalog catalog = Catalog.installed();
        StudyRun study = new StudyRun(StudyFile.read(source, catalog), source, catalog);
        String name = study.study().name() + ": ";
        if (run) {
            Consumer<StudyRun.Progress> shown = progress -> publish(() -> state = name + progress.describe());
            sparkMaster.ifPresentOrElse(
                    master -> SparkCluster.run(study, master, own, shown),
                    () -> catalog.holding(
                            study.pending().stream().map(StudyCase::overrides).toList(), () -> {
                                study.run(CaseRunner.local(catalog), Workers.allCores(), own, shown);
                                return study;
                            }));
        }
        publish(() -> state = name + "summing up…");
        StudyReport results =
                new StudyReport(StudyResults.of(study, catalog, Workers.allCores(), new NullProgressMonitor()));
        publish(() -> state = name + results.state());
        return results.report();
    }

    private void publish(Runnable change) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                change.run();
                listener.run();
            });
        }
    }
}

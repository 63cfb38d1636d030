package org.cierzo.ui.document;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cierzo.core.InputException;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.registry.ContributionException;
import org.cierzo.core.support.Parks;
import org.cierzo.core.support.Text;
import org.cierzo.core.support.Workers;
import org.cierzo.design.Objective;
import org.cierzo.study.Budget;
import org.cierzo.study.LayoutRun;
import org.cierzo.study.RunControl;
import org.cierzo.study.RunProgress;
import org.cierzo.study.RunRequest;
import org.cierzo.study.RunResult;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/** A document's layout search: the one that runs in the background, or the last that has ended. */
public final class Optimisation {
    private final ParkDocument document;
    private final Display display = Display.getCurrent();
    private RunControl control = new RunControl();
    private RunRequest request = new RunRequest(Objective.AEP, Budget.DEFAULT, RunRequest.DEFAULT_SEED);
    private boolean running;
    private ParkSnapshot start;
    private RunProgress progress;
    private RunResult result;
    private String failure;
    private boolean offered;

    Optimisation(ParkDocument document) {
        this.document = document;
    }

    /** What the next search will be asked for. */
    public RunRequest request() {
        return request;
    }

    public void setRequest(RunRequest next) {
        request = next;
    }

    public boolean isRunning() {
        return running;
    }

    public Optional<RunProgress> progress() {
        return Optional.ofNullable(progress);
    }

    public Optional<RunResult> result() {
        return Optional.ofNullable(result);
    }

    public Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    /** The best layout so far, until it is applied or dismissed. */
    public List<Position> proposal() {
        return offered ? progress().map(RunProgress::bestLayout).orElse(List.of()) : List.of();
    }

    public boolean canApply() {
        return result != null
                && !result.after().park().positions().equals(document.snapshot().positions());
    }

    /** True if the park has been edited since the search began, so that the result may no longer suit it. */
    public boolean isStale() {
        return !start.equals(document.snapshot());
    }

    public void start() {
        LayoutRun run = new LayoutRun(
                document.copy(), document.storage().placeForRuns(), request, document.catalog(), Workers.allCores());
        start = document.snapshot();
        RunControl own = new RunControl();
        control = own;
        progress = null;
        result = null;
        failure = null;
        running = true;
        offered = true;
        Job.createSystem("Optimising", (ICoreRunnable) monitor -> search(run, own))
                .schedule();
        document.fire(Topic.RUN);
    }

    /** The best layout so far becomes the result. */
    public void stop() {
        control.stop();
    }

    public boolean isPaused() {
        return running && control.isPaused();
    }

    public void setPaused(boolean paused) {
        control.setPaused(paused);
        document.fire(Topic.RUN);
    }

    /** Moves the turbines that are still there and still free, in one undoable step. */
    public void apply() {
        Map<String, Position> best = result.after().park().turbines().stream()
                .filter(TurbineData::isMovable)
                .collect(Collectors.toMap(TurbineData::id, TurbineData::position));
        document.edit(
                "Apply Layout",
                park -> park.getTurbines().stream()
                        .filter(turbine ->
                                best.containsKey(turbine.getId()) && !turbine.isLocked() && !turbine.isNeighbour())
                        .forEach(turbine -> Parks.place(turbine, best.get(turbine.getId()))));
        dismiss();
    }

    /** Takes the proposal off the map. */
    public void dismiss() {
        offered = false;
        document.fire(Topic.RUN);
    }

    private void search(LayoutRun run, RunControl own) {
        try {
            RunResult outcome = run.run(own, next -> publish(() -> progress = next));
            publish(() -> result = outcome);
        } catch (InputException | ContributionException e) {
            publish(() -> failure = Text.capitalised(e.getMessage()));
        } finally {
            publish(() -> running = false);
        }
    }

    private void publish(Runnable change) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                change.run();
                document.fire(Topic.RUN);
            });
        }
    }
}

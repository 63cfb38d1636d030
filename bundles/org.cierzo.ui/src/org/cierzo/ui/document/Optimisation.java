package org.cierzo.ui.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cierzo.core.InputException;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.registry.ContributionException;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.model.Park;
import org.cierzo.study.records.Budget;
import org.cierzo.study.records.RunRequest;
import org.cierzo.study.run.LayoutRun;
import org.cierzo.study.run.RunControl;
import org.cierzo.study.run.RunProgress;
import org.cierzo.study.run.RunResult;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/** A document's layout searches: those that wait, and the one that runs in the background or has ended last. */
public final class Optimisation {

    /** A search as it was asked for. Later edits leave it alone. */
    public record Order(ParkSnapshot start, RunRequest request) {}

    private record Waiting(Order order, LayoutRun run) {}

    private final ParkDocument document;
    private final Display display = Display.getCurrent();
    private final Deque<Waiting> queue = new ArrayDeque<>();
    private RunControl control = new RunControl();
    private RunRequest request = new RunRequest(Objective.AEP, Budget.DEFAULT, RunRequest.DEFAULT_SEED);
    private boolean running;
    private Order order;
    private RunProgress progress;
    private RunResult result;
    private String failure;
    private boolean offered;

    Optimisation(ParkDocument document) {
        this.document = document;
    }

    /** What {@link #start} asks for. */
    public RunRequest request() {
        return request;
    }

    public void setRequest(RunRequest next) {
        request = next;
    }

    public boolean isRunning() {
        return running;
    }

    public int waiting() {
        return queue.size();
    }

    public Optional<Order> order() {
        return Optional.ofNullable(order);
    }

    public Optional<RunProgress> progress() {
        return Optional.ofNullable(progress);
    }

    public Optional<RunResult> result() {
        return Optional.ofNullable(result);
    }

    /** The latest since the queue was last empty. */
    public Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    /** The best layout so far, until it is applied or dismissed. */
    public List<Position> proposal() {
        return offered ? progress().map(RunProgress::bestLayout).orElse(List.of()) : List.of();
    }

    public boolean canApply() {
        Function<ParkSnapshot, List<?>> design =
                park -> order.request().objective().isMoney()
                        ? List.of(Set.copyOf(park.turbines()), park.infrastructure())
                        : park.positions();
        return result != null && !design.apply(result.after().park()).equals(design.apply(document.snapshot()));
    }

    /** Of the search that runs or has ended last, or else of the next. */
    public Objective.Scale scale() {
        return order().map(Order::request)
                .orElse(request)
                .objective()
                .scale(document.snapshot().currency());
    }

    /** Searches the park as it is. */
    public void start() {
        enqueue(document.copy(), request);
    }

    /** The run is recorded among the document's, whichever park it starts from. */
    public void enqueue(Park park, RunRequest wanted) {
        queue.add(new Waiting(
                new Order(Snapshots.of(park), wanted),
                new LayoutRun(
                        park, document.storage().placeForRuns(), wanted, document.catalog(), Workers.allCores())));
        if (!running) {
            failure = null;
            startNext();
        }
        document.fire(Topic.RUN);
    }

    /** The best layout so far becomes the result, and the next search begins. */
    public void stop() {
        control.stop();
    }

    public void clearQueue() {
        queue.clear();
        document.fire(Topic.RUN);
    }

    public boolean isPaused() {
        return running && control.isPaused();
    }

    public void setPaused(boolean paused) {
        control.setPaused(paused);
        document.fire(Topic.RUN);
    }

    /** Takes the proposal off the map. */
    public void dismiss() {
        offered = false;
        document.fire(Topic.RUN);
    }

    private void startNext() {
        Waiting next = queue.poll();
        running = next != null;
        if (running) {
            RunControl own = new RunControl();
            control = own;
            order = next.order();
            progress = null;
            result = null;
            offered = true;
            Job.createSystem("Optimising", (ICoreRunnable) monitor -> search(next.run(), own))
                    .schedule();
        }
    }

    private void search(LayoutRun run, RunControl own) {
        try {
            RunResult outcome = run.run(own, next -> publish(() -> progress = next));
            publish(() -> result = outcome);
        } catch (OperationCanceledException e) {
            publish(() -> failure = "Stopped before there was a result");
        } catch (InputException | ContributionException e) {
            publish(() -> failure = Text.capitalised(e.getMessage()));
        } finally {
            publish(this::startNext);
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

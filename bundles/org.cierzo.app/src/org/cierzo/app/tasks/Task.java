package org.cierzo.app.tasks;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cierzo.core.concurrent.LongWork;
import org.cierzo.core.concurrent.Watchdog;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Evaluator;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.study.run.RunControl;
import org.cierzo.study.run.RunProgress;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;

/** One piece of long work. It gives the work a catalogue and workers, passes on its progress, and lets any thread pause or stop it. */
public final class Task {
    private static final int TICKS = 1000;

    /**
     * What a task is at.
     *
     * @param share of the work that is done, from 0 to 1, if that is known
     * @param search present while a search runs
     */
    public record Progress(String text, OptionalDouble share, Optional<RunProgress> search) {}

    private final Catalog catalog;
    private final Workers workers;
    private final RunControl control = new RunControl();
    private final IProgressMonitor monitor = new NullProgressMonitor();
    private volatile Consumer<Progress> listener;
    private boolean keepsBest;

    /** The listener is called on the task's threads. */
    public Task(Catalog catalog, Workers workers, Consumer<Progress> listener) {
        this.catalog = catalog;
        this.workers = workers;
        this.listener = listener;
    }

    /** With the plug-ins of this moment, on all cores. */
    public Task(Consumer<Progress> listener) {
        this(Catalog.installed(), Workers.allCores(), listener);
    }

    public Catalog catalog() {
        return catalog;
    }

    public Workers workers() {
        return workers;
    }

    public Evaluator evaluator() {
        return new Evaluator(catalog, workers);
    }

    /** A search follows this to pause, and to end early. */
    public RunControl control() {
        return control;
    }

    /** Cancelled once the result is no longer wanted. */
    public IProgressMonitor monitor() {
        return monitor;
    }

    /** A search sets it, so that a stop asks for the best so far and does not give the work up. */
    public synchronized void setKeepsBest(boolean keeps) {
        keepsBest = keeps;
        monitor.setCanceled(!keeps && monitor.isCanceled());
    }

    /** Returns true if the task will still end with its best. */
    public synchronized boolean stop() {
        control.stop();
        monitor.setCanceled(!keepsBest);
        return keepsBest;
    }

    public void report(String text, OptionalDouble share) {
        listener.accept(new Progress(text, share, Optional.empty()));
    }

    public void report(RunProgress search, Objective.Scale scale) {
        String text = Text.format(
                "%3.0f %%  %5.1f s  %s  best %s",
                100 * search.share(),
                search.seconds(),
                Text.count(search.evaluations(), "evaluation"),
                scale.text(search.best()));
        listener.accept(new Progress(text, OptionalDouble.of(search.share()), Optional.of(search)));
    }

    /** Runs work as a job that the Progress view shows and can stop. The outcome comes exactly once, whatever the work throws. */
    public <R> CompletableFuture<Outcome<R>> schedule(String name, Function<Task, R> work) {
        CompletableFuture<Outcome<R>> outcome = new CompletableFuture<>();
        Job job = new Job(name) {
            @Override
            protected IStatus run(IProgressMonitor shown) {
                listener = listener.andThen(mirror(name, shown));
                outcome.complete(
                        LongWork.followed(stage -> report(stage, OptionalDouble.empty()), () -> perform(name, work)));
                return Status.OK_STATUS;
            }

            @Override
            protected void canceling() {
                stop();
            }
        };
        // A job that is cancelled while it waits never runs.
        job.addJobChangeListener(IJobChangeListener.onDone(event -> outcome.complete(Outcome.none())));
        job.schedule();
        return outcome;
    }

    /** Waits for work, unless it is cancelled or a plug-in hangs in it. */
    <R> Outcome<R> perform(String name, Function<Task, R> work) {
        try {
            return Outcome.of(() ->
                    Watchdog.abandonable(() -> LongWork.cancellable(monitor::isCanceled, () -> work.apply(this))));
        } catch (RuntimeException | Error e) {
            ILog.of(Task.class).error(name + " has failed", e);
            return Outcome.failed(e);
        }
    }

    /** The bar has no length until the work knows its share. */
    private static Consumer<Progress> mirror(String name, IProgressMonitor shown) {
        AtomicInteger worked = new AtomicInteger(-1);
        return progress -> {
            progress.share().ifPresent(share -> {
                if (worked.compareAndSet(-1, 0)) {
                    shown.beginTask(name, TICKS);
                }
                int ticks = (int) (TICKS * share);
                shown.worked(Math.max(0, ticks - worked.getAndAccumulate(ticks, Math::max)));
            });
            shown.subTask(progress.text());
        };
    }
}

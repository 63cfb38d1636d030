package org.cierzo.ui.document;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cierzo.core.concurrent.Watchdog;
import org.cierzo.core.registry.ContributionException;
import org.cierzo.core.text.Text;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/** Background work of which only the latest request matters. Use it on the UI thread, where its results arrive too. */
public final class LatestJob<T> {
    private record Request<T>(
            Function<IProgressMonitor, T> work, Function<String, Optional<T>> failure, IProgressMonitor monitor) {}

    private final Display display = Display.getCurrent();
    private final AtomicReference<Request<T>> waiting = new AtomicReference<>();
    private final Consumer<T> receiver;
    private final Job job;
    private IProgressMonitor monitor = new NullProgressMonitor();
    private Request<T> awaited;

    public LatestJob(String name, Consumer<T> receiver) {
        this.receiver = receiver;
        job = Job.createSystem(name, (ICoreRunnable) ignored -> runWaiting());
        job.setPriority(Job.INTERACTIVE);
    }

    /** Replaces a request that has not started. One that has still delivers, so a stream of requests shows progress. */
    public void submit(Function<IProgressMonitor, T> work) {
        enqueue(work, cause -> Optional.empty());
    }

    /** For a receiver that would otherwise keep a stale result: if the work throws, it gets what is made of the cause. */
    public void submit(Function<IProgressMonitor, T> work, Function<String, T> failure) {
        enqueue(work, failure.andThen(Optional::of));
    }

    private void enqueue(Function<IProgressMonitor, T> work, Function<String, Optional<T>> failure) {
        awaited = new Request<>(work, failure, monitor);
        waiting.set(awaited);
        job.schedule();
    }

    /** No earlier request will deliver. */
    public void cancel() {
        waiting.set(null);
        monitor.setCanceled(true);
        monitor = new NullProgressMonitor();
        awaited = null;
    }

    public boolean isBusy() {
        return awaited != null;
    }

    private void runWaiting() {
        Request<T> request = waiting.getAndSet(null);
        if (request == null) {
            return;
        }
        Optional<T> result = outcome(request);
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!request.monitor().isCanceled()) {
                    awaited = awaited == request ? null : awaited;
                    result.ifPresent(receiver);
                }
            });
        }
    }

    private Optional<T> outcome(Request<T> request) {
        try {
            return Optional.of(Watchdog.abandonable(() -> request.work().apply(request.monitor())));
        } catch (OperationCanceledException e) {
            return Optional.empty();
        } catch (ContributionException e) {
            ILog.of(LatestJob.class).warn(e.getMessage());
            return request.failure().apply(Text.capitalised(e.getMessage()));
        } catch (RuntimeException | Error e) {
            ILog.of(LatestJob.class).error(job.getName() + " has failed", e);
            return request.failure().apply(job.getName() + " has failed: " + e);
        }
    }
}

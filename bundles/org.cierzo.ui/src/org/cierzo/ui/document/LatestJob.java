package org.cierzo.ui.document;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cierzo.core.registry.ContributionException;
import org.cierzo.core.support.Watchdog;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/** Background work of which only the latest request matters. Use it on the UI thread, where its results arrive too. */
public final class LatestJob<T> {
    private record Request<T>(Function<IProgressMonitor, T> work, IProgressMonitor monitor) {}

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
        awaited = new Request<>(work, monitor);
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
        T result;
        try {
            result = Watchdog.abandonable(() -> request.work().apply(request.monitor()));
        } catch (ContributionException e) {
            // The park's problems name the plug-in. Here, later requests must go on.
            ILog.of(LatestJob.class).warn(e.getMessage());
            display.asyncExec(() -> awaited = awaited == request ? null : awaited);
            return;
        }
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!request.monitor().isCanceled()) {
                    awaited = awaited == request ? null : awaited;
                    receiver.accept(result);
                }
            });
        }
    }
}

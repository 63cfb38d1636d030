package org.cierzo.ui.document;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.cierzo.core.concurrent.LongWork;
import org.cierzo.core.concurrent.Watchdog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Waits for file work on another thread. The window goes on painting, and takes no input meanwhile. */
public final class Busy {
    /** Shorter than the wait after which the workbench opens its own dialog. */
    private static final long QUICK_MS = 600;

    private static final long POLL_MS = 100;

    private Busy() {}

    /** For work that must reach its end, such as saving. If it is slow, a dialog shows, whose Cancel is greyed out. */
    public static <T> T call(Supplier<T> work) {
        return await(work, Optional.empty());
    }

    /**
     * For work that changes nothing. If it is slow, a dialog shows its stage, and offers to give it up.
     *
     * @throws OperationCanceledException if the user cancels
     */
    public static <T> T cancellable(Supplier<T> work) {
        AtomicBoolean cancelled = new AtomicBoolean();
        T result = await(work, Optional.of(cancelled));
        if (cancelled.get()) {
            throw new OperationCanceledException();
        }
        return result;
    }

    /** The same for work whose last step writes a file. Once that is written, Cancel has come too late. */
    public static <T> T cancellableUntilWritten(Supplier<T> work) {
        return await(work, Optional.of(new AtomicBoolean()));
    }

    /** The workbench's own dialog always offers Cancel, and would not open over another one, such as that of an import. */
    private static <T> T await(Supplier<T> work, Optional<AtomicBoolean> cancel) {
        AtomicBoolean cancelled = cancel.orElseGet(AtomicBoolean::new);
        AtomicReference<String> stage = new AtomicReference<>("");
        CompletableFuture<T> task = CompletableFuture.supplyAsync(
                () -> LongWork.followed(
                        stage::set, () -> LongWork.cancellable(cancelled::get, () -> Watchdog.abandonable(work))),
                waiter -> new Thread(waiter, "cierzo-busy").start());
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> endsWithin(task, QUICK_MS));
            if (!task.isDone()) {
                new ProgressMonitorDialog(Display.getCurrent().getActiveShell())
                        .run(true, cancel.isPresent(), monitor -> {
                            monitor.beginTask("Working", IProgressMonitor.UNKNOWN);
                            for (boolean ended = false; !ended; ) {
                                ended = endsWithin(task, POLL_MS);
                                monitor.subTask(stage.get());
                                // Esc cancels the monitor even where the button is greyed out.
                                cancelled.set(cancel.isPresent() && monitor.isCanceled());
                            }
                        });
            }
        } catch (InvocationTargetException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
        return Watchdog.outcome(task);
    }

    private static boolean endsWithin(CompletableFuture<?> task, long limitMs) {
        return task.handle((result, failure) -> true)
                .completeOnTimeout(false, limitMs, TimeUnit.MILLISECONDS)
                .join();
    }
}

package org.cierzo.ui.document;

import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.cierzo.core.support.LongWork;
import org.cierzo.core.support.Watchdog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Waits for file work on another thread. The window goes on painting, and takes no input meanwhile. */
public final class Busy {
    /** Shorter than the wait after which the workbench opens its own dialog. */
    private static final long QUICK_MS = 600;

    private static final long POLL_MS = 100;

    private Busy() {}

    /**
     * For work that changes nothing until it ends. If it is slow, a dialog shows its stage, and offers to give it up.
     * The workbench's own dialog would not open over another one, such as that of an import.
     *
     * @throws org.eclipse.core.runtime.OperationCanceledException if the user cancels
     */
    public static <T> T cancellable(Supplier<T> work) {
        AtomicBoolean cancelled = new AtomicBoolean();
        AtomicReference<String> stage = new AtomicReference<>("");
        CompletableFuture<T> task = CompletableFuture.supplyAsync(
                () -> LongWork.followed(
                        stage::set, () -> LongWork.cancellable(cancelled::get, () -> Watchdog.abandonable(work))),
                waiter -> new Thread(waiter, "cierzo-busy").start());
        if (!call(() -> endsWithin(task, QUICK_MS))) {
            try {
                new ProgressMonitorDialog(Display.getCurrent().getActiveShell()).run(true, true, monitor -> {
                    monitor.beginTask("Working", IProgressMonitor.UNKNOWN);
                    while (!endsWithin(task, POLL_MS)) {
                        monitor.subTask(stage.get());
                        cancelled.set(monitor.isCanceled());
                    }
                });
            } catch (InvocationTargetException | InterruptedException e) {
                throw new IllegalStateException(e);
            }
        }
        return Watchdog.outcome(task);
    }

    private static boolean endsWithin(CompletableFuture<?> task, long limitMs) {
        return task.handle((result, failure) -> true)
                .completeOnTimeout(false, limitMs, TimeUnit.MILLISECONDS)
                .join();
    }

    public static <T> T call(Supplier<T> work) {
        AtomicReference<T> result = new AtomicReference<>();
        AtomicReference<RuntimeException> failure = new AtomicReference<>();
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                try {
                    result.set(Watchdog.abandonable(work));
                } catch (RuntimeException e) {
                    failure.set(e);
                }
            });
        } catch (InvocationTargetException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
        if (failure.get() != null) {
            throw failure.get();
        }
        return result.get();
    }
}

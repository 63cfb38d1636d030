package org.cierzo.ui.document;

import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cierzo.core.support.LongWork;
import org.cierzo.core.support.Watchdog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.PlatformUI;

/** Waits for file work on another thread. The window goes on painting, and takes no input meanwhile. */
public final class Busy {
    private Busy() {}

    public static <T> T call(Supplier<T> work) {
        return waitFor(monitor -> Watchdog.abandonable(work));
    }

    /**
     * For work that changes nothing until it ends, and that the progress dialog's Cancel therefore gives up.
     *
     * @throws OperationCanceledException if it does
     */
    public static <T> T cancellable(Supplier<T> work) {
        return waitFor(monitor -> {
            monitor.beginTask("Working", IProgressMonitor.UNKNOWN);
            return LongWork.followed(
                    monitor::subTask,
                    () -> LongWork.cancellable(monitor::isCanceled, () -> Watchdog.abandonable(work)));
        });
    }

    private static <T> T waitFor(Function<IProgressMonitor, T> work) {
        AtomicReference<T> result = new AtomicReference<>();
        AtomicReference<RuntimeException> failure = new AtomicReference<>();
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                try {
                    result.set(work.apply(monitor));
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

package org.cierzo.ui.document;

import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.cierzo.core.support.Watchdog;
import org.eclipse.ui.PlatformUI;

/** Waits for file work on another thread. The window goes on painting, and takes no input meanwhile. */
public final class Busy {
    private Busy() {}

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

package org.cierzo.ui.widgets;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cierzo.app.operations.Operation;
import org.cierzo.app.tasks.Outcome;
import org.cierzo.app.tasks.Task;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Waits for a task. The window goes on painting and takes no input; if the task is slow, a dialog shows its stage. */
public final class TaskDialog {
    /** Shorter than the wait after which the workbench opens its own dialog. */
    private static final long QUICK_MS = 600;

    private static final long POLL_MS = 100;

    private TaskDialog() {}

    /** @throws OperationCanceledException if the user cancels */
    public static <Q extends Record, R> R perform(Operation<Q, R> operation, Q request) {
        return cancellable(operation.title(), task -> operation.run(request, task));
    }

    /** For work that changes nothing, so that Cancel holds even if the work ends just after it. */
    public static <T> T cancellable(String title, Function<Task, T> work) {
        AtomicBoolean cancelled = new AtomicBoolean();
        T result = await(title, Optional.of(cancelled), work);
        if (cancelled.get()) {
            throw new OperationCanceledException();
        }
        return result;
    }

    /** For work whose last step writes a file. Once that is written, Cancel has come too late. */
    public static <T> T cancellableUntilWritten(String title, Function<Task, T> work) {
        return await(title, Optional.of(new AtomicBoolean()), work);
    }

    /** For work that must reach its end, such as saving. Cancel is greyed out. */
    public static <T> T toTheEnd(String title, Supplier<T> work) {
        return await(title, Optional.empty(), task -> work.get());
    }

    /** The workbench's own dialog always offers Cancel, and would not open over another one, such as that of an import. */
    private static <T> T await(String title, Optional<AtomicBoolean> cancel, Function<Task, T> work) {
        AtomicReference<String> stage = new AtomicReference<>("");
        Task task = new Task(progress -> stage.set(progress.text()));
        CompletableFuture<Outcome<T>> outcome = task.schedule(title, work);
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> endsWithin(outcome, QUICK_MS));
            if (!outcome.isDone()) {
                new ProgressMonitorDialog(Display.getCurrent().getActiveShell())
                        .run(true, cancel.isPresent(), monitor -> {
                            monitor.beginTask(title, IProgressMonitor.UNKNOWN);
                            for (boolean ended = false; !ended; ) {
                                ended = endsWithin(outcome, POLL_MS);
                                monitor.subTask(stage.get());
                                // Esc cancels the monitor even where the button is greyed out.
                                if (cancel.isPresent() && monitor.isCanceled()) {
                                    cancel.get().set(true);
                                    task.stop();
                                }
                            }
                        });
            }

        } catch (InvocationTargetException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
        return outcome.join().orElseThrow();
    }

    private static boolean endsWithin(CompletableFuture<?> outcome, long limitMs) {
        return outcome.thenApply(any -> true)
                .completeOnTimeout(false, limitMs, TimeUnit.MILLISECONDS)
                .join();
    }
}

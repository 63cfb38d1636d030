package org.cierzo.core.concurrent;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.OperationCanceledException;

/**
 * Lets work deep in an engine say what it is at, and give up when it is no longer wanted, without a monitor in every
 * signature. Both hold for the calling thread, and for the threads that {@link Workers} lend to it.
 */
public final class LongWork {
    /** Work that ends within this time after a stop still gives its result. */
    private static final long GRACE_MS = 1000;

    private static final long POLL_MS = 20;

    private record Context(BooleanSupplier cancelled, Consumer<String> stages) {}

    private static final ThreadLocal<Context> OWN =
            ThreadLocal.withInitial(() -> new Context(() -> false, stage -> {}));

    private LongWork() {}

    /** @throws OperationCanceledException if nobody waits for this thread's work any more */
    public static void checkCancelled() {
        if (OWN.get().cancelled().getAsBoolean()) {
            throw new OperationCanceledException();
        }
    }

    /** @param stage a few words, such as "Laying tracks" */
    public static void announce(String stage) {
        OWN.get().stages().accept(stage);
    }

    /** Runs work, and passes on the stages that it announces. */
    public static <T> T followed(Consumer<String> stages, Supplier<T> work) {
        return within(new Context(OWN.get().cancelled(), stages), work);
    }

    /**
     * Runs work on another thread, and waits until it ends or a stop has been asked for a second. The work is then left
     * to die at its next check, so it must change nothing that the caller keeps.
     *
     * @throws OperationCanceledException if it was given up
     */
    public static <T> T cancellable(BooleanSupplier stop, Supplier<T> work) {
        Context outer = OWN.get();
        AtomicBoolean givenUp = new AtomicBoolean();
        Context inner = new Context(() -> givenUp.get() || outer.cancelled().getAsBoolean(), outer.stages());
        CompletableFuture<T> task = new CompletableFuture<>();
        CountDownLatch ended = new CountDownLatch(1);
        Workers.POOL.execute(Watchdog.delegated(() -> {
            try {
                task.complete(within(inner, work));
            } catch (RuntimeException | Error e) {
                task.completeExceptionally(e);
            }
            ended.countDown();
        }));
        try {
            for (long wantedNanos = System.nanoTime(); !ended.await(POLL_MS, TimeUnit.MILLISECONDS); ) {
                if (!stop.getAsBoolean()) {
                    wantedNanos = System.nanoTime();
                } else if (TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - wantedNanos) >= GRACE_MS) {
                    givenUp.set(true);
                    throw new OperationCanceledException();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            givenUp.set(true);
            throw new OperationCanceledException();
        }
        return Watchdog.outcome(task);
    }

    /** For work that another thread does on behalf of this one. */
    static Runnable inherited(Runnable work) {
        Context context = OWN.get();
        return () -> within(context, () -> {
            work.run();
            return context;
        });
    }

    private static <T> T within(Context context, Supplier<T> work) {
        Context before = OWN.get();
        OWN.set(context);
        try {
            return work.get();
        } finally {
            OWN.set(before);
        }
    }
}

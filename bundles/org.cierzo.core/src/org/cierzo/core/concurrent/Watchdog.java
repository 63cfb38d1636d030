package org.cierzo.core.concurrent;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/**
 * Notices a plug-in that never returns. Java cannot end its thread, so work that may call one runs on a thread of its own, and
 * whoever waits for that gets a failure instead. Time is counted in ticks, so a suspended process is not taken for a hung one.
 */
public final class Watchdog {
    /** For so long, a call may finish none of its tasks. */
    public static final int PATIENCE_S = Math.max(1, Integer.getInteger("cierzo.patience", 20));

    private static final Set<Slot> SLOTS = ConcurrentHashMap.newKeySet();
    private static final ThreadLocal<Slot> OWN = ThreadLocal.withInitial(Slot::new);
    private static final AtomicBoolean STARTED = new AtomicBoolean();

    /** What one thread is in the middle of. */
    private static final class Slot {
        private final Thread thread = Thread.currentThread();
        private volatile Call call;
        private CompletableFuture<?> task;
        private boolean listed;
    }

    /** One call into a plug-in. */
    private static final class Call {
        private final Call outer;
        private final CompletableFuture<?> task;
        private final DoubleSupplier patiences;
        private final Supplier<RuntimeException> failure;
        private volatile boolean alive = true;
        private int quietS;
        private long seenAtTick;

        Call(Slot slot, DoubleSupplier patiences, Supplier<RuntimeException> failure) {
            outer = slot.call;
            task = slot.task;
            this.patiences = patiences;
            this.failure = failure;
        }

        void check(long tick) {
            if (seenAtTick != tick && task != null && !task.isDone()) {
                seenAtTick = tick;
                double allowedS = PATIENCE_S * patiences.getAsDouble();
                quietS = alive || Double.isInfinite(allowedS) ? 0 : quietS + 1;
                alive = false;
                if (quietS >= allowedS) {
                    task.completeExceptionally(failure.get());
                }
            }
        }
    }

    private Watchdog() {}

    /** Runs work and waits for it, unless a watched call within it hangs. */
    public static <T> T abandonable(Supplier<T> work) {
        CompletableFuture<T> task = new CompletableFuture<>();
        Workers.POOL.execute(LongWork.inherited(() -> {
            OWN.get().task = task;
            try {
                task.complete(work.get());
            } catch (RuntimeException | Error e) {
                task.completeExceptionally(e);
            } finally {
                OWN.get().task = null;
            }
        }));
        return outcome(task);
    }

    /** Waits, and throws what the task threw. */
    public static <T> T outcome(CompletableFuture<T> task) {
        try {
            return task.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }

    /** @param patiences how many times the usual patience the call deserves now; asked on another thread */
    public static <T> T watch(Supplier<T> work, DoubleSupplier patiences, Supplier<RuntimeException> failure) {
        Slot slot = OWN.get();
        if (!slot.listed) {
            slot.listed = SLOTS.add(slot);
            start();
        }
        Call call = new Call(slot, patiences, failure);
        slot.call = call;
        try {
            return work.get();
        } finally {
            slot.call = call.outer;
        }
    }

    /** Shows that the calls around this thread are getting on. */
    public static void beat() {
        for (Call call = OWN.get().call; call != null; call = call.outer) {
            if (!call.alive) {
                call.alive = true;
            }
        }
    }

    /** For work that another thread does on behalf of this one. */
    static Runnable delegated(Runnable work) {
        Call call = OWN.get().call;
        CompletableFuture<?> task = OWN.get().task;
        return LongWork.inherited(() -> {
            Slot slot = OWN.get();
            slot.call = call;
            slot.task = task;
            try {
                work.run();
            } finally {
                slot.call = null;
                slot.task = null;
            }
        });
    }

    private static void start() {
        if (STARTED.compareAndSet(false, true)) {
            Thread thread = new Thread(
                    () -> {
                        for (long tick = 1; ; tick++) {
                            LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
                            SLOTS.removeIf(slot -> !slot.thread.isAlive());
                            for (Slot slot : SLOTS) {
                                for (Call call = slot.call; call != null; call = call.outer) {
                                    call.check(tick);
                                }
                            }
                        }
                    },
                    "cierzo-watchdog");
            thread.setDaemon(true);
            thread.start();
        }
    }
}

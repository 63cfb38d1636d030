package org.cierzo.core.concurrent;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Shares numbered tasks among at most so many threads, the caller's being one of them. */
public record Workers(int threads) {

    public static final Workers SINGLE = new Workers(1);

    static final Executor POOL = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "cierzo-worker");
        thread.setDaemon(true);
        return thread;
    });

    public static Workers allCores() {
        return new Workers(Runtime.getRuntime().availableProcessors());
    }

    /** Runs tasks 0 to {@code count - 1} and waits. The first failure drops the waiting tasks and is rethrown. */
    public void run(int count, IntConsumer task) {
        runWithScratch(count, () -> task);
    }

    /** As {@link #run}, but each thread first makes its own task, which can therefore hold scratch memory. */
    public void runWithScratch(int count, Supplier<? extends IntConsumer> taskOfThread) {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Runnable loop = () -> {
            try {
                IntConsumer task = taskOfThread.get();
                for (int i = next.getAndIncrement(); i < count && failure.get() == null; i = next.getAndIncrement()) {
                    LongWork.checkCancelled();
                    task.accept(i);
                    Watchdog.beat();
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        for (int i = 1; i < Math.min(threads, count); i++) {
            helpers.add(CompletableFuture.runAsync(Watchdog.delegated(loop), POOL));
        }
        loop.run();
        helpers.forEach(CompletableFuture::join);
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure.get() instanceof Error error) {
            throw error;
        }
    }
}

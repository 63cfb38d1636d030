package org.cierzo.app.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Stands in for the UI thread: what is handed to it runs on the test's thread, while that waits. */
final class EventLoop implements Executor {
    private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();

    @Override
    public void execute(Runnable event) {
        events.add(event);
    }

    void runUntil(BooleanSupplier condition) {
        long endNanos = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
        try {
            while (!condition.getAsBoolean()) {
                assertTrue(System.nanoTime() < endNanos, "it never came about");
                Optional.ofNullable(events.poll(20, TimeUnit.MILLISECONDS)).ifPresent(Runnable::run);
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}

package org.cierzo.study.run;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;

/** The time that a search has had. It stands still during a pause, and while the whole process is suspended. */
final class RunClock implements AutoCloseable {
    private static final long TICK_NANOS = 50_000_000;

    /** A tick that comes later than this has been held up by Ctrl-Z or by the machine's sleep. */
    private static final long LATEST_TICK_NANOS = 1_000_000_000;

    private static final ScheduledExecutorService TICKER = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "cierzo-clock");
        thread.setDaemon(true);
        return thread;
    });

    private record Tick(long atNanos, long runNanos, boolean running) {
        long runNanosAt(long nowNanos) {
            return runNanos + (running ? Math.min(nowNanos - atNanos, LATEST_TICK_NANOS) : 0);
        }
    }

    private volatile Tick last = new Tick(0, 0, false);
    private ScheduledFuture<?> ticking;

    void start(RunControl control) {
        last = new Tick(System.nanoTime(), 0, true);
        ticking = TICKER.scheduleWithFixedDelay(
                () -> {
                    long now = System.nanoTime();
                    last = new Tick(now, last.runNanosAt(now), !control.isPaused());
                },
                TICK_NANOS,
                TICK_NANOS,
                TimeUnit.NANOSECONDS);
    }

    double seconds() {
        return last.runNanosAt(System.nanoTime()) / 1e9;
    }

    @Override
    public void close() {
        if (ticking != null) {
            ticking.cancel(false);
        }
    }
}

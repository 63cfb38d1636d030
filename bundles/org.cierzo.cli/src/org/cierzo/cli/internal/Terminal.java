package org.cierzo.cli.internal;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.cierzo.app.tasks.Task;
import org.cierzo.core.concurrent.LongWork;
import org.cierzo.core.text.Text;
import org.cierzo.study.run.RunProgress;

/** The streams of one command, its progress and its Ctrl-C. */
final class Terminal {
    /** From the start of Java. With the launcher, a command is then silent for under three seconds. */
    private static final long FIRST_REMINDER_MS = 2400;

    /** Quicker commands say nothing, however slowly Java has started. */
    private static final long QUICK_MS = 600;

    /** A search reports every five seconds, and a reminder fills only longer gaps. */
    private static final long LOGGED_REMINDER_MS = 6000;

    private static final long REMINDER_MS = 1000;
    private static final long TICK_MS = 100;
    private static final double LOG_EVERY_S = 5;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean interactive;
    private volatile Task task;
    private double nextLogS;
    private volatile String stage = "Working";
    private boolean statusShown;
    private long nextReminderMs = FIRST_REMINDER_MS;
    private long elapsedMs;

    /** If standard error is interactive, a status line is overwritten in place. */
    Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
        this.err = err;
        this.interactive = interactive;
        this.out = new PrintWriter(
                new FilterWriter(out) {
                    @Override
                    public void write(String text, int start, int length) throws IOException {
                        clearStatus();
                        super.write(text, start, length);
                    }
                },
                true);
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        erase();
        return err;
    }

    /** Runs a command, and says what it is at whenever it has been silent for a while. */
    <T> T reminding(Supplier<T> command) {
        ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
        clock.scheduleWithFixedDelay(() -> remind(clock), QUICK_MS, TICK_MS, TimeUnit.MILLISECONDS);
        try {
            return LongWork.followed(next -> stage = next, command);
        } finally {
            clock.shutdownNow();
            clearStatus();
        }
    }

    private synchronized void showStatus(String line) {
        clearStatus();
        err.print(interactive ? line : line + System.lineSeparator());
        err.flush();
        statusShown = interactive;
    }

    /** Whatever is printed next is a sign of life too. */
    synchronized void clearStatus() {
        nextReminderMs = Math.max(FIRST_REMINDER_MS, elapsedMs + (interactive ? REMINDER_MS : LOGGED_REMINDER_MS));
        erase();
    }

    private synchronized void erase() {
        if (statusShown) {
            err.print("\r\u001B[K");
            err.flush();
            statusShown = false;
        }
    }

    private synchronized void remind(ScheduledExecutorService clock) {
        elapsedMs = ManagementFactory.getRuntimeMXBean().getUptime();
        if (elapsedMs >= nextReminderMs && !clock.isShutdown()) {
            showStatus(Text.format("%s... %d s", stage, Math.round(elapsedMs / 1000.0)));
        }
    }

    /** Shows a task's progress. In a log, a search gets a line only now and then. */
    void show(Task.Progress progress) {
        Optional<Double> searchedS = progress.search().map(RunProgress::seconds);
        if (interactive || searchedS.orElse(nextLogS) >= nextLogS) {
            searchedS.ifPresent(seconds -> nextLogS = seconds + LOG_EVERY_S);
            showStatus(progress.text());
        }
    }

    /** From now on an interrupt stops this task. */
    void stopOnInterrupt(Task next) {
        task = next;
    }

    /** Returns true if the command will finish by itself. */
    boolean interrupt() {
        return task != null && task.stop();
    }
}

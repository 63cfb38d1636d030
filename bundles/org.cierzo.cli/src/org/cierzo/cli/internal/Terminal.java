package org.cierzo.cli.internal;

import java.io.PrintWriter;
import java.util.Optional;

/** The streams of one command, and its Ctrl-C. */
final class Terminal {

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean interactive;
    private volatile Runnable stop;
    private boolean statusShown;

    /** If standard error is interactive, a status line is overwritten in place. */
    Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
        this.out = out;
        this.err = err;
        this.interactive = interactive;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        clearStatus();
        return err;
    }

    boolean isInteractive() {
        return interactive;
    }

    void showStatus(String line) {
        clearStatus();
        err.print(interactive ? line : line + System.lineSeparator());
        err.flush();
        statusShown = interactive;
    }

    void clearStatus() {
        if (statusShown) {
            err.print("\r\u001B[K");
            err.flush();
            statusShown = false;
        }
    }

    /** From now on an interrupt asks the command to finish, and does not end it. */
    void onInterrupt(Runnable finishing) {
        stop = finishing;
    }

    /** Returns true if the command will finish by itself. */
    boolean interrupt() {
        Optional.ofNullable(stop).ifPresent(Runnable::run);
        return stop != null;
    }
}

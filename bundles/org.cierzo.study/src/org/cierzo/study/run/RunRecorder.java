package org.cierzo.study.run;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cierzo.study.records.RunRecord;
import org.eclipse.core.runtime.OperationCanceledException;

/**
 * Writes a run's record, and tells of its progress. A plug-in that was given up may wake at any time, so nothing is
 * written after a final status.
 */
final class RunRecorder {
    private static final double PROGRESS_EVERY_S = 0.2;
    private static final double CHECKPOINT_EVERY_S = 5;

    private final BiFunction<RunSearch, RunRecord.Status, RunRecord> save;
    private volatile boolean ended;
    private RunSearch recorded;
    private double nextProgressS;
    private double nextCheckpointS;

    /** @param save writes the best candidate and the record */
    RunRecorder(BiFunction<RunSearch, RunRecord.Status, RunRecord> save) {
        this.save = save;
    }

    /** Runs the whole run. If that fails, so does any record that it has begun. */
    <R> R recording(Supplier<R> run) {
        try {
            return run.get();
        } catch (RuntimeException | Error e) {
            fail();
            throw e;
        }
    }

    /** @throws OperationCanceledException once the run has ended, which ends an optimiser that has woken */
    void observe(RunSearch search, Consumer<RunSearch> progress) {
        requireRunning();
        double seconds = search.seconds();
        if (seconds >= nextCheckpointS) {
            nextCheckpointS = seconds + CHECKPOINT_EVERY_S;
            write(search, RunRecord.Status.RUNNING);
        }
        if (seconds >= nextProgressS) {
            nextProgressS = seconds + PROGRESS_EVERY_S;
            progress.accept(search);
        }
    }

    /** @throws OperationCanceledException once the run has ended */
    synchronized RunRecord write(RunSearch search, RunRecord.Status status) {
        requireRunning();
        RunRecord record = save.apply(search, status);
        recorded = search;
        ended = status != RunRecord.Status.RUNNING;
        return record;
    }

    private synchronized void fail() {
        boolean open = !ended && recorded != null;
        ended = true;
        if (open) {
            save.apply(recorded, RunRecord.Status.FAILED);
        }
    }

    private void requireRunning() {
        if (ended) {
            throw new OperationCanceledException();
        }
    }
}

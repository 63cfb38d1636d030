package org.cierzo.ui.document;

import java.util.Optional;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.study.records.Budget;
import org.cierzo.study.records.RunRequest;
import org.cierzo.study.run.RunControl;
import org.cierzo.study.run.RunProgress;
import org.cierzo.study.run.SizingRun;
import org.cierzo.ui.widgets.Attempt;
import org.eclipse.swt.widgets.Display;

/** The search for a plant's cheapest design, in the background. What it finds becomes a design, in one undoable step. */
public final class PlantSizing {
    private final PlantDocument document;
    private final LatestJob<Attempt<SizingRun.Result>> job = new LatestJob<>("Sizing", this::ended);
    private RunControl control = new RunControl();
    private Optional<RunProgress> progress = Optional.empty();
    private Attempt<SizingRun.Result> result = Attempt.none();
    private double seconds = Budget.DEFAULT.seconds();
    private long seed = RunRequest.DEFAULT_SEED;

    PlantSizing(PlantDocument document) {
        this.document = document;
    }

    public double seconds() {
        return seconds;
    }

    public void setSeconds(double next) {
        seconds = next;
    }

    public long seed() {
        return seed;
    }

    public void setSeed(long next) {
        seed = next;
    }

    public boolean isRunning() {
        return job.isBusy();
    }

    /** Empty unless it is running. */
    public Optional<RunProgress> progress() {
        return progress.filter(any -> isRunning());
    }

    /** Of the last search. */
    public Attempt<SizingRun.Result> result() {
        return result;
    }

    public void start() {
        SizingRun run = new SizingRun(
                document.plant(),
                document.placeForRuns(),
                Budget.ofSeconds(seconds),
                seed,
                document.catalog(),
                Workers.allCores());
        RunControl own = new RunControl();
        Display display = Display.getCurrent();
        control = own;
        progress = Optional.empty();
        result = Attempt.none();
        job.submit(
                monitor -> Attempt.of(() -> run.run(own, next -> {
                    if (!display.isDisposed()) {
                        display.asyncExec(() -> {
                            progress = Optional.of(next);
                            document.changed();
                        });
                    }
                })),
                Attempt::failed);
        document.changed();
    }

    /** The best design so far is the result. */
    public void stop() {
        control.stop();
    }

    private void ended(Attempt<SizingRun.Result> next) {
        result = next;
        next.value()
                .ifPresent(found ->
                        document.edit("Size", () -> found.design().addTo(document.plant(), SizingRun.FOUND)));
        document.changed();
    }
}

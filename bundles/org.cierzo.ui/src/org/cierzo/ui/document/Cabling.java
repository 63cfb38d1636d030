package org.cierzo.ui.document;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cierzo.core.InputException;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.ContributionException;
import org.cierzo.core.support.Infrastructure;
import org.cierzo.core.support.Snapshots;
import org.cierzo.core.support.Text;
import org.cierzo.core.support.Workers;
import org.cierzo.design.Networks;
import org.cierzo.network.NetworkDesign;
import org.cierzo.study.RunRequest;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/** A document's search for a network. It runs in the background, and its result is one undoable step. */
public final class Cabling {

    private final ParkDocument document;
    private final Display display = Display.getCurrent();
    private final AtomicBoolean stopped = new AtomicBoolean();
    private double seconds = NetworkDesign.DEFAULT_SECONDS;
    private boolean running;
    private boolean closed;
    private String failure;

    Cabling(ParkDocument document) {
        this.document = document;
    }

    public double seconds() {
        return seconds;
    }

    public void setSeconds(double longest) {
        seconds = longest;
    }

    public boolean isRunning() {
        return running;
    }

    public Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    public void start() {
        ParkSnapshot park = Snapshots.of(document.copy());
        double longest = seconds;
        running = true;
        failure = null;
        stopped.set(false);
        Job.createSystem("Laying cables", (ICoreRunnable) monitor -> search(park, longest))
                .schedule();
        document.fire(Topic.RUN);
    }

    /** The best network so far is laid. */
    public void stop() {
        stopped.set(true);
    }

    void close() {
        closed = true;
        stop();
    }

    private void search(ParkSnapshot park, double longest) {
        try {
            InfrastructureData network = new Networks(document.catalog(), Workers.allCores())
                    .lay(park, longest, RunRequest.DEFAULT_SEED, stopped::get);
            publish(() -> {
                InfrastructureData now = Snapshots.of(document.copy()).infrastructure();
                if (now.cables().equals(park.infrastructure().cables())
                        && now.substations().equals(park.infrastructure().substations())) {
                    document.edit("Lay Cables", edited -> Infrastructure.setNetwork(edited, network));
                } else {
                    failure = "The cables or substations were edited during the search, so its result is not applied";
                }
            });
        } catch (OperationCanceledException e) {
            publish(() -> failure = "Stopped before there was a result");
        } catch (InputException | ContributionException e) {
            publish(() -> failure = Text.capitalised(e.getMessage()));
        } finally {
            publish(() -> running = false);
        }
    }

    private void publish(Runnable change) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!closed) {
                    change.run();
                    document.fire(Topic.RUN);
                }
            });
        }
    }
}

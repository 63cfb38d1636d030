package org.cierzo.ui.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cierzo.core.InputException;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.ContributionException;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.snapshots.Infrastructure;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Networks;
import org.cierzo.network.cables.search.NetworkDesign;
import org.cierzo.study.compare.EvaluationBasis;
import org.cierzo.study.records.RunRequest;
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
            Catalog catalog = document.catalog();
            InfrastructureData network = catalog.holding(
                    List.of(park.settings()),
                    () -> new Networks(catalog, Workers.allCores())
                            .lay(park, longest, RunRequest.DEFAULT_SEED, stopped::get));
            publish(() -> {
                ParkSnapshot now = Snapshots.of(document.copy());
                if (task(now).equals(task(park)) && !EvaluationBasis.differs(park, now, document.catalog())) {
                    document.edit("Lay Cables", edited -> Infrastructure.setNetwork(edited, network));
                } else {
                    failure = "The park was edited during the search, so its result is not applied";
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

    /** What a network rests on, apart from the wind and the prices. */
    private static List<?> task(ParkSnapshot park) {
        Map<String, String> rules = new HashMap<>(park.settings());
        rules.keySet().removeIf(key -> !key.startsWith(Keys.CABLE_PREFIX));
        return List.of(
                rules,
                park.site().parcels(),
                park.site().forbiddenZones(),
                park.site().terrain(),
                park.infrastructure().withTracks(List.of()),
                park.turbines().stream()
                        .map(turbine ->
                                List.of(turbine.id(), turbine.position(), turbine.ratedPowerKw(), turbine.neighbour()))
                        .toList());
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

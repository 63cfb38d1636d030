package org.cierzo.cli.internal;

import java.util.List;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.support.Snapshots;
import org.cierzo.core.support.Text;
import org.cierzo.core.support.VectorApi;
import org.cierzo.core.support.Workers;
import org.cierzo.design.Evaluator;
import org.cierzo.energy.EnergyModel;
import org.cierzo.energy.Operation;
import org.eclipse.core.runtime.NullProgressMonitor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

@Command(name = "bench", description = "Time one full energy evaluation: the best of 5 s of repeats.")
final class BenchCommand implements Runnable {

    private static final long REPEAT_FOR_NANOS = 5_000_000_000L;

    @ParentCommand
    private CierzoCommand cierzo;

    @Mixin
    private ParkArgument park;

    @Override
    public void run() {
        Workers workers = cierzo.workers();
        ParkSnapshot snapshot = Snapshots.of(park.load(cierzo, cierzo.settings()));
        park.naming(() -> new Evaluator(cierzo.catalog(), workers).evaluate(snapshot, new NullProgressMonitor()));
        EnergyModel model = new EnergyModel(snapshot, cierzo.catalog());
        List<Position> positions = snapshot.positions();
        double aepMwh = 0;
        long bestNanos = Long.MAX_VALUE;
        int repeats = 0;
        for (long first = System.nanoTime(); System.nanoTime() - first < REPEAT_FOR_NANOS; repeats++) {
            long start = System.nanoTime();
            aepMwh = model.ownTotal(model.waked(positions, Operation.UNCURTAILED, workers, new NullProgressMonitor())
                    .mwh());
            bestNanos = Math.min(bestNanos, System.nanoTime() - start);
        }
        if (cierzo.wantsJson()) {
            var json = Json.object("aep_mwh", aepMwh, "evaluation_ms", bestNanos / 1e6, "repeats", repeats);
            json.putAll(Json.object("threads", workers.threads(), "vectorised", VectorApi.AVAILABLE));
            Json.print(cierzo.terminal().out(), json);
            return;
        }
        new TextTable("lrl")
                .row("Energy", Text.fixed(aepMwh, 3), "MWh a year")
                .row("One evaluation", Text.fixed(bestNanos / 1e6, 3), "ms, the best of " + Text.fixed(repeats, 0))
                .row("Threads", Integer.toString(workers.threads()), VectorApi.AVAILABLE ? "vectorised" : "scalar")
                .print(cierzo.terminal().out(), "");
    }
}

package org.cierzo.cli.internal;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.cierzo.app.json.Json;
import org.cierzo.app.parks.Evaluate;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.platform.VectorApi;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.energy.CurtailmentCase;
import org.cierzo.energy.EnergyModel;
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
        park.perform(cierzo, new Evaluate(), snapshot);
        EnergyModel model = new EnergyModel(snapshot, cierzo.catalog());
        List<Position> positions = snapshot.positions();
        Timing timing = Timing.of(() ->
                model.ownTotal(model.waked(positions, CurtailmentCase.UNCURTAILED, workers, new NullProgressMonitor())
                        .mwh()));
        Map<String, Object> json = Json.object("aep_mwh", timing.value(), "evaluation_ms", timing.bestMs());
        json.putAll(Json.object(
                "repeats", timing.repeats(), "threads", workers.threads(), "vectorised", VectorApi.AVAILABLE));
        TextTable table = new TextTable("lrl").row("Energy", Text.fixed(timing.value(), 3), "MWh a year");
        table.row(
                "One evaluation", Text.fixed(timing.bestMs(), 3), "ms, the best of " + Text.fixed(timing.repeats(), 0));
        table.row("Threads", Integer.toString(workers.threads()), VectorApi.AVAILABLE ? "vectorised" : "scalar");
        cierzo.answer(() -> json, out -> table.print(out, ""));
    }

    record Timing(double value, double bestMs, int repeats) {
        static Timing of(DoubleSupplier work) {
            double value = 0;
            long bestNanos = Long.MAX_VALUE;
            int repeats = 0;
            for (long first = System.nanoTime(); System.nanoTime() - first < REPEAT_FOR_NANOS; repeats++) {
                long start = System.nanoTime();
                value = work.getAsDouble();
                bestNanos = Math.min(bestNanos, System.nanoTime() - start);
            }
            return new Timing(value, bestNanos / 1e6, repeats);
        }
    }
}

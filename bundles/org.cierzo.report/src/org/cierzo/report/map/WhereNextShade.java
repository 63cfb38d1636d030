package org.cierzo.report.map;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.Position;
import org.cierzo.core.registry.Catalog;
import org.cierzo.design.WhereNext;
import org.cierzo.report.draw.ColourScale;
import org.cierzo.report.draw.Colours;
import org.eclipse.core.runtime.IProgressMonitor;

/** Shades the allowed ground by what a turbine would add. Values are computed coarsely, and their edge finely. */
final class WhereNextShade {
    private static final double VALUES = 16_000;
    private static final double MOST_EDGE_CELLS = 400_000;

    /** The worst places, right behind a rotor, would otherwise take most of the colours. */
    private static final double LOWEST_QUANTILE = 0.02;

    private WhereNextShade() {}

    static Overlays of(Overlays.Request request, Catalog catalog, Workers workers, IProgressMonitor monitor) {
        Box view = request.viewport().visible();
        Box site = MapScene.boundary(request.park()).orElse(view);
        Box area = new Box(
                Math.max(view.westM(), site.westM()),
                Math.max(view.southM(), site.southM()),
                Math.min(view.eastM(), site.eastM()),
                Math.min(view.northM(), site.northM()));
        if (!(area.widthM() > 0 && area.heightM() > 0)) {
            return Overlays.NONE;
        }
        WhereNext next = new WhereNext(request.park(), request.turbineId(), area, catalog, workers);
        double areaM2 = area.widthM() * area.heightM();
        double pixelM = request.viewport().metresPerPx();
        Cells coarse = Cells.over(area, Math.max(2 * pixelM, Math.sqrt(areaM2 / VALUES)));
        double[] coarseMwh = coarse.compute(workers, monitor, () -> {
            ToDoubleFunction<Position> gauge = next.newGauge();
            return row -> row.stream().mapToDouble(gauge).toArray();
        });
        Cells fine = Cells.over(area, Math.max(pixelM, Math.sqrt(areaM2 / MOST_EDGE_CELLS)));
        double[] gainMwh = fine.computeEach(
                workers, monitor, place -> next.isAllowed(place) ? coarse.interpolate(coarseMwh, place) : Double.NaN);

        double[] sorted =
                Arrays.stream(gainMwh).filter(Double::isFinite).sorted().toArray();
        if (sorted.length == 0) {
            return Overlays.NONE;
        }
        double bestMwh = sorted[sorted.length - 1];
        ColourScale scale = new ColourScale(
                title(request), sorted[(int) (LOWEST_QUANTILE * sorted.length)], bestMwh, Colours::viridis);
        MapRaster raster = fine.raster(i -> Double.isNaN(gainMwh[i]) ? 0 : Colours.faded(scale.argb(gainMwh[i]), 0.8));
        IntStream bestCells = IntStream.range(0, gainMwh.length).filter(i -> gainMwh[i] == bestMwh);
        Optional<Position> best = bestCells.mapToObj(fine::centre).findFirst();
        return new Overlays(Optional.of(new Shade(raster, scale)), best, List.of(), List.of());
    }

    private static String title(Overlays.Request request) {
        return request.park().turbines().stream()
                .filter(turbine -> request.turbineId().equals(Optional.of(turbine.id())))
                .map(turbine -> turbine.name() + " adds ≈ (MWh)")
                .findFirst()
                .orElse("One more ≈ (MWh)");
    }
}

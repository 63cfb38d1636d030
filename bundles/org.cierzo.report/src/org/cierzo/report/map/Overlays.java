package org.cierzo.report.map;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cierzo.core.Problem;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.support.Text;
import org.cierzo.core.support.Workers;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.energy.EnergyModel;
import org.cierzo.energy.FlowField;
import org.cierzo.report.draw.ColourScale;
import org.cierzo.report.draw.Colours;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * What is computed for the part of the map that is in view: the shading of the ground and the outlines of wakes.
 *
 * @param best the best place of the "where next" shading
 */
public record Overlays(Optional<Shade> shade, Optional<Position> best, List<List<Position>> wakeOutlines) {
    public static final Overlays NONE = new Overlays(Optional.empty(), Optional.empty(), List.of());

    /** A wake is outlined where it takes this share of the wind speed. */
    static final double OUTLINE_DEFICIT = 0.05;

    private static final double FLOW_CELL_PX = 2;
    private static final double MOST_FLOW_CELLS = 300_000;

    /** Shaded ground, with the key to its colours. */
    public record Shade(MapRaster raster, ColourScale scale) {}

    /**
     * All that the overlays depend on.
     *
     * @param turbineId for "where next": the turbine to move, or none for one more
     */
    public record Request(ParkSnapshot park, MapStyle style, MapViewport viewport, Optional<String> turbineId) {}

    /** @throws org.cierzo.core.InputException if something is asked for, and the park cannot be scored */
    public static Overlays of(Request request, Catalog catalog, Workers workers, IProgressMonitor monitor) {
        ParkSnapshot park = request.park();
        MapStyle style = request.style();
        Overlays shaded = style.shading() == MapStyle.Shading.WHERE_NEXT
                ? WhereNextShade.of(request, catalog, workers, monitor)
                : NONE;
        if (!style.showsFlow()) {
            return shaded;
        }
        ParkValidator.refuse(ParkValidator.inputProblems(park, catalog).stream()
                .filter(problem -> problem.kind() == Problem.Kind.FAULT));
        FlowField field = new EnergyModel(park, catalog)
                .flow(
                        park.positions(),
                        style.flow().directionDeg(),
                        style.flow().speedMs());
        return new Overlays(
                style.shading() == MapStyle.Shading.FLOW
                        ? Optional.of(flow(request, field, workers, monitor))
                        : shaded.shade,
                shaded.best,
                IntStream.range(
                                0,
                                style.shows(MapLayer.WAKE_OUTLINES)
                                        ? park.turbines().size()
                                        : 0)
                        .mapToObj(turbine -> field.outline(turbine, OUTLINE_DEFICIT))
                        .toList());
    }

    private static Shade flow(Request request, FlowField field, Workers workers, IProgressMonitor monitor) {
        double[] heightsM = request.park().ownTurbines().stream()
                .mapToDouble(TurbineData::hubHeightM)
                .sorted()
                .toArray();
        double heightM = heightsM[heightsM.length / 2];
        MapViewport viewport = request.viewport();
        double cellPx =
                Math.max(FLOW_CELL_PX, Math.sqrt((double) viewport.widthPx() * viewport.heightPx() / MOST_FLOW_CELLS));
        Cells cells = Cells.over(viewport.visible(), cellPx * viewport.metresPerPx());
        double[] speedsMs = cells.compute(workers, monitor, () -> row -> field.speedsMs(row, heightM));
        double freeMs = request.style().flow().speedMs();
        ColourScale scale =
                new ColourScale("Wind at " + Text.plain(heightM) + " m (m/s)", 0.5 * freeMs, freeMs, Colours::blues);
        // Free wind stays clear, so that a background picture shows through.
        return new Shade(
                cells.raster(i -> Colours.faded(
                        scale.argb(speedsMs[i]), Math.max(0, Math.min(0.92, 15 * (1 - speedsMs[i] / freeMs))))),
                scale);
    }
}

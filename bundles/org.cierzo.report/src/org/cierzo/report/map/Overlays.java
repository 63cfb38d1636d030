package org.cierzo.report.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.cierzo.core.Problem;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.energy.EnergyModel;
import org.cierzo.energy.solver.FlowField;
import org.cierzo.report.draw.ColourScale;
import org.cierzo.report.draw.Colours;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * What is computed for the part of the map that is in view: the shading of the ground and the outlines of wakes.
 *
 * @param best the best place of the "where next" shading
 * @param waked with the outlines: the turbines that lose as much speed as those stand for
 */
public record Overlays(
        Optional<Shade> shade, Optional<Position> best, List<List<Position>> wakeOutlines, List<Position> waked) {
    public static final Overlays NONE = new Overlays(Optional.empty(), Optional.empty(), List.of(), List.of());

    /** A wake is outlined where it takes this share of the wind speed. */
    static final double OUTLINE_DEFICIT = 0.05;

    private static final double FLOW_CELL_PX = 2;
    private static final double MOST_FLOW_CELLS = 300_000;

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
        EnergyModel model = new EnergyModel(park, catalog);
        FlowField field = model.flow(
                park.positions(), style.flow().directionDeg(), style.flow().speedMs());
        int outlined = style.shows(MapLayer.WAKE_OUTLINES) ? park.turbines().size() : 0;
        double[] deficits = field.turbineDeficits();
        boolean flow = style.shading() == MapStyle.Shading.FLOW;
        Optional<Shade> shade =
                flow ? Optional.of(flow(request, field, model.isEven(), workers, monitor)) : shaded.shade;
        List<List<Position>> outlines = new ArrayList<>();
        List<Position> waked = new ArrayList<>();
        for (int turbine = 0; turbine < outlined; turbine++) {
            outlines.add(field.outline(turbine, OUTLINE_DEFICIT));
            if (deficits[turbine] >= OUTLINE_DEFICIT) {
                waked.add(park.turbines().get(turbine).position());
            }
        }
        return new Overlays(shade, shaded.best, outlines, waked);
    }

    /** The median of the park's own, or a common one if it has none. */
    static double usualHubHeightM(ParkSnapshot park) {
        double[] heightsM = park.ownTurbines().stream()
                .mapToDouble(TurbineData::hubHeightM)
                .filter(hubM -> hubM > 0)
                .sorted()
                .toArray();
        return heightsM.length == 0 ? 100 : heightsM[heightsM.length / 2];
    }

    /** Where the free wind varies over the site, the colours give the share of it that is left. */
    private static Shade flow(
            Request request, FlowField field, boolean even, Workers workers, IProgressMonitor monitor) {
        double heightM = usualHubHeightM(request.park());
        MapViewport viewport = request.viewport();
        Cells cells = Cells.over(viewport.visible(), Cells.sideM(viewport, FLOW_CELL_PX, MOST_FLOW_CELLS));
        double[] kept = cells.compute(workers, monitor, () -> row -> field.keptShares(row, heightM));
        double whole = even ? request.style().flow().speedMs() : 100;
        String title = "Wind at " + Text.plain(heightM) + " m (" + (even ? "m/s" : "%") + ")";
        ColourScale scale = new ColourScale(title, 0.5 * whole, whole, Colours::blues);
        // Free wind stays clear, so that what lies below shows through.
        DoubleUnaryOperator opacity = share -> Math.max(0, Math.min(0.92, 15 * (1 - share)));
        MapRaster raster =
                cells.raster(i -> Colours.faded(scale.argb(whole * kept[i]), opacity.applyAsDouble(kept[i])));
        return new Shade(raster, scale);
    }
}

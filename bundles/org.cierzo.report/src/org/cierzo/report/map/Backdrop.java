package org.cierzo.report.map;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.GridData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TerrainData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.terrain.Grids;
import org.cierzo.core.terrain.Slopes;
import org.cierzo.core.text.Text;
import org.cierzo.energy.wind.WindAtlas;
import org.cierzo.network.roads.RoadDesign;
import org.cierzo.report.draw.ColourScale;
import org.cierzo.report.draw.Colours;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * The terrain of the part of the map that is in view, as one picture: a quantity in colour, hill shading, contours, and
 * hatching where the ground is too steep.
 */
public record Backdrop(MapRaster raster, Optional<ColourScale> scale, OptionalDouble contourStepM, boolean hatched) {
    static final int CONTOUR = 0xFF7A5C3A;

    private static final double MOST_CELLS = 1_200_000;
    private static final double WIND_CELLS = 20_000;
    private static final double COLOUR_OPACITY = 0.85;
    private static final double MOST_CONTOURS = 20;
    private static final int HATCH_PERIOD = 6;

    /** All that a backdrop depends on. The park has no turbines, so that dragging one changes nothing. */
    public record Request(ParkSnapshot park, double hubHeightM, MapStyle style, MapViewport viewport) {
        public static Request of(ParkSnapshot park, MapStyle style, MapViewport viewport) {
            return new Request(
                    park.withTurbines(List.of()),
                    Overlays.usualHubHeightM(park),
                    style.with(MapStyle.FlowCase.USUAL),
                    viewport);
        }

        /** False if there is nothing to draw. */
        public boolean isWanted() {
            return style.shading().isOfTheSite()
                    || park.site().terrain().elevation().isPresent()
                            && Stream.of(MapLayer.HILL_SHADING, MapLayer.CONTOURS, MapLayer.STEEP_GROUND)
                                    .anyMatch(style::shows);
        }
    }

    /** Pictures and terrain are made in the background and lie under all shading, so their layers are only switches. */
    public static final class Switch implements MapLayer {}

    private record Quantity(ToDoubleFunction<Position> value, ColourScale scale) {
        int argb(Position place) {
            double here = value.applyAsDouble(place);
            return Double.isNaN(here) ? 0 : Colours.faded(scale.argb(here), COLOUR_OPACITY);
        }
    }

    /** @throws InputException if the park lacks the quantity that is asked for */
    public static Optional<Backdrop> of(Request request, Catalog catalog, Workers workers, IProgressMonitor monitor) {
        if (!request.isWanted()) {
            return Optional.empty();
        }
        MapStyle style = request.style();
        MapViewport viewport = request.viewport();
        double cellM = Cells.sideM(viewport, 1, MOST_CELLS);
        Cells cells = Cells.over(viewport.visible(), cellM);
        Optional<Quantity> quantity = quantity(request, catalog, workers, monitor);
        Optional<GridData> elevation = request.park().site().terrain().elevation();
        Optional<Relief> relief = elevation.map(grid -> new Relief(grid, cellM));
        OptionalDouble stepM = elevation.filter(any -> style.shows(MapLayer.CONTOURS)).stream()
                .mapToDouble(Backdrop::contourStepM)
                .findFirst();
        Optional<Double> steepestDeg = Text.parse(request.park().settings().getOrDefault(Keys.MAX_SLOPE, "")).stream()
                .boxed()
                .findFirst()
                .filter(any -> elevation.isPresent() && style.shows(MapLayer.STEEP_GROUND));
        ToDoubleFunction<Position> colour = place -> {
            int argb = quantity.isPresent() ? quantity.get().argb(place) : 0;
            if (relief.isPresent()) {
                argb = relief.get().over(argb, place, style.shows(MapLayer.HILL_SHADING), stepM);
            }
            long diagonal = Math.round(place.x() / cellM) + Math.round(place.y() / cellM);
            boolean onHatch = steepestDeg.isPresent() && Math.floorMod(diagonal, HATCH_PERIOD) == 0;
            boolean steep = onHatch && Slopes.degreesAt(elevation.get(), place) > steepestDeg.get();
            return steep ? Colours.over(Colours.faded(Colours.VERMILION, 0.8), argb) : argb;
        };
        double[] colours = cells.computeEach(workers, monitor, colour);
        MapRaster raster = cells.raster(cell -> (int) colours[cell]);
        return Optional.of(new Backdrop(raster, quantity.map(Quantity::scale), stepM, steepestDeg.isPresent()));
    }

    private static Optional<Quantity> quantity(
            Request request, Catalog catalog, Workers workers, IProgressMonitor monitor) {
        TerrainData terrain = request.park().site().terrain();
        return Optional.ofNullable(
                switch (request.style().shading()) {
                    case WIND_SPEED -> windSpeed(request, catalog, workers, monitor);
                    case ELEVATION -> ofGrid(required(terrain.elevation(), "elevation"), "Elevation (m)", Grids::at);
                    case ROUGHNESS ->
                        ofGrid(required(terrain.roughness(), "roughness"), "Roughness (m)", Grids::inCell);
                    case SLOPE -> {
                        GridData grid = required(terrain.elevation(), "elevation");
                        yield new Quantity(
                                place -> Slopes.degreesAt(grid, place),
                                new ColourScale("Slope (°)", 0, 30, Colours::earth));
                    }
                    case ACCESS_COST -> accessCost(request, catalog);
                    default -> null;
                });
    }

    private static Quantity ofGrid(GridData grid, String title, ToDoubleBiFunction<GridData, Position> read) {
        DoubleSummaryStatistics range = Grids.statistics(grid);
        return new Quantity(
                place -> read.applyAsDouble(grid, place),
                new ColourScale(title, range.getMin(), range.getMax(), Colours::earth));
    }

    /** The scale spans the boundary, or else the view. */
    private static Quantity accessCost(Request request, Catalog catalog) {
        ParkSnapshot park = request.park();
        Box site = MapScene.boundary(park).orElse(request.viewport().visible());
        RoadDesign roads = new RoadDesign(park, catalog, site);
        ToDoubleFunction<Position> cost = place -> {
            double amount = roads.accessCost(place);
            return Double.isFinite(amount) ? amount / 1000 : Double.NaN;
        };
        DoubleSummaryStatistics range = IntStream.range(0, 2500)
                .mapToDouble(i -> cost.applyAsDouble(new Position(
                        site.westM() + site.widthM() * (i % 50) / 49,
                        site.southM() + site.heightM() * Math.floorDiv(i, 50) / 49)))
                .filter(Double::isFinite)
                .summaryStatistics();
        String title = "Access (1,000 " + park.currency() + ")";
        ColourScale scale = new ColourScale(title, range.getMin(), range.getMax(), Colours::earth);
        return range.getCount() == 0 ? null : new Quantity(cost, scale);
    }

    /** Computed coarsely, since a rose is read at each place. */
    private static Quantity windSpeed(Request request, Catalog catalog, Workers workers, IProgressMonitor monitor) {
        WindAtlas atlas = new WindAtlas(request.park(), catalog);
        Box view = request.viewport().visible();
        Cells coarse = Cells.over(view, Math.sqrt(view.widthM() * view.heightM() / WIND_CELLS));
        double heightM = request.hubHeightM();
        double[] speedsMs = coarse.computeEach(workers, monitor, place -> atlas.meanSpeedMs(place, heightM));
        DoubleSummaryStatistics range =
                DoubleStream.of(speedsMs).filter(Double::isFinite).summaryStatistics();
        String title = "Mean at " + Text.plain(heightM) + " m (m/s)";
        double highMs = range.getMax() - range.getMin() < 1e-6 ? range.getMin() : range.getMax();
        ColourScale scale = new ColourScale(title, range.getMin(), highMs, share -> Colours.blues(1 - 0.7 * share));
        return range.getCount() == 0 ? null : new Quantity(place -> coarse.interpolate(speedsMs, place), scale);
    }

    private static GridData required(Optional<GridData> grid, String quantity) {
        return grid.orElseThrow(() -> new InputException("the park has no " + quantity + " grid"));
    }

    private static double contourStepM(GridData elevation) {
        DoubleSummaryStatistics range = Grids.statistics(elevation);
        return DoubleStream.of(1, 2, 5, 10, 20, 50, 100, 200)
                .filter(stepM -> (range.getMax() - range.getMin()) / stepM <= MOST_CONTOURS)
                .findFirst()
                .orElse(500);
    }
}

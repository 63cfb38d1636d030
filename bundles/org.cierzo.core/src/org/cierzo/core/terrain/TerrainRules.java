package org.cierzo.core.terrain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.GridData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.ShapeData;
import org.cierzo.core.park.WindData;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.text.Text;

/** Where the data of a site lets a hub stand: where the wind is known, and the ground is not too steep. */
public final class TerrainRules {
    /** The wind of a resource point holds up to this far from it. */
    public static final double SPOT_REACH_M = 100;

    /** Barred cells are widened by this, so that rounding cannot put a hub into one. */
    private static final double MARGIN_M = 1e-3;

    private final List<GridData> resources;
    private final Optional<WindData.Spots> spots;
    private final Optional<GridData> elevation;
    private final OptionalDouble steepestDeg;

    public TerrainRules(ParkSnapshot park, Settings parkSettings) {
        WindData wind = park.wind().orElse(null);
        resources = wind instanceof WindData.Resource resource
                ? resource.layers().stream().map(WindData.Layer::grid).toList()
                : List.of();
        spots = wind instanceof WindData.Spots scattered ? Optional.of(scattered) : Optional.empty();
        steepestDeg = parkSettings.optionalNumber(Keys.MAX_SLOPE);
        elevation = park.site().terrain().elevation().filter(any -> steepestDeg.isPresent());
    }

    /** Why the wind at a place is not known, worded to follow a turbine's name. */
    public Optional<String> windFlaw(Position place) {
        for (GridData grid : resources) {
            if (!Grids.hasData(grid, place)) {
                boolean inside = Grids.box(grid).contains(place);
                return Optional.of(
                        inside
                                ? "stands on a cell of the resource grid that has no data"
                                : "is outside the resource grid");
            }
        }
        return spots.filter(wind ->
                        wind.spots().stream().allMatch(spot -> spot.position().distanceM(place) > SPOT_REACH_M))
                .map(wind -> "is more than " + Text.plain(SPOT_REACH_M) + " m from every resource point");
    }

    /** Why a place breaks the slope limit, worded to follow a turbine's name. */
    public Optional<String> slopeFlaw(Position place) {
        return elevation
                .map(grid -> Slopes.degreesAt(grid, place))
                .filter(this::isTooSteep)
                .map(slopeDeg -> slopeDeg.isNaN()
                        ? "stands where the elevation grid has no data, so its slope is unknown"
                        : "stands on a slope of " + Text.fixed(slopeDeg, 1) + "°, above the limit of "
                                + Text.plain(steepestDeg.getAsDouble()) + "°");
    }

    /** Boxes that together cover all the barred cells within an area. */
    public List<Box> barred(Box area) {
        List<Box> boxes = new ArrayList<>();
        resources.forEach(grid -> addBarred(grid, area, (column, row) -> !Grids.hasData(grid, column, row), boxes));
        elevation.ifPresent(
                grid -> addBarred(grid, area, (column, row) -> isTooSteep(Slopes.degrees(grid, column, row)), boxes));
        return Lists.map(Lists.filter(boxes, area::meets), box -> box.widened(MARGIN_M));
    }

    /** If the wind is known only around some points, the discs that hubs must keep to. */
    public Optional<List<ShapeData.Disc>> islands() {
        return spots.map(wind -> wind.spots().stream()
                .map(spot -> new ShapeData.Disc(spot.position(), SPOT_REACH_M - MARGIN_M))
                .distinct()
                .toList());
    }

    private boolean isTooSteep(double slopeDeg) {
        return !(slopeDeg <= steepestDeg.getAsDouble());
    }

    /** The four sides beyond the grid, and each run of barred cells in a row. */
    private static void addBarred(GridData grid, Box area, BiPredicate<Integer, Integer> isBarred, List<Box> boxes) {
        Box inner = Grids.box(grid);
        Box outer = inner.union(area).widened(1);
        boxes.add(new Box(outer.westM(), outer.southM(), inner.westM(), outer.northM()));
        boxes.add(new Box(inner.eastM(), outer.southM(), outer.eastM(), outer.northM()));
        boxes.add(new Box(outer.westM(), outer.southM(), outer.eastM(), inner.southM()));
        boxes.add(new Box(outer.westM(), inner.northM(), outer.eastM(), outer.northM()));
        Position southWest = new Position(area.westM() - 1, area.southM() - 1);
        Position northEast = new Position(area.eastM() + 1, area.northM() + 1);
        int last = Grids.column(grid, northEast);
        for (int row = Grids.row(grid, southWest); row <= Grids.row(grid, northEast); row++) {
            int first = Grids.column(grid, southWest);
            for (int column = first; column <= last + 1; column++) {
                if (column > last || !isBarred.test(column, row)) {
                    if (column > first) {
                        double southM = inner.southM() + row * grid.stepNorthM();
                        double westM = inner.westM() + first * grid.stepEastM();
                        double eastM = inner.westM() + column * grid.stepEastM();
                        boxes.add(new Box(westM, southM, eastM, southM + grid.stepNorthM()));
                    }
                    first = column + 1;
                }
            }
        }
    }
}

package org.cierzo.core.snapshots;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.GridData;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.WindData;
import org.cierzo.model.FrequencyTable;
import org.cierzo.model.Grid;
import org.cierzo.model.Numbers;
import org.cierzo.model.Park;
import org.cierzo.model.ResourceGrid;
import org.cierzo.model.ResourcePoints;
import org.cierzo.model.TimeSeries;
import org.cierzo.model.WeibullRose;
import org.cierzo.model.Wind;
import org.cierzo.model.WindLevel;
import org.cierzo.model.WindProfile;

/** The part of {@link Snapshots} for winds and grids. What has lost its numbers is left out. */
final class WindSnapshots {
    private WindSnapshots() {}

    static Optional<WindData> of(Wind wind) {
        if (wind instanceof WeibullRose rose) {
            return Optional.of(of(rose));
        }
        if (wind instanceof FrequencyTable table) {
            List<WindData.Row> rows = Lists.map(
                    table.getRows(),
                    r -> new WindData.Row(r.getDirectionDeg(), r.getFrequency(), r.getSpeedFrequencies()));
            return Optional.of(new WindData.Table(table.getSpeedsMs(), rows));
        }
        if (wind instanceof TimeSeries series) {
            return values(series.getRecords())
                    .map(records -> new WindData.Series(Objects.toString(series.getStart(), ""), records));
        }
        if (wind instanceof ResourceGrid resource) {
            List<WindData.Layer> layers = resource.getLayers().stream()
                    .flatMap(layer -> of(layer).map(grid -> new WindData.Layer(layer.getHeightM(), grid)).stream())
                    .sorted(Comparator.comparingDouble(WindData.Layer::heightM))
                    .toList();
            return Optional.of(new WindData.Resource(layers));
        }
        if (wind instanceof ResourcePoints points) {
            return Optional.of(new WindData.Spots(points.getPoints().stream()
                    .map(point -> new WindData.Spot(Snapshots.position(point), point.getHeightM(), of(point.getRose())))
                    .toList()));
        }
        return wind instanceof WindProfile profile ? Optional.of(of(profile)) : Optional.empty();
    }

    private static WindData.Profile of(WindProfile profile) {
        List<WindData.Level> levels = new ArrayList<>();
        for (var level : profile.getLevels()) {
            OptionalDouble turbulence = Snapshots.optional(level.getTurbulence());
            of(level.getWind()).ifPresent(data -> levels.add(new WindData.Level(level.getHeightM(), data, turbulence)));
        }
        return new WindData.Profile(Lists.sorted(levels, Comparator.comparingDouble(WindData.Level::heightM)));
    }

    static Optional<GridData> of(Grid grid) {
        if (grid == null || !isSound(grid)) {
            return Optional.empty();
        }
        Position corner = Snapshots.position(grid);
        return values(grid.getNumbers())
                .map(values -> new GridData(
                        corner, grid.getStepEastM(), grid.getStepNorthM(), grid.getColumns(), grid.getRows(), values));
    }

    /** Says why each grid or series that is left out cannot be used. */
    static List<String> flaws(Park park) {
        List<Grid> grids =
                new ArrayList<>(park.getWind() instanceof ResourceGrid resource ? resource.getLayers() : List.of());
        Stream.of(park.getSite().getElevation(), park.getSite().getRoughness())
                .filter(Objects::nonNull)
                .forEach(grids::add);
        Stream<Wind> winds = park.getWind() instanceof WindProfile profile
                ? profile.getLevels().stream().map(WindLevel::getWind)
                : Stream.ofNullable(park.getWind());
        Stream<Numbers> numbers = Stream.concat(
                grids.stream().map(Grid::getNumbers),
                winds.map(wind -> wind instanceof TimeSeries series ? series.getRecords() : null));
        List<String> lost = numbers.filter(each -> each != null && each.getValues() == null)
                .map(Parks::loss)
                .toList();
        return lost.isEmpty() && !grids.stream().allMatch(WindSnapshots::isSound)
                ? List.of("A grid of the park has a size that does not match its values")
                : lost;
    }

    private static boolean isSound(Grid grid) {
        long nodes = (long) grid.getColumns() * grid.getRows();
        int count = values(grid.getNumbers()).map(FloatBuffer::limit).orElse(0);
        boolean spaced = grid.getStepEastM() > 0 && grid.getStepNorthM() > 0;
        return spaced && grid.getColumns() > 0 && nodes > 0 && count > 0 && count % nodes == 0;
    }

    private static Optional<FloatBuffer> values(Numbers numbers) {
        return Optional.ofNullable(numbers).map(Numbers::getValues);
    }

    private static WindData.Rose of(WeibullRose rose) {
        List<WindData.Sector> sectors = new ArrayList<>();
        if (rose != null) {
            rose.getSectors()
                    .forEach(each -> sectors.add(new WindData.Sector(
                            each.getCentreDeg(),
                            each.getFrequency(),
                            each.getScaleMs(),
                            each.getShape(),
                            Snapshots.optional(each.getRoughnessM()))));
        }
        return new WindData.Rose(List.copyOf(sectors));
    }
}

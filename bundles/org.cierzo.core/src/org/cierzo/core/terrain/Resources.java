package org.cierzo.core.terrain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.GridData;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.WindData;

/** Reads the rose at a place from a wind that varies over the site. */
public final class Resources {
    /** A node of a resource grid holds the frequency, A and k of each sector. */
    public static final int VALUES_PER_SECTOR = 3;

    /** Files round their coordinates differently, so points this near to each other are at one place. */
    public static final double SAME_PLACE_M = 2;

    /** A rose, and the height above the ground at which it holds. */
    public record LocalRose(List<WindData.Sector> sectors, double heightM) {}

    private Resources() {}

    public static int sectors(WindData.Resource resource) {
        return resource.layers().get(0).grid().bands() / VALUES_PER_SECTOR;
    }

    /**
     * Between two layers, values run straight against the logarithm of the height. Above or below all, the rose is that
     * of the nearest layer, at that layer's height. A place without data gets the rose of a nearby node.
     */
    public static LocalRose at(WindData.Resource resource, Position place, double heightM) {
        List<WindData.Layer> layers = resource.layers();
        WindLevels.Span span = WindLevels.Span.of(Lists.doubles(layers, WindData.Layer::heightM), heightM);
        WindData.Layer upper = layers.get(span.upper());
        Blend blend = new Blend(sectors(resource));
        if (span.lower() == span.upper()) {
            blend.add(upper.grid(), place, 1);
            return new LocalRose(blend.sectors(), upper.heightM());
        }
        blend.add(layers.get(span.lower()).grid(), place, 1 - span.upperShare());
        blend.add(upper.grid(), place, span.upperShare());
        return new LocalRose(blend.sectors(), heightM);
    }

    /** The rose of the nearest point. Points of other heights at that place are blended as the layers of a grid are. */
    public static LocalRose at(WindData.Spots wind, Position place, double heightM) {
        List<WindData.Spot> levels = levels(wind, place);

        WindLevels.Span span = WindLevels.Span.of(Lists.doubles(levels, WindData.Spot::heightM), heightM);
        WindData.Spot lower = levels.get(span.lower());
        if (span.lower() == span.upper()) {
            return new LocalRose(lower.rose().sectors(), lower.heightM());
        }
        WindData.Rose blended =
                WindLevels.blend(lower.rose(), levels.get(span.upper()).rose(), span.upperShare());
        return new LocalRose(blended.sectors(), heightM);
    }

    /** The nearest point, and those of other heights at its place, from the lowest up. */
    public static List<WindData.Spot> levels(WindData.Spots wind, Position place) {
        List<Position> places = Lists.map(wind.spots(), WindData.Spot::position);
        Position nearest = Collections.min(places, Comparator.comparingDouble(place::distanceM));
        Map<Double, WindData.Spot> byHeight = new TreeMap<>();
        wind.spots().stream()
                .filter(spot -> !(spot.position().distanceM(nearest) > SAME_PLACE_M))
                .sorted(Comparator.comparingDouble(spot -> spot.position().distanceM(place)))
                .forEach(spot -> byHeight.putIfAbsent(spot.heightM(), spot));
        return List.copyOf(byHeight.values());
    }

    /** A weighted mean of roses. A sector without wind has no A or k to count. */
    private static final class Blend {
        private final double[] sums;
        private final double[] weightOfLaw;
        private double weights;

        Blend(int sectors) {
            sums = new double[sectors * VALUES_PER_SECTOR];
            weightOfLaw = new double[sectors];
        }

        void add(GridData grid, Position place, double share) {
            Position known = Grids.nearestWithData(grid, place).orElseThrow();
            double[] total = new double[1];
            Grids.corners(grid, known, (column, row, weight) -> total[0] += weight);
            Grids.corners(
                    grid,
                    known,
                    (column, row, weight) ->
                            add(grid, (row * grid.columns() + column) * sums.length, share * weight / total[0]));
        }

        List<WindData.Sector> sectors() {
            List<WindData.Sector> sectors = new ArrayList<>(weightOfLaw.length);
            for (int sector = 0; sector < weightOfLaw.length; sector++) {
                int at = sector * VALUES_PER_SECTOR;
                double law = weightOfLaw[sector] > 0 ? 1 / weightOfLaw[sector] : 0;
                double centreDeg = 360.0 * sector / weightOfLaw.length;
                sectors.add(new WindData.Sector(centreDeg, sums[at] / weights, sums[at + 1] * law, sums[at + 2] * law));
            }
            return sectors;
        }

        private void add(GridData grid, int first, double weight) {
            weights += weight;
            for (int at = 0; at < sums.length; at += VALUES_PER_SECTOR) {
                double scaleMs = grid.values().get(first + at + 1);
                double shape = grid.values().get(first + at + 2);
                sums[at] += weight * grid.values().get(first + at);
                if (scaleMs > 0 && shape > 0) {
                    sums[at + 1] += weight * scaleMs;
                    sums[at + 2] += weight * shape;
                    weightOfLaw[at / VALUES_PER_SECTOR] += weight;
                }
            }
        }
    }
}

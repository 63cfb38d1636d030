package org.cierzo.report.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cierzo.core.park.GridData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.WindData;
import org.cierzo.core.terrain.Grids;
import org.cierzo.core.terrain.Resources;
import org.cierzo.core.terrain.WindLevels;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.SeriesCoverage;
import org.cierzo.energy.wind.Roses;
import org.cierzo.energy.wind.WeibullFit;
import org.cierzo.energy.wind.WindSamples;

/**
 * What there is to say about a park's wind and terrain.
 *
 * @param rose the wind itself, its fit, or the rose in the middle of a resource
 * @param samples present for a series or a table
 * @param fits to all directions together
 */
public record WindReport(
        ParkSnapshot park,
        WindData.Rose rose,
        Optional<WindSamples> samples,
        Map<WeibullFit, WeibullFit.Law> fits,
        Optional<SeriesCoverage> coverage) {
    private static final int SAMPLED_NODES_EACH_WAY = 100;

    /** The park's wind must be valid. */
    public static WindReport of(ParkSnapshot park, WeibullFit method, int sectors) {
        WindData wind = WindLevels.atHubs(park).orElseThrow();
        Optional<WindSamples> samples = WindSamples.of(wind);
        Map<WeibullFit, WeibullFit.Law> fits = new EnumMap<>(WeibullFit.class);
        Stream.of(WeibullFit.values()).forEach(each -> samples.flatMap(each::of).ifPresent(law -> fits.put(each, law)));
        return new WindReport(
                park,
                samples.map(all -> method.rose(all, sectors)).orElseGet(() -> Roses.typical(wind)),
                samples,
                fits,
                wind instanceof WindData.Series series ? Optional.of(SeriesCoverage.of(series)) : Optional.empty());
    }

    public double meanSpeedMs() {
        return samples.map(all -> all.mean(speedMs -> speedMs)).orElseGet(() -> meanSpeedMs(rose.sectors()));
    }

    /** Whole sentences. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        WindData wind = park.wind().orElseThrow();
        String mean = "The mean speed is " + Text.fixed(meanSpeedMs(), 2) + " m/s.";
        if (wind instanceof WindData.Resource resource) {
            resource.layers().forEach(layer -> lines.add(describe(layer)));
            lines.add("The rose is that of the middle of the grid, at its top height.");
        } else if (wind instanceof WindData.Spots spots) {
            lines.add(Text.count(spots.spots().size(), "resource point") + ". The rose is that of the first.");
        } else {
            lines.add(coverage.map(known -> "A series of " + known.describe() + ". ")
                            .orElse("")
                    + mean);
        }
        if (wind instanceof WindData.Profile profile) {
            lines.addAll(0, describe(profile));
        }
        fits.forEach((method, law) -> lines.add(Text.format(
                "%s: A %.3f m/s, k %.3f; its power density is off by %s %%.",
                FitPlots.title(method),
                law.scaleMs(),
                law.shape(),
                Text.signed(law.powerErrorPercent(samples.orElseThrow()), 1))));
        park.site().terrain().elevation().ifPresent(grid -> lines.add(describe("Elevation", grid)));
        park.site().terrain().roughness().ifPresent(grid -> lines.add(describe("Roughness", grid)));
        return lines;
    }

    public static String describe(String quantity, GridData grid) {
        DoubleSummaryStatistics values = Grids.statistics(grid);
        return quantity + " from " + Text.rounded(values.getMin(), 4) + " to " + Text.rounded(values.getMax(), 4)
                + " m, on " + nodes(grid) + ".";
    }

    /** The mean speed at each height of a profile; empty for any other wind. */
    public NavigableMap<Double, Double> meanSpeedsByHeight() {
        NavigableMap<Double, Double> meansMs = new TreeMap<>();
        if (park.wind().orElseThrow() instanceof WindData.Profile profile) {
            for (var level : profile.levels()) {
                Optional<Double> sampled = WindSamples.of(level.wind()).map(all -> all.mean(speedMs -> speedMs));
                meansMs.put(
                        level.heightM(),
                        sampled.orElseGet(
                                () -> meanSpeedMs(Roses.typical(level.wind()).sectors())));
            }
        }
        return meansMs;
    }

    private List<String> describe(WindData.Profile profile) {
        NavigableMap<Double, Double> meansMs = meanSpeedsByHeight();
        Map.Entry<Double, Double> top = meansMs.lastEntry();
        Map.Entry<Double, Double> below = meansMs.lowerEntry(top.getKey());
        double exponent = below == null
                ? Double.NaN
                : Math.log(top.getValue() / below.getValue()) / Math.log(top.getKey() / below.getKey());
        StringJoiner means = new StringJoiner(", ", "Mean speeds by height: ", ".");
        meansMs.forEach(
                (heightM, speedMs) -> means.add(Text.fixed(speedMs, 2) + " m/s at " + Text.plain(heightM) + " m"));
        String shear = Double.isFinite(exponent)
                ? " The shear exponent of the top two is " + Text.fixed(exponent, 3) + "."
                : "";
        String mainM = Text.plain(WindLevels.mainHeightM(profile, park));
        return List.of(
                means + shear, "Each hub gets the wind of its own height. What follows is that of " + mainM + " m.");
    }

    private static String describe(WindData.Layer layer) {
        GridData grid = layer.grid();
        WindData.Resource alone = new WindData.Resource(List.of(layer));
        DoubleSummaryStatistics means = new DoubleSummaryStatistics();
        for (int row = 0; row < grid.rows(); row += grid.rows() / SAMPLED_NODES_EACH_WAY + 1) {
            for (int column = 0; column < grid.columns(); column += grid.columns() / SAMPLED_NODES_EACH_WAY + 1) {
                if (Grids.hasData(grid, column, row)) {
                    means.accept(meanSpeedMs(Resources.at(alone, grid.node(column, row), layer.heightM())
                            .sectors()));
                }
            }
        }
        return "Resource at " + Text.plain(layer.heightM()) + " m on " + nodes(grid) + "."
                + (means.getCount() == 0
                        ? ""
                        : Text.format(" Mean speeds from %.1f to %.1f m/s.", means.getMin(), means.getMax()));
    }

    private static String nodes(GridData grid) {
        return grid.columns() + " × " + grid.rows() + " nodes " + Text.rounded(grid.stepEastM(), 4) + " m apart from "
                + Text.place(grid.southWest()) + ", "
                + Text.fixed(100.0 * Grids.statistics(grid).getCount() / grid.columns() / grid.rows(), 0)
                + " % with data";
    }

    private static double meanSpeedMs(List<WindData.Sector> sectors) {
        return sectors.stream()
                .filter(sector -> sector.frequency() * sector.scaleMs() > 0)
                .mapToDouble(sector -> sector.frequency() * Roses.meanSpeedMs(sector))
                .sum();
    }
}

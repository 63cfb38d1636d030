package org.cierzo.core.terrain;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.math.Bearings;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.park.WindData;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.model.Park;
import org.cierzo.model.Wind;

/**
 * Reads the wind at any height from a valid profile. Between two levels, values run straight against the logarithm of the
 * height, as in neutral air. Above or below all, the wind is that of the nearest level.
 */
public final class WindLevels {
    /** Between two frequency tables the speeds are this far apart. */
    private static final double STEP_MS = 0.5;

    /** The levels around a height, by their indices, and the share of the upper. */
    public record Span(int lower, int upper, double upperShare) {
        /** @param heightsM rising */
        public static Span of(double[] heightsM, double heightM) {
            int upper = 0;
            while (upper < heightsM.length - 1 && heightsM[upper] < heightM) {
                upper++;
            }
            return of(heightsM, upper == 0 || heightsM[upper] <= heightM ? upper : upper - 1, upper, heightM);
        }

        private static Span of(double[] heightsM, int lower, int upper, double heightM) {
            double rise = StrictMath.log(heightM / heightsM[lower]);
            return new Span(
                    lower, upper, lower == upper ? 0 : rise / StrictMath.log(heightsM[upper] / heightsM[lower]));
        }

        public double blend(IntToDoubleFunction ofLevel) {
            double low = ofLevel.applyAsDouble(lower);
            return lower == upper ? low : low + upperShare * (ofLevel.applyAsDouble(upper) - low);
        }

        /** The short way round. */
        public double blendDeg(IntToDoubleFunction ofLevel) {
            double lowDeg = ofLevel.applyAsDouble(lower);
            return lower == upper
                    ? lowDeg
                    : Bearings.normal(lowDeg + upperShare * Bearings.turn(lowDeg, ofLevel.applyAsDouble(upper)));
        }
    }

    private WindLevels() {}

    /** The park's wind; of a valid profile, that of {@link #mainHeightM}. */
    public static Optional<WindData> atHubs(ParkSnapshot park) {
        return park.wind()
                .map(wind -> wind instanceof WindData.Profile profile && isSound(profile)
                        ? at(profile, mainHeightM(profile, park))
                        : wind);
    }

    /** The height, within the profile, that is nearest to the park's commonest hub; without turbines, the top. */
    public static double mainHeightM(WindData.Profile profile, ParkSnapshot park) {
        Map<Double, Long> counts = park.ownTurbines().stream()
                .filter(turbine -> turbine.hubHeightM() > 0)
                .collect(Collectors.groupingBy(TurbineData::hubHeightM, TreeMap::new, Collectors.counting()));
        Optional<Double> commonestM = counts.keySet().stream().max(Comparator.comparing(counts::get));
        return nearestHeightM(profile, commonestM.orElse(Double.POSITIVE_INFINITY));
    }

    /** The height itself, or the lowest or highest level if it lies beyond them. */
    public static double nearestHeightM(WindData.Profile profile, double heightM) {
        double[] heightsM = heightsM(profile);
        return Math.max(heightsM[0], Math.min(heightM, heightsM[heightsM.length - 1]));
    }

    public static double[] heightsM(WindData.Profile profile) {
        return Lists.doubles(profile.levels(), WindData.Level::heightM);
    }

    /** Gives a park a wind that has been made from {@link #atHubs}, and keeps its height and turbulence as settings. */
    public static void replace(Park model, Wind wind) {
        ParkSnapshot park = Snapshots.of(model);
        Map<String, String> settings = new HashMap<>(park.settings());
        if (park.wind().orElse(null) instanceof WindData.Profile profile && isSound(profile)) {
            double heightM = mainHeightM(profile, park);
            settings.put(Keys.WIND_HEIGHT, Text.plain(heightM));
            turbulence(profile, heightM)
                    .ifPresent(share -> settings.putIfAbsent(Keys.TURBULENCE, Text.rounded(share, 6)));
        }
        Parks.setSettings(model, settings);
        model.setWind(wind);
    }

    /** From the levels that state one. */
    public static OptionalDouble turbulence(WindData.Profile profile, double heightM) {
        List<WindData.Level> known =
                Lists.filter(profile.levels(), level -> level.turbulence().isPresent());
        return known.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Span.of(heightsM(new WindData.Profile(known)), heightM)
                        .blend(level -> known.get(level).turbulence().getAsDouble()));
    }

    /** Whether its levels have heights of their own, and winds that can be blended. */
    public static boolean isSound(WindData.Profile profile) {
        double[] heightsM = heightsM(profile);
        return heightsM.length > 0
                && heightsM[0] > 0
                && DoubleStream.of(heightsM).distinct().count() == heightsM.length
                && profile.levels().stream()
                        .allMatch(level -> isAlike(profile.levels().get(0).wind(), level.wind()));
    }

    /** A wind of the same kind as the levels'. */
    public static WindData at(WindData.Profile profile, double heightM) {
        List<WindData> winds = Lists.map(profile.levels(), WindData.Level::wind);
        Span span = Span.of(heightsM(profile), heightM);
        WindData lower = winds.get(span.lower());
        WindData upper = winds.get(span.upper());
        if (lower instanceof WindData.Series) {
            return series(Lists.map(winds, WindData.Series.class::cast), heightsM(profile), heightM);
        }
        if (span.lower() == span.upper()) {
            return lower;
        }
        return lower instanceof WindData.Rose rose
                ? blend(rose, (WindData.Rose) upper, span.upperShare())
                : blend((WindData.Table) lower, (WindData.Table) upper, span.upperShare());
    }

    /** A sector without wind has no A or k to count. */
    static WindData.Rose blend(WindData.Rose lower, WindData.Rose upper, double upperShare) {
        return new WindData.Rose(Lists.generate(lower.sectors().size(), i -> {
            WindData.Sector low = lower.sectors().get(i);
            WindData.Sector high = upper.sectors().get(i);
            double share = low.scaleMs() * low.shape() == 0 ? 1 : high.scaleMs() * high.shape() == 0 ? 0 : upperShare;
            double frequency = low.frequency() + upperShare * (high.frequency() - low.frequency());
            double scaleMs = low.scaleMs() + share * (high.scaleMs() - low.scaleMs());
            double shape = low.shape() + share * (high.shape() - low.shape());
            return new WindData.Sector(low.centreDeg(), frequency, scaleMs, shape, low.roughnessM());
        }));
    }

    /** A plain mix of two histograms would be wider than either, so each is first stretched to the mean between them. */
    private static WindData.Table blend(WindData.Table lower, WindData.Table upper, double upperShare) {
        List<Map<Integer, Double>> bins = new ArrayList<>();
        for (int row = 0; row < lower.rows().size(); row++) {
            double lowMs = meanMs(lower, row);
            double highMs = meanMs(upper, row);
            double share = lowMs == 0 ? 1 : highMs == 0 ? 0 : upperShare;
            double meanMs = lowMs + share * (highMs - lowMs);
            bins.add(new HashMap<>());
            stretch(lower, row, lowMs > 0 ? meanMs / lowMs : 0, 1 - share, bins.get(row));
            stretch(upper, row, highMs > 0 ? meanMs / highMs : 0, share, bins.get(row));
        }
        Set<Integer> steps = new TreeSet<>(Lists.flatMap(bins, Map::keySet));
        List<WindData.Row> rows = Lists.generate(bins.size(), row -> {
            WindData.Row low = lower.rows().get(row);
            double frequency = (1 - upperShare) * low.frequency()
                    + upperShare * upper.rows().get(row).frequency();
            List<Double> shares = Lists.map(steps, step -> bins.get(row).getOrDefault(step, 0.0));
            return new WindData.Row(low.directionDeg(), frequency, shares);
        });
        return new WindData.Table(Lists.map(steps, step -> step * STEP_MS), rows);
    }

    private static void stretch(
            WindData.Table table, int row, double factor, double weight, Map<Integer, Double> bins) {
        for (int i = 0; i < table.speedsMs().size(); i++) {
            double place = factor * table.speedsMs().get(i) / STEP_MS;
            double share = weight * table.rows().get(row).speedFrequencies().get(i);
            bins.merge((int) place, share * (1 - place % 1), Double::sum);
            bins.merge((int) place + 1, share * (place % 1), Double::sum);
        }
    }

    private static double meanMs(WindData.Table table, int row) {
        return IntStream.range(0, table.speedsMs().size())
                .mapToDouble(i -> table.speedsMs().get(i)
                        * table.rows().get(row).speedFrequencies().get(i))
                .sum();
    }

    /** A level that lacks a record is bridged by those beyond it. Nothing is guessed from one side alone. */
    private static WindData.Series series(List<WindData.Series> levels, double[] heightsM, double heightM) {
        Span usual = Span.of(heightsM, heightM);
        WindData.Series first = levels.get(0);
        FloatBuffer records = FloatBuffer.allocate(first.size() * WindData.Series.VALUES_PER_RECORD);
        for (int i = 0; i < first.size(); i++) {
            int record = i;
            int lower = usual.lower();
            int upper = usual.upper();
            while (lower >= 0 && !levels.get(lower).isValid(i)) {
                lower--;
            }
            while (upper < heightsM.length && !levels.get(upper).isValid(i)) {
                upper++;
            }
            records.put((float) first.secondsBefore(i));
            if (lower < 0 || upper == heightsM.length) {
                records.put(Float.NaN).put(Float.NaN);
            } else {
                Span span = lower == usual.lower() && upper == usual.upper()
                        ? usual
                        : Span.of(heightsM, lower, upper, heightM);
                records.put((float) span.blend(level -> levels.get(level).speedMs(record)))
                        .put((float) span.blendDeg(level -> levels.get(level).directionDeg(record)));
            }
        }
        return new WindData.Series(first.start(), records.flip());
    }

    private static boolean isAlike(WindData one, WindData other) {
        if (one instanceof WindData.Series series) {
            return other instanceof WindData.Series twin
                    && series.size() == twin.size()
                    && series.start().equals(twin.start());
        }
        return one.getClass() == other.getClass()
                && !directionsDeg(one).isEmpty()
                && directionsDeg(one).equals(directionsDeg(other));
    }

    /** Empty for what cannot be a level. */
    private static List<Double> directionsDeg(WindData wind) {
        if (wind instanceof WindData.Table table) {
            var whole = Lists.filter(
                    table.rows(),
                    row -> row.speedFrequencies().size() == table.speedsMs().size());
            return Lists.map(whole, WindData.Row::directionDeg);
        }
        return wind instanceof WindData.Rose rose ? Lists.map(rose.sectors(), WindData.Sector::centreDeg) : List.of();
    }
}

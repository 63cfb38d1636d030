package org.cierzo.io.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.math.Bearings;
import org.cierzo.core.park.WindData;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.Frequencies;
import org.cierzo.model.Park;
import org.cierzo.model.WeibullRose;

/** Makes a rose from numbers, by the rules for any rose. */
public final class Roses {
    private Roses() {}

    /** @param values the frequency, A and k of each sector in turn, clockwise */
    public static WeibullRose of(double[] values, double firstCentreDeg, ImportSource source) {
        int sectors = values.length / 3;
        double factor = factor(
                IntStream.range(0, sectors).mapToDouble(i -> values[3 * i]).sum(), source);
        IntFunction<WindData.Sector> sector = i -> new WindData.Sector(
                firstCentreDeg + 360.0 * i / sectors, values[3 * i], values[3 * i + 1], values[3 * i + 2]);
        return of(Lists.generate(sectors, sector), factor);
    }

    /** Clockwise from north, with each frequency times a factor. */
    public static WeibullRose of(List<WindData.Sector> sectors, double factor) {
        List<WindData.Sector> scaled = Lists.map(sectors, s -> {
            double frequency = Text.scaled(s.frequency(), factor);
            return new WindData.Sector(
                    Bearings.normal(s.centreDeg()), frequency, s.scaleMs(), s.shape(), s.roughnessM());
        });
        return Parks.rose(
                new WindData.Rose(Lists.sorted(scaled, Comparator.comparingDouble(WindData.Sector::centreDeg))));
    }

    /** What turns frequencies with this sum into fractions. */
    public static double factor(double sum, ImportSource source) {
        if (!Double.isFinite(sum)) {
            throw new InputException(source.file(), "a frequency is missing");
        }
        double whole = Frequencies.whole(sum);
        double rescaling = Frequencies.factor(sum / whole)
                .orElseThrow(() -> new InputException(source.file(), "the " + Frequencies.describe(sum, whole)));
        if (rescaling != 1) {
            source.note("the " + Frequencies.describe(sum, whole));
        }
        return rescaling / whole;
    }

    /** For a flow model's result, whose directions are those of the map that it ran on. */
    public static void referToGridNorth(Park park) {
        Map<String, String> settings = Parks.settings(park);
        settings.put(Keys.NORTH, "grid");
        Parks.setSettings(park, settings);
    }
}

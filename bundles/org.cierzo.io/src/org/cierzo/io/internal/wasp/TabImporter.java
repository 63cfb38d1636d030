package org.cierzo.io.internal.wasp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Importer;
import org.cierzo.core.math.Bearings;
import org.cierzo.core.park.WindData;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.Frequencies;
import org.cierzo.io.internal.wind.Origins;
import org.cierzo.model.Park;

/** Reads WAsP's observed wind climate: the share of each speed bin in each sector. A bin stands at its midpoint. */
public final class TabImporter implements Importer {
    private static final int MOST_SECTORS = 360;
    private static final int MOST_BINS = 500;

    @Override
    public Park read(ImportSource source) {
        NumberLines lines = new NumberLines(source.file());
        double[] place = lines.next(3, "the position and the height");

        double[] scales = lines.next(3, "the count of sectors, a factor of speed and an offset of direction");
        int sectors = lines.count(scales[0], MOST_SECTORS, "sectors");
        double[] first = lines.next();
        // A table of counts has no line of frequencies.
        boolean counted = first.length == sectors + 1;
        if (!counted && first.length != sectors) {
            throw lines.error("this line must hold the frequencies of " + Text.count(sectors, "sector"));
        }
        List<double[]> bins = bins(lines, sectors, counted ? List.of(first) : List.of());
        double[] totals = new double[sectors];
        Arrays.setAll(totals, sector -> Lists.sum(bins, bin -> bin[sector + 1]));
        double[] frequencies = counted ? totals : first;
        double sum = DoubleStream.of(frequencies).sum();
        if (!(sum > 0)
                || !counted && Frequencies.factor(sum / Frequencies.whole(sum)).isEmpty()) {
            throw new InputException(source.file(), "the " + Frequencies.describe(sum, 100));
        }
        if (!counted) {
            checkTotals(totals, frequencies, bins, source);
        }
        List<WindData.Row> rows = new ArrayList<>();
        for (int sector = 0; sector < sectors; sector++) {
            int column = sector + 1;
            double total = totals[sector];
            if (frequencies[sector] > 0 && !(total > 0)) {
                throw new InputException(
                        source.file(), "sector " + column + " has a frequency, and nothing in its bins");
            }

            List<Double> shares = Lists.map(bins, bin -> total > 0 ? bin[column] / total : 0);
            rows.add(new WindData.Row(
                    Bearings.normal(scales[2] + 360.0 * sector / sectors), frequencies[sector] / sum, shares));
        }
        rows.sort(Comparator.comparingDouble(WindData.Row::directionDeg));
        Park park = Parks.empty();
        IntFunction<Double> centreMs = i -> scales[1] * ((i == 0 ? 0 : bins.get(i - 1)[0]) + bins.get(i)[0]) / 2;
        park.setWind(Parks.table(new WindData.Table(Lists.generate(bins.size(), centreMs), rows)));
        describePlace(place, park, source);

        source.fact("frequency_sum", Text.significant(sum, 10));
        return park;
    }

    /** @param place latitude, longitude and height; zeros where they are not known */
    private static void describePlace(double[] place, Park park, ImportSource source) {
        Map<String, String> settings = new HashMap<>(Map.of(Keys.DIRECTIONS, "degrees"));
        if (place[2] >= 1) {
            settings.put(Keys.WIND_HEIGHT, Text.plain(place[2]));
        }
        Parks.setSettings(park, settings);
        source.fact("height_m", place[2]);
        if (place[0] != 0 || place[1] != 0) {
            source.fact(Origins.PLACE, List.of(place[0], place[1]));
        }
    }

    /** Bins are normalised within each sector, as WAsP does it. They may be per mille of their sector or of the year, or counts. */
    private static void checkTotals(double[] totals, double[] frequencies, List<double[]> bins, ImportSource source) {
        int[] windy = IntStream.range(0, totals.length)
                .filter(sector -> frequencies[sector] > 0)
                .toArray();
        DoublePredicate isWhole = total -> DoubleStream.of(1000, 100, 1)
                .anyMatch(unit -> Frequencies.factor(total / unit).isPresent());
        OptionalInt odd = IntStream.of(windy)
                .filter(sector -> !isWhole.test(totals[sector]))
                .findFirst();
        if (odd.isEmpty()) {
            return;
        }
        String sum = "the bins of sector " + (odd.getAsInt() + 1) + " sum to " + Text.rounded(totals[odd.getAsInt()], 6)
                + " and not to 1000";
        boolean counts =
                bins.stream().allMatch(bin -> DoubleStream.of(bin).skip(1).allMatch(share -> share % 1 == 0));
        boolean ofYear = DoubleStream.of(1, 10)
                .anyMatch(unit -> IntStream.of(windy)
                        .allMatch(sector -> Math.abs(totals[sector] / unit / frequencies[sector] - 1) < 0.01));
        if (ofYear || DoubleStream.of(totals).anyMatch(total -> total > 1050) || endsInTail(totals, bins)) {
            source.note(sum + ", so they are normalised within each sector");
        } else if (counts) {
            source.warn(
                    sum + "; they are read as counts, but the last bins are so full that the file may be cut short");
        } else {
            throw new InputException(source.file(), sum + "; the file may be cut short");
        }
    }

    private static boolean endsInTail(double[] totals, List<double[]> bins) {
        double[] last = bins.get(bins.size() - 1);
        return last[0] >= 15
                && DoubleStream.of(last).skip(1).sum()
                        <= 0.005 * DoubleStream.of(totals).sum();
    }

    /** Each has its upper edge, and then a share for each sector. */
    private static List<double[]> bins(NumberLines lines, int sectors, List<double[]> known) {
        List<double[]> bins = new ArrayList<>(known);
        while (lines.hasNext() || bins.isEmpty()) {
            double[] bin = lines.next();
            if (bin.length != sectors + 1 || DoubleStream.of(bin).anyMatch(number -> number < 0)) {
                throw lines.error(
                        "a bin needs its upper speed and " + Text.count(sectors, "share") + ", none below zero");
            }
            if (!bins.isEmpty() && bin[0] <= bins.get(bins.size() - 1)[0] || bins.size() == MOST_BINS) {
                throw lines.error("the speeds must rise, in at most " + MOST_BINS + " bins");
            }
            bins.add(bin);
        }
        return bins;
    }
}

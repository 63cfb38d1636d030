package org.cierzo.io.internal.wind;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.park.WindData;
import org.cierzo.core.validation.Frequencies;

/** Roses are often listed from 0° to 360°, so that a plot of them closes. */
public final class ClosedRoses {
    private ClosedRoses() {}

    /**
     * Tells whether the entries a whole turn from others repeat them, or are the other half of their sector. Either is told by the
     * sum that comes nearer to 1 or 100; counts and hours are taken to repeat if they are equal.
     *
     * @param sum of all frequencies
     * @param closing of those a whole turn on
     * @param equal whether they have the frequencies of those that they close on
     */
    public static boolean repeats(double sum, double closing, boolean equal, ImportSource source) {
        boolean repeats = equal
                && !(miss(sum) < miss(sum - closing)
                        && Frequencies.factor(sum / Frequencies.whole(sum)).isPresent());
        source.note(
                repeats
                        ? "its last direction repeats its first, a whole turn on, and is left out"
                        : "its first and last directions are a whole turn apart, and are read as the two halves of one sector");
        return repeats;
    }

    /** A rose whose first and last sectors are the same one, with that once. Others come back as they are. */
    public static List<WindData.Sector> opened(List<WindData.Sector> sectors, ImportSource source) {
        List<WindData.Sector> sorted = Lists.sorted(sectors, Comparator.comparingDouble(WindData.Sector::centreDeg));
        WindData.Sector first = sorted.get(0);
        WindData.Sector last = sorted.get(sorted.size() - 1);
        if (last.centreDeg() - first.centreDeg() != 360) {
            return sectors;
        }
        List<WindData.Sector> open = new ArrayList<>(sorted.subList(0, sorted.size() - 1));
        double both = first.frequency() + last.frequency();
        double sum = Lists.sum(sorted, WindData.Sector::frequency);
        if (!repeats(sum, last.frequency(), first.frequency() == last.frequency(), source) && both > 0) {
            double share = last.frequency() / both;
            double scaleMs = first.scaleMs() + share * (last.scaleMs() - first.scaleMs());
            double shape = first.shape() + share * (last.shape() - first.shape());
            open.set(0, new WindData.Sector(first.centreDeg(), both, scaleMs, shape, first.roughnessM()));
        }
        return open;
    }

    private static double miss(double sum) {
        return Math.abs(sum / Frequencies.whole(sum) - 1);
    }
}

package org.cierzo.core.validation;

import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.cierzo.core.park.WindData;
import org.cierzo.core.text.Text;

/**
 * How much time the records of a series stand for. Each stands for the logger's step at its time, so that a gap
 * lengthens no record, and a change of step favours none.
 *
 * @param seconds of each record; 0 if it lacks a value
 * @param stepS the commonest step
 * @param spanS from the start of the first record to the end of the last
 */
public record SeriesCoverage(double[] seconds, double stepS, double spanS, double validS) {
    /** So many equal steps in a row are the logger's, and not a pattern of gaps. */
    private static final int STEADY_RUN = 24;

    public static SeriesCoverage of(WindData.Series series) {
        int count = series.size();
        double usualS = commonestStep(series);
        double[] seconds = new double[count];
        Arrays.fill(seconds, usualS);
        double spanS = 0;
        double stepS = usualS;
        for (int first = 0, end = 0; first < count - 1; first = end) {
            double gapS = series.secondsBefore(first + 1);
            while (end < count - 1 && series.secondsBefore(end + 1) == gapS) {
                end++;
            }
            end = Math.max(end, first + 1);
            stepS = end - first >= STEADY_RUN ? gapS : stepS;
            Arrays.fill(seconds, first, end + 1, Math.min(stepS, gapS));
            spanS += (end - first) * gapS;
        }
        spanS += count == 0 ? 0 : seconds[count - 1];
        double validS = 0;
        for (int i = 0; i < count; i++) {
            seconds[i] = series.isValid(i) ? seconds[i] : 0;
            validS += seconds[i];
        }
        return new SeriesCoverage(seconds, usualS, spanS, validS);
    }

    public double validShare() {
        return spanS > 0 ? validS / spanS : 0;
    }

    public double days() {
        return spanS / Duration.ofDays(1).toSeconds();
    }

    /** As in "52,560 records of 10 min over 365 days, 98.2 % valid". */
    public String describe() {
        String step = stepS % 60 == 0 ? Text.plain(stepS / 60) + " min" : Text.plain(stepS) + " s";
        return Text.count(seconds.length, "record") + " of " + step + " over " + Text.rounded(days(), 4) + " days, "
                + Text.fixed(100 * validShare(), 1) + " % valid";
    }

    /** Counted by runs, since a series has far fewer of those than records. */
    private static double commonestStep(WindData.Series series) {
        Map<Double, Integer> counts = new TreeMap<>();
        for (int i = 1, run = 1; i < series.size(); i++, run++) {
            if (i + 1 == series.size() || series.secondsBefore(i + 1) != series.secondsBefore(i)) {
                counts.merge(series.secondsBefore(i), run, Integer::sum);
                run = 0;
            }
        }
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(3600.0);
    }
}

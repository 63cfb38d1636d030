package org.cierzo.io.internal.wind;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.WindData;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.TimeSeries;

/** Puts series together from their records, and from other series. */
public final class SeriesRecords {
    private static final int VALUES = WindData.Series.VALUES_PER_RECORD;

    /** Two exports of one logger differ by their rounding at most. */
    private static final double SAME_MS = 0.051;

    private SeriesRecords() {}

    static TimeSeries of(long firstS, float[] records) {
        TimeSeries series = ParkFactory.eINSTANCE.createTimeSeries();
        series.setStart(LocalDateTime.ofEpochSecond(firstS, 0, ZoneOffset.UTC).toString());
        series.setRecords(Parks.numbers(records));
        return series;
    }

    /** In seconds since 1970. */
    public static long[] times(WindData.Series series) {
        long[] times = new long[series.size()];
        long firstS = LocalDateTime.parse(series.start()).toEpochSecond(ZoneOffset.UTC);
        Arrays.setAll(times, i -> i == 0 ? firstS : times[i - 1] + (long) series.secondsBefore(i));
        return times;
    }

    /** How many times both have a record for, and at how many of those their speeds differ. */
    public record Overlap(int shared, int differing) {
        public static Overlap of(Level one, Level other) {
            WindData.Series first = data(one);
            WindData.Series second = data(other);
            long[] times = times(first);
            long[] others = times(second);
            int shared = 0;
            int differing = 0;
            for (int i = 0; i < others.length; i++) {
                int at = Arrays.binarySearch(times, others[i]);
                if (at >= 0 && first.isValid(at) && second.isValid(i)) {
                    shared++;
                    differing += Math.abs(first.speedMs(at) - second.speedMs(i)) > SAME_MS ? 1 : 0;
                }
            }
            return new Overlap(shared, differing);
        }
    }

    /** One level for each height, all at the times that any has. Where two have a record, the earlier in the list holds. */
    public static List<Level> join(List<Level> pieces) {
        long[] times = pieces.stream()
                .flatMapToLong(piece -> LongStream.of(times(data(piece))))
                .sorted()
                .distinct()
                .toArray();
        return Lists.map(
                Lists.sortedGroups(pieces, piece -> piece.heightM().orElse(0)).values(), same -> {
                    DoubleStream shares = same.stream().flatMapToDouble(piece -> piece.turbulence().stream());
                    DoubleStream mean = shares.average().stream().map(share -> Text.significant(share, 6));
                    return new Level(same.get(0).heightM(), of(times[0], records(same, times)), mean.findFirst());
                });
    }

    private static float[] records(List<Level> pieces, long[] times) {
        float[] records = new float[VALUES * times.length];
        Arrays.fill(records, Float.NaN);
        for (int i = 0; i < times.length; i++) {
            records[VALUES * i] = i == 0 ? 0 : times[i] - times[i - 1];
        }
        for (Level piece : pieces) {
            WindData.Series series = data(piece);
            long[] own = times(series);
            for (int i = 0; i < own.length; i++) {
                int at = VALUES * Arrays.binarySearch(times, own[i]);
                if (Float.isNaN(records[at + 1] + records[at + 2])) {
                    records[at + 1] = (float) series.speedMs(i);
                    records[at + 2] = (float) series.directionDeg(i);
                }
            }
        }
        return records;
    }

    private static WindData.Series data(Level level) {
        return (WindData.Series) Snapshots.of(level.wind()).orElseThrow();
    }
}

package org.cierzo.io.internal.wind;

import java.time.Duration;
import java.time.LocalDate;
import java.time.Month;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.park.WindData;
import org.cierzo.core.text.Text;

/** Tells whether the records that a series lacks are unlike those that it keeps. */
final class DroppedRecords {
    /** Of the mean speed; energy moves by about twice as much. */
    private static final double NOTICEABLE = 0.005;

    private static final double MANY = 0.1;
    private static final int SECTORS = 8;
    private static final int LEAST_TO_JUDGE = 5;

    private DroppedRecords() {}

    /** A sentence for each sign of bias. */
    static List<String> bias(WindData.Series series) {
        int[] kept = IntStream.range(0, series.size()).filter(series::isValid).toArray();
        int dropped = series.size() - kept.length;
        if (kept.length == 0) {
            return List.of();
        }
        double keptMs =
                IntStream.of(kept).mapToDouble(series::speedMs).average().orElseThrow();
        List<String> signs = Stream.of(bySpeed(series, keptMs), byDirection(series), bySeason(series, kept, keptMs))
                .flatMap(Optional::stream)
                .toList();
        return signs.isEmpty() && dropped > MANY * series.size()
                ? List.of(Text.format(
                        "%,d of its %,d records lack a value and are dropped, which may bias the energy",
                        dropped, series.size()))
                : signs;
    }

    /** A record without a direction still tells its speed. */
    private static Optional<String> bySpeed(WindData.Series series, double keptMs) {
        DoubleSummaryStatistics all = IntStream.range(0, series.size())
                .mapToDouble(series::speedMs)
                .filter(Double::isFinite)
                .summaryStatistics();
        long undirected = IntStream.range(0, series.size())
                .filter(i -> !series.isValid(i) && Double.isFinite(series.speedMs(i)))
                .count();
        return Math.abs(keptMs - all.getAverage()) <= NOTICEABLE * all.getAverage()
                ? Optional.empty()
                : Optional.of(Text.count(undirected, "record")
                        + " without a direction are dropped, which biases the energy: the mean speed is "
                        + Text.fixed(keptMs, 2) + " m/s without them, and " + Text.fixed(all.getAverage(), 2)
                        + " m/s with them");
    }

    /** A record without a speed still tells its direction. */
    private static Optional<String> byDirection(WindData.Series series) {
        int[] all = new int[SECTORS];
        int[] lost = new int[SECTORS];
        for (int i = 0; i < series.size(); i++) {
            if (Double.isFinite(series.directionDeg(i))) {
                int sector = (int) (series.directionDeg(i) * SECTORS / 360 + 0.5) % SECTORS;
                all[sector]++;
                lost[sector] += series.isValid(i) ? 0 : 1;
            }
        }
        double allLost = IntStream.of(lost).sum();
        double total = IntStream.of(all).sum();
        return IntStream.range(0, SECTORS)
                .filter(sector -> lost[sector] >= Math.max(LEAST_TO_JUDGE, 2 * NOTICEABLE * total)
                        && all[sector] < total
                        && (double) lost[sector] / all[sector]
                                > MANY + 2 * (allLost - lost[sector]) / (total - all[sector]))
                .mapToObj(sector -> Text.fixed(100.0 * lost[sector] / all[sector], 0) + " % of the records from about "
                        + sector * 360 / SECTORS
                        + "° lack a speed and are dropped, far more than elsewhere, which biases the rose")
                .findFirst();
    }

    /** Gaps, and a part of a year too many, give some months more weight than others. */
    private static Optional<String> bySeason(WindData.Series series, int[] kept, double keptMs) {
        long[] times = SeriesRecords.times(series);
        IntUnaryOperator month = i -> LocalDate.ofEpochDay(
                        Math.floorDiv(times[i], Duration.ofDays(1).toSeconds()))
                .getMonthValue();
        Map<Integer, Double> meansMs = IntStream.of(kept)
                .boxed()
                .collect(Collectors.groupingBy(month::applyAsInt, Collectors.averagingDouble(series::speedMs)));
        if (meansMs.size() < Month.values().length) {
            return Optional.empty();
        }
        double balancedMs = meansMs.entrySet().stream()
                .mapToDouble(mean -> mean.getValue() * Month.of(mean.getKey()).minLength() / 365)
                .sum();
        return Math.abs(keptMs - balancedMs) <= NOTICEABLE * balancedMs
                ? Optional.empty()
                : Optional.of("its records cover the seasons unevenly, which biases the energy: their mean speed is "
                        + Text.fixed(keptMs, 2) + " m/s, and " + Text.fixed(balancedMs, 2)
                        + " m/s with each month counted alike");
    }
}

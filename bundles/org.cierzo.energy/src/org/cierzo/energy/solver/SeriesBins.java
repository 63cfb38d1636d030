package org.cierzo.energy.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.math.Bearings;
import org.cierzo.core.park.WindData;
import org.cierzo.core.validation.SeriesCoverage;
import org.cierzo.energy.curves.TurbineCurve;
import org.cierzo.energy.wind.Directions;

/**
 * Gathers a series into flow cases. A record is shared between the two speeds around it, and the corners of the power
 * curves are among those speeds, so the energy without wakes is just that of the records one by one.
 */
final class SeriesBins {
    private static final int WHOLE_DEGREES = 360;
    private static final double STEP_MS = 0.5;

    /** A series with no more different speeds than this, or curves with no more corners, are followed exactly. */
    private static final int MOST_SPEEDS = 136;

    private final WindData.Series series;
    private final double factor;
    private final double lowestMs;
    private final double highestMs;

    /** The records are multiplied by the factor. Those then outside the two speeds give nothing. */
    SeriesBins(WindData.Series series, double factor, double lowestMs, double highestMs) {
        this.series = series;
        this.factor = factor;
        this.lowestMs = lowestMs;
        this.highestMs = highestMs;
    }

    /** @param spread whether a series of few directions is spread over the degrees between them */
    ListedCases cases(List<TurbineCurve> curves, boolean spread) {
        Optional<double[]> exactDeg =
                few(valid().mapToDouble(i -> Bearings.normal(series.directionDeg(i))), WHOLE_DEGREES - 1);
        double[] centresDeg = exactDeg.orElseGet(
                () -> IntStream.range(0, WHOLE_DEGREES).asDoubleStream().toArray());
        double[] speedsMs = few(valid().mapToDouble(this::speedMs).filter(this::counts), MOST_SPEEDS)
                .filter(found -> found.length > 0)
                .orElseGet(() -> nodesMs(curves));
        double[][] hours = new double[centresDeg.length][speedsMs.length];
        SeriesCoverage coverage = SeriesCoverage.of(series);
        valid().filter(i -> counts(speedMs(i))).forEach(i -> {
            double directionDeg = Bearings.normal(series.directionDeg(i));
            int row = exactDeg.isPresent()
                    ? Arrays.binarySearch(centresDeg, directionDeg)
                    : (int) Math.rint(directionDeg) % WHOLE_DEGREES;
            double lastedHours = FlowCases.HOURS_PER_YEAR * coverage.seconds()[i] / coverage.validS();
            share(hours[row], speedsMs, speedMs(i), lastedHours);
        });
        double meanMs =
                valid().mapToDouble(i -> speedMs(i) * coverage.seconds()[i]).sum() / coverage.validS();
        IntPredicate blows = row -> DoubleStream.of(hours[row]).sum() > 0;
        Directions directions = Directions.of(centresDeg, blows, spread || exactDeg.isEmpty());
        return new ListedCases(directions, speedsMs, hours, factor, meanMs);
    }

    private IntStream valid() {
        return IntStream.range(0, series.size()).filter(series::isValid);
    }

    private double speedMs(int record) {
        return factor * series.speedMs(record);
    }

    private boolean counts(double speedMs) {
        return speedMs >= lowestMs && speedMs <= highestMs;
    }

    private double[] nodesMs(List<TurbineCurve> curves) {
        DoubleStream steps =
                IntStream.rangeClosed(0, (int) (highestMs / STEP_MS)).mapToDouble(step -> step * STEP_MS);
        double[] corners = few(curves.stream().flatMapToDouble(TurbineCurve::cornersMs), MOST_SPEEDS)
                .orElse(new double[0]);
        return Stream.of(steps, DoubleStream.of(corners), DoubleStream.of(lowestMs, highestMs))
                .flatMapToDouble(speeds -> speeds)
                .filter(this::counts)
                .distinct()
                .sorted()
                .toArray();
    }

    private static void share(double[] row, double[] speedsMs, double speedMs, double hours) {
        int found = Arrays.binarySearch(speedsMs, speedMs);
        if (found >= 0) {
            row[found] += hours;
            return;
        }
        int above = -found - 1;
        double upper = (speedMs - speedsMs[above - 1]) / (speedsMs[above] - speedsMs[above - 1]);
        row[above] += hours * upper;
        row[above - 1] += hours * (1 - upper);
    }

    /** The different values in rising order, if there are no more than so many. */
    private static Optional<double[]> few(DoubleStream values, int most) {
        return Optional.of(values.distinct().limit(most + 1L).sorted().toArray())
                .filter(found -> found.length <= most);
    }
}

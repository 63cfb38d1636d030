package org.cierzo.energy.wind;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.math.Bearings;
import org.cierzo.core.park.WindData;
import org.cierzo.core.validation.SeriesCoverage;

/** Speeds with their directions, and the share of the time that each stands for. */
public record WindSamples(double[] speedsMs, double[] directionsDeg, double[] shares) {

    /** Present for a valid series or table. */
    public static Optional<WindSamples> of(WindData wind) {
        if (wind instanceof WindData.Series series) {
            SeriesCoverage coverage = SeriesCoverage.of(series);
            int[] valid =
                    IntStream.range(0, series.size()).filter(series::isValid).toArray();
            double[] speedsMs = IntStream.of(valid).mapToDouble(series::speedMs).toArray();
            double[] degrees =
                    IntStream.of(valid).mapToDouble(series::directionDeg).toArray();
            DoubleStream shares = IntStream.of(valid).mapToDouble(i -> coverage.seconds()[i] / coverage.validS());
            return Optional.of(new WindSamples(speedsMs, degrees, shares.toArray()));
        }
        if (wind instanceof WindData.Table table) {
            DoubleStream.Builder speedsMs = DoubleStream.builder();
            DoubleStream.Builder degrees = DoubleStream.builder();
            DoubleStream.Builder shares = DoubleStream.builder();
            for (WindData.Row row : table.rows()) {
                table.speedsMs().forEach(speedsMs::add);
                table.speedsMs().forEach(any -> degrees.add(row.directionDeg()));
                row.speedFrequencies().forEach(share -> shares.add(share * row.frequency()));
            }
            return Optional.of(new WindSamples(
                    speedsMs.build().toArray(),
                    degrees.build().toArray(),
                    shares.build().toArray()));
        }
        return Optional.empty();
    }

    /** Into equal sectors, the first centred on north. A direction on a line goes to the clockwise one, as is usual. */
    public List<WindSamples> bySector(int sectors) {
        int[] sectorOf = DoubleStream.of(directionsDeg)
                .mapToInt(degrees -> (int) (Bearings.normal(degrees) * sectors / 360 + 0.5) % sectors)
                .toArray();
        return Lists.generate(sectors, sector -> {
            int[] own = IntStream.range(0, shares.length)
                    .filter(i -> sectorOf[i] == sector)
                    .toArray();
            return new WindSamples(picked(speedsMs, own), picked(directionsDeg, own), picked(shares, own));
        });
    }

    public double share() {
        return DoubleStream.of(shares).sum();
    }

    /** Of a function of the speed; 0 if there are no samples. */
    public double mean(DoubleUnaryOperator ofSpeed) {
        double sum = 0;
        for (int i = 0; i < shares.length; i++) {
            sum += shares[i] * ofSpeed.applyAsDouble(speedsMs[i]);
        }
        return sum == 0 ? 0 : sum / share();
    }

    /** The shares of these samples' own time up to 1 m/s, from there up to 2, and so on. */
    public double[] histogram() {
        double[] bins = new double
                [Math.max(1, (int) Math.ceil(DoubleStream.of(speedsMs).max().orElse(0)))];
        double total = share();
        for (int i = 0; i < shares.length && total > 0; i++) {
            bins[Math.max(0, (int) Math.ceil(speedsMs[i]) - 1)] += shares[i] / total;
        }
        return bins;
    }

    private static double[] picked(double[] values, int[] indices) {
        return IntStream.of(indices).mapToDouble(i -> values[i]).toArray();
    }
}

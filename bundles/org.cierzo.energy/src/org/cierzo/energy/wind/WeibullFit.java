package org.cierzo.energy.wind;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.WindData;

/** Ways to fit a Weibull law to samples of the wind. */
public enum WeibullFit {
    /** Maximum likelihood. */
    LIKELIHOOD,
    /** A straight line through the histogram on Weibull paper (Falces 2015). */
    GRAPHICAL;

    /** A speed of zero has no likelihood, so calms count as about half of what starts an anemometer. */
    private static final double CALM_MS = 0.25;

    private static final double LEAST_SHAPE = 0.2;
    private static final double GREATEST_SHAPE = 100;

    /** A fitted law. */
    public record Law(double scaleMs, double shape) {
        public double moment(int order) {
            return Math.pow(scaleMs, order) * Gamma.gamma(1 + order / shape);
        }

        /** In shares of the time for each m/s. */
        public double density(double speedMs) {
            double scaled = speedMs / scaleMs;
            return shape / scaleMs * Math.pow(scaled, shape - 1) * Math.exp(-Math.pow(scaled, shape));
        }

        /** By how much the law's mean cube of the speed exceeds that of samples, in per cent. */
        public double powerErrorPercent(WindSamples samples) {
            double measured = samples.mean(speedMs -> speedMs * speedMs * speedMs);
            return measured > 0 ? 100 * (moment(3) / measured - 1) : 0;
        }
    }

    /** Empty if the speeds are too few or too alike for this method. */
    public Optional<Law> of(WindSamples samples) {
        return this == LIKELIHOOD ? likeliest(samples) : line(samples);
    }

    /** A sector that cannot be fitted gets a shape of 2, and keeps its mean speed. */
    public WindData.Rose rose(WindSamples samples, int sectors) {
        List<WindSamples> parts = samples.bySector(sectors);
        return new WindData.Rose(Lists.generate(sectors, sector -> {
            WindSamples part = parts.get(sector);
            Law law = of(part).orElseGet(() ->
                    new Law(part.mean(speedMs -> Math.max(CALM_MS, speedMs)) / Gamma.gamma(1.5), 2));
            return new WindData.Sector(
                    360.0 * sector / sectors, part.share() / samples.share(), law.scaleMs(), law.shape());
        }));
    }

    /** ln v and ln(-ln(1 - F)) at the upper edge of each bin of 1 m/s, where F is neither 0 nor 1. */
    public static List<double[]> paperPoints(WindSamples samples) {
        List<double[]> points = new ArrayList<>();
        double[] bins = samples.histogram();
        double below = 0;
        for (int bin = 0; bin < bins.length; bin++) {
            below += bins[bin];
            if (below > 0 && below < 1 - 1e-9) {
                points.add(new double[] {Math.log(bin + 1.0), Math.log(-Math.log1p(-below))});
            }
        }
        return points;
    }

    private static Optional<Law> line(WindSamples samples) {
        SimpleRegression line = new SimpleRegression();
        paperPoints(samples).forEach(point -> line.addData(point[0], point[1]));
        return Optional.of(line.getSlope())
                .filter(shape -> shape >= LEAST_SHAPE)
                .map(shape -> new Law(Math.exp(-line.getIntercept() / shape), shape));
    }

    private static Optional<Law> likeliest(WindSamples samples) {
        DoubleStream logsOfSpeed = DoubleStream.of(samples.speedsMs()).map(ms -> Math.log(ms > 0 ? ms : CALM_MS));
        WindSamples logs = new WindSamples(logsOfSpeed.toArray(), samples.directionsDeg(), samples.shares());
        double meanLog = logs.mean(log -> log);
        DoubleUnaryOperator slope =
                k -> logs.mean(log -> Math.exp(k * log) * log) / logs.mean(log -> Math.exp(k * log)) - 1 / k - meanLog;
        if (!(slope.applyAsDouble(LEAST_SHAPE) < 0 && slope.applyAsDouble(GREATEST_SHAPE) > 0)) {
            return Optional.empty();
        }
        double shape = new BrentSolver(1e-10).solve(200, slope::applyAsDouble, LEAST_SHAPE, GREATEST_SHAPE, 2);
        return Optional.of(new Law(Math.pow(logs.mean(log -> Math.exp(shape * log)), 1 / shape), shape));
    }
}

package org.cierzo.energy.solver;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.energy.kernels.Kernels;
import org.cierzo.energy.wind.Directions;
import org.cierzo.energy.wind.HubWind;

/**
 * Each turbine's energy is summed over whole m/s under its own Weibull law. Speeds at two hubs go together in the ratio
 * of their scales (Falces 2015), and the lanes are the speeds of the windiest hub.
 */
final class WeibullCases implements FlowCases {
    /** A sheltered turbine still runs when the windiest has cut out, so the lanes go on for at least so many m/s. */
    private static final int EXTRA_LANES = 6;

    private final Directions directions;
    private final double[] speedsMs;
    private final double[] unevenLanesMs;
    private final double[] logOfEdge;

    WeibullCases(Directions directions, double lowestMs, double highestMs) {
        this.directions = directions;
        int first = (int) Math.ceil(lowestMs);
        speedsMs = IntStream.rangeClosed(first, Math.max(first, (int) highestMs))
                .asDoubleStream()
                .toArray();
        unevenLanesMs = IntStream.range(first, first + Kernels.padded(speedsMs.length + EXTRA_LANES))
                .asDoubleStream()
                .toArray();
        logOfEdge = IntStream.rangeClosed(0, speedsMs.length)
                .mapToDouble(i -> StrictMath.log(Math.max(0, first + i - 0.5)))
                .toArray();
    }

    @Override
    public Directions directions() {
        return directions;
    }

    @Override
    public double[] speedsMs() {
        return speedsMs;
    }

    @Override
    public double ownFactor(HubWind wind, int sector) {
        return 1;
    }

    @Override
    public double[] hours(HubWind wind, int sector) {
        double[] hours = new double[speedsMs.length];
        if (wind.scale(sector) > 0) {
            double logOfScale = StrictMath.log(wind.scale(sector));
            double above = above(0, logOfScale, wind.shape(sector));
            for (int i = 0; i < hours.length; i++) {
                double aboveNext = above(i + 1, logOfScale, wind.shape(sector));
                hours[i] = HOURS_PER_YEAR * wind.frequency(sector) * (above - aboveNext);
                above = aboveNext;
            }
        }
        return hours;
    }

    @Override
    public double[] speedUps(HubWind[] winds, int sector) {
        double greatestMs =
                Stream.of(winds).mapToDouble(wind -> wind.scale(sector)).max().orElseThrow();
        return Stream.of(winds)
                .mapToDouble(wind -> greatestMs > 0 ? wind.scale(sector) / greatestMs : 1)
                .toArray();
    }

    @Override
    public double[] unevenLanesMs() {
        return unevenLanesMs;
    }

    @Override
    public double meanSpeedMs(HubWind wind) {
        return wind.weibullMeanMs();
    }

    @Override
    public boolean isWeibull() {
        return true;
    }

    private double above(int edge, double logOfScale, double shape) {
        return StrictMath.exp(-StrictMath.exp(shape * (logOfEdge[edge] - logOfScale)));
    }
}

package org.cierzo.energy.solver;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.WindData;
import org.cierzo.core.validation.Frequencies;
import org.cierzo.energy.wind.Directions;
import org.cierzo.energy.wind.HubWind;

/**
 * Flow cases that are solved as they are listed, each hub's speed being a multiple of the listed one.
 *
 * @param hoursOfRow by row, then speed
 * @param factor the scale of a {@link HubWind} that has just the listed speeds
 * @param meanMs of such a hub
 */
record ListedCases(Directions directions, double[] speedsMs, double[][] hoursOfRow, double factor, double meanMs)
        implements FlowCases {

    static ListedCases of(WindData.Table table, boolean spread) {
        double yearHours = HOURS_PER_YEAR
                * Frequencies.factor(Lists.sum(table.rows(), WindData.Row::frequency))
                        .orElseThrow();
        double[] speedsMs = Lists.doubles(table.speedsMs(), speed -> speed);
        double[][] hours = table.rows().stream()
                .map(row -> Lists.doubles(row.speedFrequencies(), share -> yearHours * row.frequency() * share))
                .toArray(double[][]::new);
        double[] centresDeg = Lists.doubles(table.rows(), WindData.Row::directionDeg);
        Directions blowing =
                Directions.of(centresDeg, row -> DoubleStream.of(hours[row]).sum() > 0, spread);
        DoubleStream windRuns = Stream.of(hours).mapToDouble(row -> AepIntegrator.dot(row, speedsMs));
        return new ListedCases(blowing, speedsMs, hours, 1, windRuns.sum() / HOURS_PER_YEAR);
    }

    @Override
    public double ownFactor(HubWind wind, int sector) {
        return wind.scale(sector) / factor;
    }

    @Override
    public double[] hours(HubWind wind, int sector) {
        return hoursOfRow[sector];
    }

    @Override
    public double[] speedUps(HubWind[] winds, int sector) {
        double[] speedUps = new double[winds.length];
        Arrays.setAll(speedUps, turbine -> ownFactor(winds[turbine], sector));
        return speedUps;
    }

    @Override
    public double[] unevenLanesMs() {
        return speedsMs;
    }

    @Override
    public double meanSpeedMs(HubWind wind) {
        return meanMs * ownFactor(wind, 0);
    }

    @Override
    public boolean isWeibull() {
        return false;
    }
}

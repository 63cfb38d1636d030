package org.cierzo.energy.wind;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;

/**
 * The free wind at one hub, by sector. An array of one value holds for all sectors.
 *
 * @param scales the Weibull A in m/s; for a table or a series, the factor on its speeds
 * @param densityKgM3 absent if the turbine's curve is used as it is
 * @param turbulence the ambient intensity; absent if it is the site's
 */
public record HubWind(
        double[] frequencies,
        double[] scales,
        double[] shapes,
        double[] roughnessesM,
        double hubHeightM,
        OptionalDouble densityKgM3,
        OptionalDouble turbulence) {

    public static HubWind even(double scale, double shape) {
        OptionalDouble none = OptionalDouble.empty();
        return new HubWind(
                new double[] {1}, new double[] {scale}, new double[] {shape}, new double[0], Double.NaN, none, none);
    }

    public double frequency(int sector) {
        return of(frequencies, sector);
    }

    public double scale(int sector) {
        return of(scales, sector);
    }

    public double shape(int sector) {
        return of(shapes, sector);
    }

    public double roughnessM(int sector) {
        return of(roughnessesM, sector);
    }

    public double weibullMeanMs() {
        return IntStream.range(0, scales.length)
                .filter(sector -> scale(sector) > 0)
                .mapToDouble(sector -> frequency(sector) * scale(sector) * Gamma.gamma(1 + 1 / shape(sector)))
                .sum();
    }

    /** The geometric mean over the year. */
    public double meanRoughnessM() {
        return StrictMath.exp(IntStream.range(0, frequencies.length)
                        .mapToDouble(sector -> frequency(sector) * StrictMath.log(roughnessM(sector)))
                        .sum()
                / DoubleStream.of(frequencies).sum());
    }

    private static double of(double[] values, int sector) {
        return values[values.length == 1 ? 0 : sector];
    }
}

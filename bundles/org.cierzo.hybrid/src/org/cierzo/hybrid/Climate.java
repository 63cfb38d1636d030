package org.cierzo.hybrid;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.model.Plant;

/** Makes years of demand and wind: measured ones, or else by the seeded generators of Gallicchio et al. (2013). */
public final class Climate {
    private static final int CELLS = 12 * Hours.PER_DAY;

    private final Settings settings;
    private final PowerIndex turbine;
    private final boolean annex;
    private final double[] demandKw;
    private final double[] measuredMs;
    private final double[] scalesMs;

    Climate(Plant plant, Settings settings, PowerIndex turbine) {
        this.settings = settings;
        this.turbine = turbine;
        annex = settings.text("plant.calendar").equals("annex");
        demandKw = plant.getDemand() == null
                ? checked(plant.getDemandProfileKw(), "demand profile", Hours.PER_DAY, CELLS)
                : checked(plant.getDemand().getValues(), "demand series", Hours.PER_YEAR);
        measuredMs =
                plant.getWind() == null ? null : checked(plant.getWind().getValues(), "wind series", Hours.PER_YEAR);
        double perMean = settings.number("wind.factor") / Gamma.gamma(1 + 1 / settings.number("wind.shape"));
        List<Double> hourlyMs = Lists.flatMap(
                plant.getWindMonths(),
                month -> Lists.generate(Hours.PER_DAY, hour -> {
                    double dipMs = month.getNarrowness() * Math.pow(hour + 1 - month.getPeakHour(), 2);
                    return perMean * (month.getNightMs() + Math.max(0, month.getAmplitudeMs() - dipMs));
                }));
        scalesMs = measuredMs != null ? null : checked(hourlyMs, "wind profile of 12 months", CELLS);
    }

    /** Whether one number fixes a year's wind. */
    public boolean isAnnual() {
        return measuredMs == null && settings.text("wind.draw").equals("annual");
    }

    /** Whether all its years are the same. */
    boolean isFixed() {
        return hasOneWind()
                && (demandKw.length == Hours.PER_YEAR
                        || settings.number("demand.daily-noise") + settings.number("demand.hourly-noise") == 0);
    }

    boolean hasOneWind() {
        return measuredMs != null
                || isAnnual() && settings.optionalNumber("wind.quantile").isPresent();
    }

    /** The Weibull scales of 12 months by 24 hours; for a generated wind. */
    public double[] scalesMs() {
        return scalesMs.clone();
    }

    /** The year of a number, which is the same whenever it is asked for. */
    public Year year(long number) {
        return year(number, demand(number), OptionalDouble.empty());
    }

    /** @param quantile the annual draw, in place of a random one */
    Year year(long number, double[] demand, OptionalDouble quantile) {
        double[] speedsMs = speedsMs(random(2 * number), quantile);
        return new Year(
                demand,
                DoubleStream.of(speedsMs).map(turbine.atSpeed()).toArray(),
                DoubleStream.of(speedsMs).sum() / speedsMs.length);
    }

    double[] demand(long number) {
        SplittableRandom random = random(2 * number + 1);
        boolean measured = demandKw.length == Hours.PER_YEAR;
        double factor = settings.number("demand.factor");
        double daily = measured ? 0 : settings.number("demand.daily-noise") / 100;
        double hourly = measured ? 0 : settings.number("demand.hourly-noise") / 100;
        double[] kw = new double[Hours.PER_YEAR];
        double day = 0;
        for (int hour = 0; hour < kw.length; hour++) {
            day = hour % Hours.PER_DAY == 0 ? 1 + daily * random.nextDouble(-1, 1) : day;
            kw[hour] = factor
                    * demandKw[measured ? hour : Hours.cell(hour, annex) % demandKw.length]
                    * day
                    * (1 + hourly * random.nextDouble(-1, 1));
        }
        return kw;
    }

    private double[] speedsMs(SplittableRandom random, OptionalDouble quantile) {
        if (measuredMs != null) {
            double factor = settings.number("wind.series-factor");
            return DoubleStream.of(measuredMs).map(speedMs -> factor * speedMs).toArray();
        }
        double power = 1 / settings.number("wind.shape");
        double correlation = settings.number("wind.correlation");
        boolean annual = isAnnual();
        boolean correlated = settings.text("wind.draw").equals("hourly");
        double draw = Math.pow(
                -Math.log1p(-settings.optionalNumber("wind.quantile").orElse(quantile.orElseGet(random::nextDouble))),
                power);
        double normal = random.nextGaussian();
        double[] speedsMs = new double[Hours.PER_YEAR];
        for (int hour = 0; hour < speedsMs.length; hour++) {
            if (correlated) {
                // A series of unit variance, through its own distribution, gives even draws that persist.
                normal = correlation * normal + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
                draw = Math.pow(-Math.log(Erf.erfc(normal / Math.sqrt(2)) / 2), power);
            } else if (!annual) {
                draw = Math.pow(random.nextExponential(), power);
            }
            double rawMs = scalesMs[Hours.cell(hour, annex)] * draw;
            speedsMs[hour] = correlated || hour == 0 ? rawMs : (rawMs + speedsMs[hour - 1]) / 2;
        }
        return speedsMs;
    }

    private SplittableRandom random(long stream) {
        return new SplittableRandom(new SplittableRandom(settings.whole("plant.seed")).nextLong() + stream).split();
    }

    private static double[] checked(List<Double> values, String what, int... counts) {
        if (IntStream.of(counts).noneMatch(count -> count == values.size())) {
            throw new InputException("the " + what + " needs "
                    + IntStream.of(counts).mapToObj(Integer::toString).collect(Collectors.joining(" or "))
                    + " values, and has " + values.size());
        }
        IntStream.range(0, values.size())
                .filter(i -> !(values.get(i) >= 0 && values.get(i) < 1e12))
                .forEach(i -> {
                    throw new InputException("hour " + (i + 1) + " of the " + what + " is negative or too large");
                });
        return values.stream().mapToDouble(value -> value).toArray();
    }
}

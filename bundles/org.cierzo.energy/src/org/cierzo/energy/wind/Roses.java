package org.cierzo.energy.wind;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.math.Bearings;
import org.cierzo.core.park.WindData;
import org.cierzo.core.terrain.Grids;
import org.cierzo.core.terrain.Resources;

/** Arithmetic on Weibull roses. */
public final class Roses {
    private static final double LEAST_SHAPE = 0.2;
    private static final double GREATEST_SHAPE = 1e4;

    private Roses() {}

    /** The same wind from all sides. */
    public static WindData.Rose even(int sectors, double scaleMs, double shape) {
        return new WindData.Rose(
                Lists.generate(sectors, i -> new WindData.Sector(360.0 * i / sectors, 1.0 / sectors, scaleMs, shape)));
    }

    /** A valid rose itself, or the one that stands for a valid resource: in the middle of a grid, or of the first point. */
    public static WindData.Rose typical(WindData wind) {
        if (wind instanceof WindData.Resource resource) {
            WindData.Layer top = resource.layers().get(resource.layers().size() - 1);
            return new WindData.Rose(
                    Resources.at(resource, Grids.box(top.grid()).centre(), top.heightM())
                            .sectors());
        }
        return wind instanceof WindData.Spots spots ? spots.spots().get(0).rose() : (WindData.Rose) wind;
    }

    public static double meanSpeedMs(WindData.Sector sector) {
        return moment(sector, 1);
    }

    /**
     * Cuts a valid rose into another number of sectors, the first centred on north. Each new sector keeps the
     * frequency, the mean speed and the mean cube of the speed of the parts that it covers.
     */
    public static WindData.Rose recut(WindData.Rose rose, int sectors) {
        return new WindData.Rose(Lists.generate(sectors, i -> cut(rose, 360.0 * i / sectors, 360.0 / sectors)));
    }

    private static WindData.Sector cut(WindData.Rose rose, double centreDeg, double widthDeg) {
        double oldWidthDeg = 360.0 / rose.sectors().size();
        double frequency = 0;
        double speeds = 0;
        double cubes = 0;
        for (WindData.Sector old : rose.sectors()) {
            for (int turn = -360; turn <= 360 && old.frequency() > 0; turn += 360) {
                double apartDeg = Bearings.turn(centreDeg, old.centreDeg()) + turn;
                double sharedDeg = Math.min(widthDeg / 2, apartDeg + oldWidthDeg / 2)
                        - Math.max(-widthDeg / 2, apartDeg - oldWidthDeg / 2);
                double share = sharedDeg > 1e-9 ? old.frequency() * sharedDeg / oldWidthDeg : 0;
                frequency += share;
                speeds += share * moment(old, 1);
                cubes += share * moment(old, 3);
            }
        }
        if (frequency == 0) {
            return new WindData.Sector(centreDeg, 0, 0, 0);
        }
        double meanMs = speeds / frequency;
        double logRatio = Math.log(cubes / frequency) - 3 * Math.log(meanMs);
        DoubleUnaryOperator miss = k -> Gamma.logGamma(1 + 3 / k) - 3 * Gamma.logGamma(1 + 1 / k) - logRatio;
        double shape = miss.applyAsDouble(LEAST_SHAPE) <= 0
                ? LEAST_SHAPE
                : new BrentSolver(1e-12).solve(500, miss::applyAsDouble, LEAST_SHAPE, 2 * GREATEST_SHAPE);
        return new WindData.Sector(
                centreDeg, frequency, meanMs / Gamma.gamma(1 + 1 / shape), shape, roughnessM(rose, centreDeg));
    }

    private static OptionalDouble roughnessM(WindData.Rose rose, double directionDeg) {
        DoubleStream centresDeg = rose.sectors().stream().mapToDouble(WindData.Sector::centreDeg);
        int nearest = Directions.nearest(centresDeg.toArray(), directionDeg);
        return rose.sectors().get(nearest).roughnessM();
    }

    private static double moment(WindData.Sector sector, int order) {
        return Math.pow(sector.scaleMs(), order) * Gamma.gamma(1 + order / sector.shape());
    }
}

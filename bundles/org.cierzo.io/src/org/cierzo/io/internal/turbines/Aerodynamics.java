package org.cierzo.io.internal.turbines;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.CurveData;

/** Turns the coefficients of a rotor into power and back, and estimates a thrust that is not given. */
public final class Aerodynamics {
    public static final double STANDARD_KG_M3 = 1.225;

    /** Below this speed, rounding in a table makes its efficiency erratic. */
    private static final double LEAST_PEAK_MS = 5;

    private Aerodynamics() {}

    /** The force that a thrust coefficient of 1 stands for. */
    public static double windForceKn(double speedMs, double diameterM, double densityKgM3) {
        return densityKgM3 / 2 * Math.PI / 4 * diameterM * diameterM * speedMs * speedMs / 1000;
    }

    /** The power that a power coefficient of 1 stands for. */
    public static double windPowerKw(double speedMs, double diameterM, double densityKgM3) {
        return windForceKn(speedMs, diameterM, densityKgM3) * speedMs;
    }

    /**
     * The points with Ct = 0.56 r + 0.26 r^4, where r is the efficiency as a share of its peak, and 1 below the peak's
     * speed. The fit has a root mean square error of 0.03 on fourteen published curves.
     */
    public static List<CurveData.Point> withEstimatedThrust(List<CurveData.Point> points) {
        ToDoubleFunction<CurveData.Point> efficiency = point -> point.powerKw() / Math.pow(point.speedMs(), 3);
        Optional<CurveData.Point> peak = points.stream()
                .filter(point -> point.speedMs() >= LEAST_PEAK_MS && point.powerKw() > 0)
                .max(Comparator.comparingDouble(efficiency));
        return Lists.map(points, point -> {
            double share = peak.filter(best -> point.speedMs() > best.speedMs())
                    .map(best -> efficiency.applyAsDouble(point) / efficiency.applyAsDouble(best))
                    .orElse(1.0);
            double thrust = point.powerKw() > 0 ? 0.56 * share + 0.26 * Math.pow(share, 4) : 0;
            return new CurveData.Point(point.speedMs(), point.powerKw(), Math.round(thrust * 1e6) / 1e6);
        });
    }
}

package org.cierzo.energy.curves;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.CurveData;

/** A maker's tables for several densities. Between two it is interpolated, and beyond them the nearest is shifted in speed. */
final class AirCurves implements TurbineCurve {
    /** Densities are rounded to this step, so that the curves which are kept stay few. */
    private static final double STEP_KG_M3 = 1e-4;

    private record Family(
            TreeMap<Double, List<CurveData.Point>> tables, double ownDensityKgM3, Map<Long, TurbineCurve> known) {}

    private final Family family;
    private final TurbineCurve curve;
    private final double densityKgM3;

    private AirCurves(Family family, TurbineCurve curve, double densityKgM3) {
        this.family = family;
        this.curve = curve;
        this.densityKgM3 = densityKgM3;
    }

    static TurbineCurve of(CurveData.Tabulated data, double ownDensityKgM3) {
        TurbineCurve own = TabulatedCurve.of(data.points(), ownDensityKgM3);
        TreeMap<Double, List<CurveData.Point>> tables = new TreeMap<>(data.otherAirs());
        tables.put(ownDensityKgM3, data.points());
        return tables.size() == 1
                ? own
                : new AirCurves(new Family(tables, ownDensityKgM3, new ConcurrentHashMap<>()), own, ownDensityKgM3);
    }

    @Override
    public void read(double[] speedsMs, int count, double[] powerKw, double[] thrust) {
        curve.read(speedsMs, count, powerKw, thrust);
    }

    @Override
    public double lowestMs() {
        return curve.lowestMs();
    }

    @Override
    public double highestMs() {
        return curve.highestMs();
    }

    /** The shift that stands for the tables in estimates. */
    @Override
    public double speedFactor() {
        return StrictMath.cbrt(densityKgM3 / family.ownDensityKgM3());
    }

    @Override
    public DoubleStream cornersMs() {
        return curve.cornersMs();
    }

    @Override
    public TurbineCurve inAir(double wantedKgM3) {
        return family.known().computeIfAbsent(Math.round(wantedKgM3 / STEP_KG_M3), steps -> {
            double roundedKgM3 = steps / Math.rint(1 / STEP_KG_M3);
            return new AirCurves(family, at(roundedKgM3), roundedKgM3);
        });
    }

    private TurbineCurve at(double wantedKgM3) {
        Map.Entry<Double, List<CurveData.Point>> thin = family.tables().floorEntry(wantedKgM3);
        Map.Entry<Double, List<CurveData.Point>> thick = family.tables().ceilingEntry(wantedKgM3);
        if (thin == null || thick == null || thin.equals(thick)) {
            Map.Entry<Double, List<CurveData.Point>> nearest = thin == null ? thick : thin;
            return TabulatedCurve.of(nearest.getValue(), nearest.getKey()).inAir(wantedKgM3);
        }
        double[] speedsMs = Stream.concat(thin.getValue().stream(), thick.getValue().stream())
                .mapToDouble(CurveData.Point::speedMs)
                .distinct()
                .sorted()
                .toArray();
        int count = speedsMs.length;
        double[][] powersKw = new double[2][count];
        double[][] thrusts = new double[2][count];
        TabulatedCurve.of(thin.getValue(), thin.getKey()).read(speedsMs, count, powersKw[0], thrusts[0]);
        TabulatedCurve.of(thick.getValue(), thick.getKey()).read(speedsMs, count, powersKw[1], thrusts[1]);
        double share = (wantedKgM3 - thin.getKey()) / (thick.getKey() - thin.getKey());
        List<CurveData.Point> points = Lists.generate(count, i -> {
            double powerKw = powersKw[0][i] + share * (powersKw[1][i] - powersKw[0][i]);
            return new CurveData.Point(speedsMs[i], powerKw, thrusts[0][i] + share * (thrusts[1][i] - thrusts[0][i]));
        });
        return TabulatedCurve.of(points, wantedKgM3);
    }
}

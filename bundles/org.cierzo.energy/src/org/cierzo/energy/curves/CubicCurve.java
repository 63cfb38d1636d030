package org.cierzo.energy.curves;

import java.util.stream.DoubleStream;
import org.cierzo.core.park.CurveData;

/** The idealised turbine of IEA Wind Task 37. */
record CubicCurve(CurveData.Cubic curve, double ownDensityKgM3, double speedFactor) implements TurbineCurve {

    @Override
    public void read(double[] speedsMs, int count, double[] powerKw, double[] thrust) {
        double perMs = 1 / (curve.ratedMs() - curve.cutInMs());
        for (int i = 0; i < count; i++) {
            double share = Math.max(0, Math.min(1, (speedsMs[i] * speedFactor - curve.cutInMs()) * perMs));
            powerKw[i] = speedsMs[i] < curve.cutOutMs() ? curve.ratedPowerKw() * share * share * share : 0;
            thrust[i] = curve.thrustCoefficient();
        }
    }

    @Override
    public double lowestMs() {
        return curve.cutInMs() / speedFactor;
    }

    @Override
    public double highestMs() {
        return Math.nextDown(curve.cutOutMs());
    }

    @Override
    public DoubleStream cornersMs() {
        return DoubleStream.of(lowestMs(), curve.ratedMs() / speedFactor, highestMs(), curve.cutOutMs());
    }

    @Override
    public TurbineCurve inAir(double densityKgM3) {
        return new CubicCurve(curve, ownDensityKgM3, StrictMath.cbrt(densityKgM3 / ownDensityKgM3));
    }
}

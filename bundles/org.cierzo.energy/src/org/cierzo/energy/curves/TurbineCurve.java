package org.cierzo.energy.curves;

import java.util.stream.DoubleStream;
import org.cierzo.core.park.CurveData;
import org.cierzo.core.park.TurbineTypeData;

/** A turbine type's power and thrust, in the form that the solver reads fast. */
public interface TurbineCurve {

    /** Reads the curve at the first {@code count} speeds. */
    void read(double[] speedsMs, int count, double[] powerKw, double[] thrust);

    /** No lower speed gives power or, unless thrust is constant, thrust. */
    double lowestMs();

    /** No higher speed gives power. */
    double highestMs();

    /** What the curve multiplies a speed by, for the density of the air. */
    double speedFactor();

    /** The speeds at which the power bends or jumps. */
    DoubleStream cornersMs();

    /**
     * Thinner air acts as a slower wind, by the cube root of the ratio of densities (IEC 61400-12-1). Cut-out protects
     * the machine from the true speed, so it stays where it is.
     */
    TurbineCurve inAir(double densityKgM3);

    static TurbineCurve of(TurbineTypeData type) {
        CurveData curve = type.curve().orElseThrow();
        return curve instanceof CurveData.Cubic cubic
                ? new CubicCurve(cubic, type.airDensityKgM3(), 1)
                : AirCurves.of((CurveData.Tabulated) curve, type.airDensityKgM3());
    }
}

package org.cierzo.energy.internal;

import org.cierzo.core.park.CurveData;

/** A turbine type's power and thrust, in the form that the solver reads fast. */
public interface TurbineCurve {

    /** Reads the curve at the first {@code count} speeds. */
    void read(double[] speedsMs, int count, double[] powerKw, double[] thrust);

    /** No lower speed gives power or, unless thrust is constant, thrust. */
    double lowestMs();

    /** No higher speed gives power. */
    double highestMs();

    /**
     * Thinner air acts as a slower wind, by the cube root of the ratio of densities (IEC 61400-12-1). Cut-out protects
     * the machine from the true speed, so it stays where it is.
     *
     * @param densityRatio the site's density over that of the curve
     */
    static TurbineCurve of(CurveData curve, double densityRatio) {
        double speedFactor = StrictMath.cbrt(densityRatio);
        return curve instanceof CurveData.Cubic cubic
                ? new CubicCurve(cubic, speedFactor)
                : new TabulatedCurve(((CurveData.Tabulated) curve).points(), speedFactor);
    }
}

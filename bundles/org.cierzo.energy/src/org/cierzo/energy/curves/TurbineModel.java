package org.cierzo.energy.curves;

import org.cierzo.energy.wind.HubWind;

/**
 * A turbine as the solver needs it, wherever it stands.
 *
 * @param curve one instance for each turbine type
 */
public record TurbineModel(TurbineCurve curve, double diameterM, double hubHeightM) {

    /** With its curve shifted for the air at a hub. */
    public TurbineModel in(HubWind wind) {
        return wind.densityKgM3().isPresent()
                ? new TurbineModel(curve.inAir(wind.densityKgM3().getAsDouble()), diameterM, hubHeightM)
                : this;
    }
}

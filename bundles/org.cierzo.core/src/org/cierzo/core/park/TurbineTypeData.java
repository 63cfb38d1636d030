package org.cierzo.core.park;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A make and model of turbine.
 *
 * @param airDensityKgM3 the density at which the curve holds
 * @param price of one machine without its tower, in the park's currency
 * @noinstantiate
 */
public record TurbineTypeData(
        String id,
        String name,
        double rotorDiameterM,
        double airDensityKgM3,
        OptionalDouble price,
        double towerPricePerM,
        Optional<CurveData> curve) {

    public double ratedPowerKw() {
        return curve.map(CurveData::ratedPowerKw).orElse(0.0);
    }
}

package org.cierzo.core.park;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A make and model of turbine.
 *
 * @param airDensityKgM3 the density at which the curve holds
 * @param ratedPowerKw zero without a curve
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
        Optional<CurveData> curve,
        double ratedPowerKw,
        OptionalDouble foundationPrice,
        Offer offer) {
    /**
     * What a search may choose.
     *
     * @param candidate false if it may not choose the type at all
     * @noinstantiate
     */
    public record Offer(boolean candidate, double lowestHubM, double highestHubM) {}
}

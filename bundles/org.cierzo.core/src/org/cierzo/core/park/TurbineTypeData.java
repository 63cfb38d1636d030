package org.cierzo.core.park;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A make and model of turbine.
 *
 * @param airDensityKgM3 the density at which the curve holds
 * @param ratedPowerKw as the maker states it, or else the curve's highest point; zero without a curve
 * @param hubHeightM of the turbines that have none of their own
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
        Offer offer,
        double hubHeightM,
        Basis basis) {

    /** A type whose rating and curve are taken at face value, with its hub at the lowest height on offer. */
    public TurbineTypeData(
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
        this(
                id,
                name,
                rotorDiameterM,
                airDensityKgM3,
                price,
                towerPricePerM,
                curve,
                ratedPowerKw,
                foundationPrice,
                offer,
                offer.lowestHubM(),
                new Basis(false, false, false));
    }

    /** The name, and why the curve deserves doubt, if it does. For wherever a type is offered or reported. */
    public String markedName() {
        return basis.mark().map(mark -> name + " (" + mark + ")").orElse(name);
    }

    /**
     * What the numbers rest on.
     *
     * @param idealised the curve is a formula, and no real machine's
     * @noinstantiate
     */
    public record Basis(boolean ratingStated, boolean thrustEstimated, boolean idealised) {
        /** A few words of caution; none for a maker's curve. */
        public Optional<String> mark() {
            if (idealised) {
                return Optional.of(thrustEstimated ? "idealised curve, estimated thrust" : "idealised curve");
            }
            return thrustEstimated ? Optional.of("estimated thrust") : Optional.empty();
        }
    }

    /**
     * What a search may choose.
     *
     * @param candidate false if it may not choose the type at all
     * @noinstantiate
     */
    public record Offer(boolean candidate, double lowestHubM, double highestHubM) {}
}

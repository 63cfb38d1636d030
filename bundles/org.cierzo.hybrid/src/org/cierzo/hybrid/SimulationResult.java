package org.cierzo.hybrid;

import java.util.Map;
import java.util.OptionalDouble;
import org.cierzo.core.collect.Lists;

/**
 * What a design does and costs, as the mean over some years.
 *
 * @param design as it is built, with whole turbines if that is asked for
 */
public record SimulationResult(Design design, Totals year, double penalty, Prices prices) {
    /** Present values by name, with the penalty last. */
    public Map<String, Double> items() {
        Map<String, Double> items = prices.items(design, year);
        items.put("Unserved energy", penalty);
        return items;
    }

    public double cost() {
        return spending() + penalty;
    }

    /** Without the penalty. */
    public double spending() {
        return Lists.sum(prices.items(design, year).values(), amount -> amount);
    }

    /** Of the spending. Empty if nothing is served. */
    public OptionalDouble lcoePerMwh() {
        return year.servedKwh() > 1e-6
                ? OptionalDouble.of(1000 * spending() / prices.annuity() / year.servedKwh())
                : OptionalDouble.empty();
    }

    public double fuelL() {
        return prices.fuelL(design, year);
    }

    public double co2T() {
        return prices.settings().number("diesel.co2") * fuelL() / 1000;
    }
}

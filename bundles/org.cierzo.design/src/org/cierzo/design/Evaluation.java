package org.cierzo.design;

import java.util.List;
import java.util.OptionalDouble;
import org.cierzo.core.Problem;
import org.cierzo.core.cost.CostItem;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.TurbineData;

/**
 * What a park yields and costs under the full model. Totals leave out the neighbours' turbines.
 *
 * @param turbines in the park's order
 * @param problems gravest first
 */
public record Evaluation(
        ParkSnapshot park,
        double grossAepMwh,
        double aepMwh,
        List<TurbineYield> turbines,
        List<CostItem> costs,
        List<Problem> problems) {

    /** One turbine's annual energy, without and with wakes. */
    public record TurbineYield(TurbineData turbine, double grossAepMwh, double aepMwh) {

        public double wakeLossPercent() {
            return lossPercent(grossAepMwh, aepMwh);
        }
    }

    /** After all losses. Wakes are the only loss that a park can have. */
    public double netAepMwh() {
        return aepMwh;
    }

    public double wakeLossPercent() {
        return lossPercent(grossAepMwh, aepMwh);
    }

    public double ratedPowerKw() {
        return park.ownTurbines().stream()
                .mapToDouble(turbine -> turbine.type().orElseThrow().ratedPowerKw())
                .sum();
    }

    /** Absent if nothing is priced. */
    public OptionalDouble investment() {
        return costs.stream().mapToDouble(CostItem::amount).reduce(Double::sum);
    }

    public boolean feasible() {
        return problems.stream().noneMatch(Problem::isError);
    }

    private static double lossPercent(double grossMwh, double keptMwh) {
        return grossMwh > 0 ? 100 * (1 - keptMwh / grossMwh) : 0;
    }
}

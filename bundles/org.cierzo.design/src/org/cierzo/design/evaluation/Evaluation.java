package org.cierzo.design.evaluation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cierzo.core.Problem;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.cost.CostItem;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.TurbineData;
import org.cierzo.costs.CashFlow;
import org.cierzo.design.analysis.Analyses;
import org.cierzo.network.cables.NetworkReview;

/**
 * What a park yields and costs under the full model. Totals leave out the neighbours' turbines.
 *
 * @param turbines in the park's order
 * @param rowAepMwh of all turbines in one row along the wind; present if the park gives a pitch
 * @param problems gravest first
 */
public record Evaluation(
        ParkSnapshot park,
        LossBreakdown lossBreakdown,
        Optional<Uncertainty> uncertainty,
        List<TurbineYield> turbines,
        List<SectorYield> sectors,
        OptionalDouble rowAepMwh,
        FinancialResult financialResult,
        Analyses analyses,
        List<Problem> problems) {

    private static final double HOURS_PER_YEAR = 8760;

    /**
     * One turbine's annual energy: without wakes, with them, and after all losses.
     *
     * @param sectorAepMwh with wakes, from each of the evaluation's sectors
     * @param meanSpeedMs of the free wind at its hub
     */
    public record TurbineYield(
            TurbineData turbine,
            double grossAepMwh,
            double aepMwh,
            double netAepMwh,
            List<Double> sectorAepMwh,
            double meanSpeedMs) {
        public double wakeLossPercent() {
            return lossPercent(grossAepMwh, aepMwh);
        }
    }

    /** The park's annual energy from one sector, without and with wakes. */
    public record SectorYield(double centreDeg, double grossAepMwh, double aepMwh) {
        public double wakeLossPercent() {
            return lossPercent(grossAepMwh, aepMwh);
        }
    }

    public double grossAepMwh() {
        return lossBreakdown.grossMwh();
    }

    /** After wakes. */
    public double aepMwh() {
        return lossBreakdown.wakedMwh();
    }

    /** After all losses. */
    public double netAepMwh() {
        return lossBreakdown.netMwh();
    }

    public double wakeLossPercent() {
        return lossPercent(grossAepMwh(), aepMwh());
    }

    /** The share of the gross energy that wakes leave. */
    public double parkEfficiency() {
        return 1 - wakeLossPercent() / 100;
    }

    /** The net energy over that of rated power all year. */
    public double capacityFactor() {
        return 1000 * netAepMwh() / (ratedPowerKw() * HOURS_PER_YEAR);
    }

    /** From 0 for the row to 100 for no wakes (Romero 2023). */
    public OptionalDouble score() {
        return rowAepMwh.stream()
                .map(rowMwh -> rowMwh < grossAepMwh() ? 100 * (aepMwh() - rowMwh) / (grossAepMwh() - rowMwh) : 100)
                .findFirst();
    }

    public double ratedPowerKw() {
        return Lists.sum(
                park.ownTurbines(), turbine -> turbine.type().orElseThrow().ratedPowerKw());
    }

    /** Absent if the park has no cables. */
    public Optional<NetworkReview> network() {
        return financialResult.network();
    }

    public List<CostItem> costs() {
        return financialResult.costs();
    }

    public Optional<CashFlow> cashFlow() {
        return financialResult.cashFlow();
    }

    /** Absent if nothing is priced. */
    public OptionalDouble investment() {
        return costs().stream()
                .filter(item -> item.due() == CostItem.Due.AT_START)
                .mapToDouble(CostItem::amount)
                .reduce(Double::sum);
    }

    public boolean feasible() {
        return problems.stream().noneMatch(Problem::isError);
    }

    static double lossPercent(double grossMwh, double keptMwh) {
        return grossMwh > 0 ? 100 * (1 - keptMwh / grossMwh) : 0;
    }
}

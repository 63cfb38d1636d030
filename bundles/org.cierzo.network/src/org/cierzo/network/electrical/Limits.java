package org.cierzo.network.electrical;

import java.util.IntSummaryStatistics;
import java.util.stream.DoubleStream;
import org.cierzo.network.catalogue.Level;

/**
 * Counts the breaches of a tree, roughly in turbines.
 *
 * @param most what a cable carries, in turbines or in the cost table's steps of power
 * @param stepsOfTurbine of the smallest
 */
public record Limits(NetworkRules rules, boolean byCount, int most, int stepsOfTurbine) {
    /** A turbine that is too large for any conductor still gets a cable of its own. */
    public static Limits of(NetworkRules rules, Electrics electrics, CostTable costTable, double[] ratingsKw) {
        IntSummaryStatistics steps = DoubleStream.of(ratingsKw)
                .mapToInt(kw -> CostTable.steps(costTable.load(kw)))
                .summaryStatistics();
        return new Limits(
                rules,
                rules.capacity().isPresent(),
                rules.capacity()
                        .orElse(Math.max(
                                steps.getMax(),
                                costTable.stepsWithin(
                                        electrics.catalogue(Level.MV).largest().capacityKw()))),
                Math.max(1, steps.getMin()));
    }

    /** On one cable, if they are the smallest. */
    public int mostTurbines() {
        return byCount ? most : most / stepsOfTurbine;
    }

    /** Lighter feeders are shorter, and lose less voltage. */
    public Limits tightened(double share, long total, long largest) {
        return new Limits(
                rules, byCount, Math.max(size(largest), (int) (share * Math.min(most, size(total)))), stepsOfTurbine);
    }

    public int overload(long load) {
        return byCount ? Math.max(0, CostTable.turbines(load) - most) : overflow(load, most);
    }

    public int overflow(long load, int roomSteps) {
        int over = CostTable.steps(load) - roomSteps;
        return over <= 0 ? 0 : (over + stepsOfTurbine - 1) / stepsOfTurbine;
    }

    public int crowding(boolean substation, int cables) {
        return Math.max(0, substation ? cables - rules.mostFeeders() : rules.stringsOnly() ? cables - 2 : 0);
    }

    private int size(long load) {
        return byCount ? CostTable.turbines(load) : CostTable.steps(load);
    }
}

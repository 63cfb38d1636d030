package org.cierzo.costs;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.cierzo.core.cost.CostItem;

/**
 * The money of a project, and the measures of its worth.
 *
 * @param years from year 0, which is the start; each later one is paid at its end
 */
public record CashFlow(Finance finance, List<Year> years) {
    /** The IRR is sought between these, downwards in steps of this factor on one plus the rate. */
    private static final double HIGHEST_RATE = 1000;

    private static final double LOWEST_RATE = -0.99;
    private static final double SCAN_FACTOR = 1.01;

    /**
     * @param capital the investment, or what is due at the end
     * @param principal of the loan that is repaid; below zero when it is drawn
     */
    public record Year(
            int year,
            double energyMwh,
            double revenue,
            double operation,
            double capital,
            double interest,
            double principal,
            double depreciation,
            double tax,
            double discountFactor) {
        public double flow() {
            return revenue - operation - capital - interest - principal - tax;
        }

        public double presentValue() {
            return flow() * discountFactor;
        }
    }

    public double investment() {
        return years.get(0).capital();
    }

    public double npv() {
        double sum = 0;
        for (Year year : years) {
            sum += year.presentValue();
        }
        return sum;
    }

    /** Of an item over the whole life, before finance and tax. */
    public double presentValue(CostItem item) {
        double rate = finance.discountRate();
        Finance plain =
                new Finance(finance.years(), rate, 0, 0, 0, finance.costGrowth(), Optional.empty(), finance.simple());
        return 0.0 - plain.cashFlow(List.of(item), 0).npv();
    }

    public double meanRevenue() {
        return years.stream().mapToDouble(Year::revenue).sum() / finance.years();
    }

    /** Discounted costs over discounted energy, before finance and tax. Empty without energy. */
    public OptionalDouble lcoePerMwh() {
        double cost = 0;
        double energyMwh = 0;
        for (Year year : years) {
            cost += (year.capital() + year.operation()) * year.discountFactor();
            energyMwh += year.energyMwh() * year.discountFactor();
        }
        return energyMwh > 0 ? OptionalDouble.of(cost / energyMwh) : OptionalDouble.empty();
    }

    /** As a fraction: the highest rate below which the NPV turns positive. Empty if there is none. */
    public OptionalDouble irr() {
        for (double above = HIGHEST_RATE; above > LOWEST_RATE; above = (1 + above) / SCAN_FACTOR - 1) {
            double below = (1 + above) / SCAN_FACTOR - 1;
            if (npvAt(above) < 0 && npvAt(below) >= 0) {
                return OptionalDouble.of(new BrentSolver(1e-12).solve(1000, this::npvAt, below, above));
            }
        }
        return OptionalDouble.empty();
    }

    /** From when the sum of the flows stays at zero or above, with a year's flow spread over it. Empty if it ends below. */
    public OptionalDouble paybackYears() {
        return payback(Year::flow);
    }

    public OptionalDouble discountedPaybackYears() {
        return payback(Year::presentValue);
    }

    private OptionalDouble payback(ToDoubleFunction<Year> amount) {
        double sum = 0;
        double since = 0;
        for (Year year : years) {
            double next = sum + amount.applyAsDouble(year);
            since = sum < 0 && next >= 0 ? year.year() - next / (next - sum) : since;
            sum = next;
        }
        return sum >= 0 ? OptionalDouble.of(since) : OptionalDouble.empty();
    }

    private double npvAt(double rate) {
        double sum = 0;
        for (int year = years.size() - 1; year >= 0; year--) {
            sum = sum / (1 + rate) + years.get(year).flow();
        }
        return sum;
    }
}

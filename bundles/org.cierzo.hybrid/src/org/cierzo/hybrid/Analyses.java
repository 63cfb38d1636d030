package org.cierzo.hybrid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.Workers;

/** What the study asks of a design, beyond its cost. */
public final class Analyses {
    /** Of the power index: a pessimistic, a normal and an optimistic year. */
    public static final List<Integer> PERCENTILES = List.of(20, 50, 80);

    private static final int YEARS = 100;
    private static final int FRONT_STEPS = 12;

    /** A year of wind, and the design in it. */
    public record InYear(double meanSpeedMs, double powerIndex, SimulationResult simulation) {}

    /** The costs with one gene at a value: in each of the percentile years, and expected. */
    public record Swept(double value, List<Double> costs, double expectedCost) {}

    /** Expected costs with one gene changed: by 5 % of its value, and by a hundredth of its range. */
    public record Neighbours(
            DesignVariable variable, double timesLess, double timesMore, double stepLess, double stepMore) {
        public double least() {
            return Math.min(Math.min(timesLess, timesMore), Math.min(stepLess, stepMore));
        }
    }

    private final Simulator simulator;
    private final Design design;
    private final Workers workers;
    private final SizingProblem ranges;
    private final List<Year> rising;

    public Analyses(Simulator simulator, Design design, Workers workers) {
        this.simulator = simulator;
        this.design = design;
        this.workers = workers;
        ranges = new SizingProblem(simulator, 0);
        rising = Scenarios.winds(simulator.climate(), YEARS, workers).stream()
                .map(year -> Map.entry(year.meanIndex(), year))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    /** A hundred, by rising power index. */
    public List<InYear> years() {
        return each(
                YEARS,
                i -> new InYear(rising.get(i).meanSpeedMs(), rising.get(i).meanIndex(), inYear(design, i)));
    }

    /** From zero to 1 for a control, and to twice the design's for a size, or to its range if that is zero. */
    public List<Swept> sweep(DesignVariable variable, int steps) {
        double last = variable.isControl()
                ? 1
                : design.get(variable) > 0 ? Math.min(variable.greatest(), 2 * design.get(variable)) : range(variable);
        return each(steps + 1, step -> {
            Design changed = design.with(variable, last * step / steps);
            List<Double> costs = Lists.map(
                    PERCENTILES, percentile -> inYear(changed, percentile - 1).cost());
            return new Swept(
                    changed.get(variable), costs, simulator.simulate(changed).cost());
        });
    }

    /** The cost in the normal year, by the least state of charge and then by the diesel's target. */
    public List<double[]> surface(int steps) {
        return each(steps + 1, floor -> {
            Design floored = design.with(DesignVariable.FLOOR_CHARGE, (double) floor / steps);
            List<Design> row =
                    Lists.generate(steps + 1, i -> floored.with(DesignVariable.TARGET_CHARGE, (double) i / steps));
            return Lists.doubles(row, changed -> inYear(changed, YEARS / 2 - 1).cost());
        });
    }

    public List<Neighbours> neighbours() {
        return each(design.genes().size(), i -> {
            DesignVariable variable = design.genes().get(i);
            DoubleUnaryOperator cost = value -> simulator
                    .simulate(design.with(variable, Math.max(0, Math.min(variable.greatest(), value))))
                    .cost();
            double value = design.get(variable);
            return new Neighbours(
                    variable,
                    cost.applyAsDouble(0.95 * value),
                    cost.applyAsDouble(1.05 * value),
                    cost.applyAsDouble(value - range(variable) / 100),
                    cost.applyAsDouble(value + range(variable) / 100));
        });
    }

    /** Of a grid of wind and diesel sizes, those that no other beats in both spending and unserved energy; the cheapest first. */
    public List<SimulationResult> front() {
        double peakKw = DoubleStream.of(rising.get(0).demandKw()).max().orElseThrow();
        int side = FRONT_STEPS + 1;
        List<SimulationResult> all = each(side * side, i -> {
            Design windy =
                    design.with(DesignVariable.WIND_KW, range(DesignVariable.WIND_KW) * (i % side) / FRONT_STEPS);
            return simulator.simulate(
                    windy.with(DesignVariable.DIESEL_KW, peakKw * Math.floorDiv(i, side) / FRONT_STEPS));
        });
        List<SimulationResult> front = new ArrayList<>();
        double leastKwh = Double.POSITIVE_INFINITY;
        for (SimulationResult next : Lists.sorted(all, Comparator.comparingDouble(SimulationResult::spending))) {
            if (next.year().unservedKwh() < leastKwh) {
                front.add(next);
                leastKwh = next.year().unservedKwh();
            }
        }
        return front;
    }

    private <T> List<T> each(int count, IntFunction<T> item) {
        return Scenarios.made(count, item, workers);
    }

    /** @param rank of the year, from the calmest up */
    private SimulationResult inYear(Design changed, int rank) {
        return simulator.simulate(changed, rising.get(rank));
    }

    private double range(DesignVariable variable) {
        return ranges.range(
                variable == DesignVariable.HYDROGEN_KW
                        ? DesignVariable.DIESEL_KW
                        : variable == DesignVariable.HYDROGEN_KWH ? DesignVariable.BATTERY_KWH : variable);
    }
}

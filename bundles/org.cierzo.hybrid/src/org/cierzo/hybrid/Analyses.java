package org.cierzo.hybrid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.core.support.Workers;

/** What the study asks of a design, beyond its cost. */
public final class Analyses {
    /** Of the power index: a pessimistic, a normal and an optimistic year. */
    public static final List<Integer> PERCENTILES = List.of(20, 50, 80);

    private static final int YEARS = 100;
    private static final int FRONT_STEPS = 12;

    /** A year of wind, and the design in it. */
    public record InYear(double meanSpeedMs, double powerIndex, Verdict verdict) {}

    /** The costs with one gene at a value: in each of the percentile years, and expected. */
    public record Swept(double value, List<Double> costs, double expectedCost) {}

    /** Expected costs with one gene changed: by 5 % of its value, and by a hundredth of its range. */
    public record Neighbours(Gene gene, double timesLess, double timesMore, double stepLess, double stepMore) {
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
        return Scenarios.made(
                YEARS,
                i -> new InYear(
                        rising.get(i).meanSpeedMs(), rising.get(i).meanIndex(), simulator.judge(design, rising.get(i))),
                workers);
    }

    /** From zero to 1 for a control, and to twice the design's for a size, or to its range if that is zero. */
    public List<Swept> sweep(Gene gene, int steps) {
        double last = gene.isControl()
                ? 1
                : design.get(gene) > 0 ? Math.min(gene.greatest(), 2 * design.get(gene)) : range(gene);
        return Scenarios.made(
                steps + 1,
                step -> {
                    Design changed = design.with(gene, last * step / steps);
                    return new Swept(
                            changed.get(gene),
                            PERCENTILES.stream()
                                    .map(percentile -> simulator
                                            .judge(changed, rising.get(percentile - 1))
                                            .cost())
                                    .toList(),
                            simulator.judge(changed).cost());
                },
                workers);
    }

    /** The cost in the normal year, by the least state of charge and then by the diesel's target. */
    public List<double[]> surface(int steps) {
        return Scenarios.made(
                steps + 1,
                floor -> IntStream.rangeClosed(0, steps)
                        .mapToDouble(target -> simulator
                                .judge(
                                        design.with(Gene.FLOOR_CHARGE, (double) floor / steps)
                                                .with(Gene.TARGET_CHARGE, (double) target / steps),
                                        rising.get(YEARS / 2 - 1))
                                .cost())
                        .toArray(),
                workers);
    }

    public List<Neighbours> neighbours() {
        return Scenarios.made(
                design.genes().size(),
                i -> {
                    Gene gene = design.genes().get(i);
                    DoubleUnaryOperator cost = value -> simulator
                            .judge(design.with(gene, Math.max(0, Math.min(gene.greatest(), value))))
                            .cost();
                    double value = design.get(gene);
                    return new Neighbours(
                            gene,
                            cost.applyAsDouble(0.95 * value),
                            cost.applyAsDouble(1.05 * value),
                            cost.applyAsDouble(value - range(gene) / 100),
                            cost.applyAsDouble(value + range(gene) / 100));
                },
                workers);
    }

    /** Of a grid of wind and diesel sizes, those that no other beats in both spending and unserved energy; the cheapest first. */
    public List<Verdict> front() {
        double peakKw = DoubleStream.of(rising.get(0).demandKw()).max().orElseThrow();
        int side = FRONT_STEPS + 1;
        List<Verdict> front = new ArrayList<>();
        Scenarios.made(
                        side * side,
                        i -> simulator.judge(design.with(Gene.WIND_KW, range(Gene.WIND_KW) * (i % side) / FRONT_STEPS)
                                .with(Gene.DIESEL_KW, peakKw * Math.floorDiv(i, side) / FRONT_STEPS)),
                        workers)
                .stream()
                .sorted(Comparator.comparingDouble(Verdict::spending))
                .filter(verdict -> front.isEmpty()
                        || verdict.year().unservedKwh()
                                < front.get(front.size() - 1).year().unservedKwh())
                .forEach(front::add);
        return front;
    }

    private double range(Gene gene) {
        return ranges.range(
                gene == Gene.HYDROGEN_KW ? Gene.DIESEL_KW : gene == Gene.HYDROGEN_KWH ? Gene.BATTERY_KWH : gene);
    }
}

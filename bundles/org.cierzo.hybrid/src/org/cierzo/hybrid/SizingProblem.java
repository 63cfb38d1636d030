package org.cierzo.hybrid;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.ScoredProblem;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.search.Placement;

/** The search for the least cost. Each variable runs from 0 to 1, and the score is the cost with its sign turned. */
public final class SizingProblem implements ScoredProblem {
    /** Estimates take about so many of the years. */
    private static final int YEARS_OF_ESTIMATE = 10;

    private static final double PEAKS_OF_WIND = 3;
    private static final double DAYS_OF_TANK = 30;

    /** Noisy years are numbered from here, apart from those on which designs are judged. */
    private static final long FIRST_NOISY_YEAR = 1L << 32;

    private final Simulator simulator;
    private final double[] ranges;
    private final double[] start;
    private volatile List<Year.Weighted> estimated;
    private long nextYear;

    public SizingProblem(Simulator simulator, long seed) {
        this.simulator = simulator;
        Settings settings = simulator.settings();
        DoubleSummaryStatistics demandKw =
                DoubleStream.of(simulator.years().get(0).year().demandKw()).summaryStatistics();
        double dayKwh = Math.max(1, Hours.PER_DAY * demandKw.getAverage());
        OptionalDouble most = settings.optionalNumber("size.most");
        double mostKw = most.orElse(Math.max(Math.max(1, simulator.windStepKw()), PEAKS_OF_WIND * demandKw.getMax()));
        DesignVariable[] all = DesignVariable.values();
        ranges = new double[settings.flag("size.hydrogen") ? all.length : DesignVariable.HYDROGEN_KW.ordinal()];
        Map<DesignVariable, Double> stores = Map.of(
                DesignVariable.BATTERY_KWH, most.orElse(dayKwh), DesignVariable.HYDROGEN_KWH, DAYS_OF_TANK * dayKwh);
        Arrays.setAll(ranges, i -> Math.min(all[i].greatest(), stores.getOrDefault(all[i], mostKw)));
        // What a town would build without a study: a diesel for its peak.
        start = new double[ranges.length];
        start[DesignVariable.DIESEL_KW.ordinal()] = Math.min(1, demandKw.getMax() / mostKw);
        nextYear = FIRST_NOISY_YEAR * (1 + Math.floorMod(seed, 1 << 20));
        estimated = thinned(simulator.years());
        endGeneration();
    }

    public boolean isNoisy() {
        return simulator.settings().text("size.objective").equals("noisy");
    }

    /** The size of a gene whose variable is 1. */
    public double range(DesignVariable variable) {
        return ranges[variable.ordinal()];
    }

    /** The least change of a variable that changes the design. */
    public double grain(int variable) {
        return variable == DesignVariable.WIND_KW.ordinal() ? simulator.windStepKw() / ranges[variable] : 0;
    }

    public Design design(double[] candidate) {
        Design design = simulator.built(Design.of(IntStream.range(0, ranges.length)
                .mapToDouble(i -> candidate[i] * ranges[i])
                .toArray()));
        return design.with(
                DesignVariable.BATTERY_KWH,
                Math.max(
                        design.get(DesignVariable.BATTERY_KWH),
                        simulator.settings().number("size.storage-ratio") * design.get(DesignVariable.WIND_KW)));
    }

    @Override
    public List<Variable> variables() {
        return Collections.nCopies(ranges.length, new Variable(0, 1));
    }

    @Override
    public double[] start() {
        return start.clone();
    }

    @Override
    public double[] random(RandomGenerator random) {
        return random.doubles(ranges.length).toArray();
    }

    @Override
    public Optional<double[]> repair(double[] candidate, RandomGenerator random) {
        return Optional.of(DoubleStream.of(candidate)
                .map(value -> value > 0 ? Math.min(1, value) : 0)
                .toArray());
    }

    @Override
    public Optional<Placement> placement() {
        return Optional.empty();
    }

    @Override
    public double score(double[] candidate, Workers workers) {
        return value(candidate, simulator.years());
    }

    @Override
    public double estimate(double[] candidate) {
        return value(candidate, estimated);
    }

    @Override
    public void endGeneration() {
        if (isNoisy()) {
            estimated = List.of(new Year.Weighted(simulator.climate().year(nextYear++), 1));
        }
    }

    private double value(double[] candidate, List<Year.Weighted> years) {
        boolean valid = candidate.length == ranges.length
                && DoubleStream.of(candidate).allMatch(value -> value >= 0 && value <= 1);
        return valid ? -simulator.simulate(design(candidate), years).cost() : Double.NEGATIVE_INFINITY;
    }

    /** Each run of years of like wind is stood for by its middle one. */
    private static List<Year.Weighted> thinned(List<Year.Weighted> years) {
        List<Year.Weighted> rising = Lists.sorted(
                years, Comparator.comparingDouble(each -> each.year().meanIndex()));
        int stride = Math.max(1, rising.size() / YEARS_OF_ESTIMATE);
        return IntStream.iterate(0, first -> first < rising.size(), first -> first + stride)
                .mapToObj(first -> rising.subList(first, Math.min(rising.size(), first + stride)))
                .map(run -> new Year.Weighted(run.get(run.size() / 2).year(), Lists.sum(run, Year.Weighted::weight)))
                .toList();
    }
}

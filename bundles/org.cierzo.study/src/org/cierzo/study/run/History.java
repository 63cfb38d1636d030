package org.cierzo.study.run;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.ScoredProblem;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.text.Text;
import org.cierzo.design.layout.LayoutProblem;
import org.cierzo.design.value.ValueProblem;
import org.cierzo.study.records.Generation;
import org.cierzo.study.records.HistoryPoint;

/** What a search has been through. Whatever is costly is worked out only for what is kept, and only when asked for. */
public final class History {
    static final int MOST_POINTS = 2000;

    private static final int MOST_GENERATIONS = 100;

    /** Fewer generations are kept of a large population, so that their turbines stay below this in all. */
    private static final int MOST_TURBINES = 250_000;

    private static final int MEMBERS_FOR_DIVERSITY = 4;

    /** For users. */
    public static final String LIMITS = Text.format(
            "A run keeps up to %,d points of its curves and %d generations, with %,d turbines in all. Beyond that they are thinned evenly.",
            MOST_POINTS, MOST_GENERATIONS, MOST_TURBINES);

    private record Population(long index, long evaluations, List<double[]> members, double[] values) {
        int[] bestFirst() {
            return IntStream.range(0, values.length)
                    .filter(i -> Double.isFinite(values[i]))
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> -values[i]))
                    .mapToInt(i -> i)
                    .toArray();
        }
    }

    /** Null unless layouts are searched, whose generations alone are kept. */
    private final LayoutProblem problem;

    private final Thinned<HistoryPoint> points = new Thinned<>(MOST_POINTS);
    private Thinned<Population> populations = new Thinned<>(2);
    private long generations;
    private double diversityM;
    private long nextDiversity;

    History(ScoredProblem searched) {
        problem = searched instanceof LayoutProblem layouts ? layouts : null;
    }

    boolean hasGenerations() {
        return generations > 0;
    }

    void addBatch(long evaluations, double seconds, double best, double mean) {
        points.add(new HistoryPoint(evaluations, seconds, best, mean, null, null, Map.of()));
    }

    void addGeneration(HistoryPoint state, List<double[]> members, double[] values) {
        if (problem == null) {
            addPoint(state, null);
            return;
        }
        Population population =
                new Population(generations, state.evaluations(), Lists.map(members, double[]::clone), values.clone());
        if (generations == 0) {
            long turbines = (long) members.size()
                    * Math.max(
                            problem.layout(problem.start()).size(),
                            problem.layout(members.get(0)).size());
            populations =
                    new Thinned<>(2 * (int) Math.max(1, Math.min(MOST_GENERATIONS, MOST_TURBINES / turbines) / 2));
        }
        if (generations >= nextDiversity) {
            // It changes slowly, so later generations share one measurement.
            diversityM = diversityM(population);
            nextDiversity = generations + 1 + generations / 50;
        }
        populations.add(population);
        addPoint(state, diversityM);
    }

    private void addPoint(HistoryPoint state, Double spreadM) {
        points.add(new HistoryPoint(
                state.evaluations(),
                state.seconds(),
                state.best(),
                state.mean(),
                generations++,
                spreadM,
                state.figures()));
    }

    List<HistoryPoint> points() {
        return points.items();
    }

    List<Generation> generations() {
        return Lists.map(populations.items(), population -> {
            int[] order = population.bestFirst();
            IntFunction<Generation.Member> member = i ->
                    member(population.values()[order[i]], population.members().get(order[i]));
            return new Generation(population.index(), population.evaluations(), Lists.generate(order.length, member));
        });
    }

    private Generation.Member member(double value, double[] candidate) {
        if (!(problem instanceof ValueProblem)) {
            return new Generation.Member(value, rounded(problem.layout(candidate)), null, null);
        }
        ParkSnapshot design = problem.design(candidate);
        List<String> types = Lists.map(
                design.turbines(), turbine -> turbine.type().orElseThrow().id());
        double[] hubsM = Lists.doubles(design.turbines(), TurbineData::hubHeightM);
        return new Generation.Member(value, rounded(design.positions()), types, hubsM);
    }

    /** Of a few members across the ranks. It does not depend on the order of the turbines. */
    private double diversityM(Population population) {
        int[] ranked = population.bestFirst();
        List<Position> leader = problem.layout(population.members().get(ranked[0]));
        double sumM = 0;
        for (int sample = 1; sample <= MEMBERS_FOR_DIVERSITY; sample++) {
            int rank = (int) Math.ceil((ranked.length - 1.0) * sample / MEMBERS_FOR_DIVERSITY);
            for (Position turbine : problem.layout(population.members().get(ranked[rank]))) {
                sumM += nearestM(turbine, leader);
            }
        }
        return sumM / MEMBERS_FOR_DIVERSITY / leader.size();
    }

    private static double nearestM(Position place, List<Position> others) {
        double least = Double.POSITIVE_INFINITY;
        for (Position other : others) {
            least = Math.min(
                    least,
                    (place.x() - other.x()) * (place.x() - other.x())
                            + (place.y() - other.y()) * (place.y() - other.y()));
        }
        return Math.sqrt(least);
    }

    private static double[] rounded(List<Position> layout) {
        return layout.stream()
                .flatMapToDouble(place -> DoubleStream.of(place.x(), place.y()))
                .map(metres -> Math.rint(100 * metres) / 100)
                .toArray();
    }
}

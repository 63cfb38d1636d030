package org.cierzo.network.cables.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.Settings;
import org.cierzo.network.cables.Demand;

/** The network GA of Falces (2015), on sets of edges. Its one substation stands for the nearest to each turbine. */
final class EdgeGa {
    private final Nodes nodes;
    private final Settings settings;
    private final RandomGenerator random;
    private final int[] substations;

    private EdgeGa(Nodes nodes, RandomGenerator random) {
        this.nodes = nodes;
        this.random = random;
        settings = nodes.farm.settings;
        substations = IntStream.range(0, nodes.turbines)
                .map(turbine -> nodes.feeder(turbine).to())
                .toArray();
    }

    static int[] parents(TreeCost treeCost, RandomGenerator random, BooleanSupplier over) {
        EdgeGa ga = new EdgeGa(treeCost.nodes(), random);
        List<List<EdgeSets.Edge>> start = ga.start(treeCost.demand());
        int generations =
                (int) ga.settings.optionalNumber("cables-ga.generations").orElse(100);
        int repeats = ga.settings.whole("cables-ga.repeats");
        ToDoubleFunction<List<EdgeSets.Edge>> priceM = tree -> treeCost.priceM(ga.decode(tree));
        return ga.decode(Evolution.best(start, priceM, ga::breed, generations, repeats, over));
    }

    /** A star, Prim's tree, and random ones. */
    private List<List<EdgeSets.Edge>> start(Demand demand) {
        Stream<List<EdgeSets.Edge>> random = Stream.generate(() -> EdgeSets.decode(
                this.random.ints(nodes.turbines - 1, 0, nodes.turbines + 1).toArray()));
        return Stream.concat(Stream.of(substations, Prim.parents(nodes, demand)).map(this::encode), random)
                .limit((long) settings.optionalNumber("cables-ga.population").orElse(200))
                .toList();
    }

    private List<List<EdgeSets.Edge>> breed(List<Evolution.Ranked<List<EdgeSets.Edge>>> ranked) {
        int size = ranked.size();
        long children =
                Math.round(size * settings.optionalNumber("cables-ga.crossover").orElse(0.7));
        List<List<EdgeSets.Edge>> next = new ArrayList<>(List.of(ranked.get(0).genes()));
        while (next.size() < size) {
            if (next.size() <= children) {
                List<EdgeSets.Edge> mother = ranked.get(roulette(size)).genes();
                next.add(EdgeSets.cross(mother, ranked.get(roulette(size)).genes(), random));
            } else {
                next.add(EdgeSets.mutate(ranked.get(random.nextInt(size)).genes(), random));
            }
        }
        return next;
    }

    /** The weights fall evenly from the best rank to the worst. */
    private int roulette(int size) {
        return Math.min(random.nextInt(size), random.nextInt(size + 1));
    }

    private List<EdgeSets.Edge> encode(int[] parents) {
        return IntStream.range(0, parents.length)
                .mapToObj(turbine ->
                        EdgeSets.Edge.of(turbine + 1, nodes.isSubstation(parents[turbine]) ? 0 : parents[turbine] + 1))
                .toList();
    }

    private int[] decode(List<EdgeSets.Edge> tree) {
        int[] parents = EdgeSets.parents(tree);
        return IntStream.range(0, nodes.turbines)
                .map(turbine -> parents[turbine + 1] == 0 ? substations[turbine] : parents[turbine + 1] - 1)
                .toArray();
    }
}

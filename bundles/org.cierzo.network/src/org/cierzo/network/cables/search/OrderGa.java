package org.cierzo.network.cables.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;

/**
 * The network GA of González (2013). The first n genes order the turbines. Gene n + k names the parent of the k-th: a
 * substation, or after those one of the turbines before it.
 */
final class OrderGa {
    private final Nodes nodes;
    private final Settings settings;
    private final RandomGenerator random;
    private final int turbines;
    private final int substations;

    private OrderGa(Nodes nodes, RandomGenerator random) {
        this.nodes = nodes;
        this.random = random;
        settings = nodes.farm.settings;
        turbines = nodes.turbines;
        substations = nodes.count() - turbines;
    }

    static int[] parents(TreeCost treeCost, RandomGenerator random, BooleanSupplier over) {
        OrderGa ga = new OrderGa(treeCost.nodes(), random);
        int size = (int) ga.settings.optionalNumber("cables-ga.population").orElse(100);
        List<int[]> start = Lists.generate(size, any -> ga.draw());
        int generations =
                (int) ga.settings.optionalNumber("cables-ga.generations").orElse(2000);
        int repeats = ga.settings.whole("cables-ga.repeats");
        ToDoubleFunction<int[]> priceM = genes -> treeCost.priceM(ga.decode(genes));
        return ga.decode(Evolution.best(start, priceM, ga::breed, generations, repeats, over));
    }

    private List<int[]> breed(List<Evolution.Ranked<int[]>> ranked) {
        int[] best = ranked.get(0).genes();
        List<int[]> next = new ArrayList<>();
        for (int copy = 1; copy < settings.whole("cables-ga.copies"); copy++) {
            next.add(copy <= 2 ? reordered(best, copy == 1 ? 1 : -1) : best.clone());
        }
        IntStream.range(1, ranked.size())
                .filter(i -> ranked.get(i).priceM() - ranked.get(i - 1).priceM() > 1e-9)
                .forEach(i -> next.add(ranked.get(i).genes().clone()));
        List<int[]> bred = Stream.concat(next.stream(), Stream.generate(this::draw))
                .limit(ranked.size() - 1L)
                .toList();
        double crossover = settings.optionalNumber("cables-ga.crossover").orElse(0.75);
        for (int i = 1; i < bred.size(); i++) {
            if (random.nextDouble() < crossover) {
                cross(bred.get(i - 1), bred.get(i));
            }
        }
        for (long left = Math.round(settings.number("cables-ga.mutation") * ranked.size() * 2 * turbines);
                left > 0;
                left--) {
            mutate(bred.get(random.nextInt(bred.size())), random.nextInt(2 * turbines));
        }
        return Stream.concat(Stream.of(best), bred.stream()).toList();
    }

    /** A cut within the order would spoil it, so both are mutated there instead. */
    private void cross(int[] one, int[] other) {
        int cut = random.nextInt(1, 2 * turbines);
        if (cut < turbines) {
            mutate(one, cut);
            mutate(other, cut);
            return;
        }
        int[] before = one.clone();
        System.arraycopy(other, cut, one, cut, one.length - cut);
        System.arraycopy(before, cut, other, cut, one.length - cut);
    }

    private void mutate(int[] genes, int variable) {
        if (variable >= turbines) {
            genes[variable] = random.nextInt(substations + variable - turbines);
            return;
        }
        int other = random.nextInt(turbines);
        int turbine = genes[variable];
        genes[variable] = genes[other];
        genes[other] = turbine;
    }

    private int[] draw() {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, turbines).boxed().toList());
        Collections.shuffle(order, new Random(random.nextLong()));
        IntStream parents = IntStream.range(0, turbines).map(k -> random.nextInt(substations + k));
        return IntStream.concat(order.stream().mapToInt(turbine -> turbine), parents)
                .toArray();
    }

    /** By substation, up or down, and then by distance from it. A turbine that comes before its parent gets a feeder. */
    private int[] reordered(int[] genes, int sign) {
        int[] parents = decode(genes);
        int[] roots = new int[turbines];
        for (int turbine : Arrays.copyOf(genes, turbines)) {
            roots[turbine] = nodes.isSubstation(parents[turbine]) ? parents[turbine] : roots[parents[turbine]];
        }
        Comparator<Integer> byRoot = Comparator.comparingInt(turbine -> sign * roots[turbine]);
        ToDoubleFunction<Integer> toRootM = each -> nodes.places.get(each).distanceM(nodes.places.get(roots[each]));
        List<Integer> order = Lists.sorted(Lists.generate(turbines, i -> i), byRoot.thenComparingDouble(toRootM));
        int[] next = new int[2 * turbines];
        for (int k = 0; k < turbines; k++) {
            int turbine = order.get(k);
            int earlier = order.subList(0, k).indexOf(parents[turbine]);
            next[k] = turbine;
            next[turbines + k] = earlier < 0 ? roots[turbine] - turbines : substations + earlier;
        }
        return next;
    }

    private int[] decode(int[] genes) {
        int[] parents = new int[turbines];
        for (int k = 0; k < turbines; k++) {
            int variable = genes[turbines + k];
            parents[genes[k]] = variable < substations ? turbines + variable : genes[variable - substations];
        }
        return parents;
    }
}

package org.cierzo.optimizers.genetic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.cierzo.core.Settings;
import org.cierzo.optimizers.population.Genes;
import org.cierzo.optimizers.population.Member;
import org.cierzo.optimizers.population.Nursery;

/** One population of a genetic algorithm, best first. */
final class Breeder {
    /** In a small or inbred population every pair may be banned, so the redraws are bounded. */
    private static final int REDRAWS = 50;

    /** A member with its own id and those of its parents. A mutant keeps its parent's parents. */
    record Kin(Member member, long id, long mother, long father) {
        boolean isSiblingOf(Kin other) {
            return mother == other.mother || mother == other.father || father == other.mother || father == other.father;
        }
    }

    private record Birth(Nursery.Recipe recipe, long mother, long father) {}

    private final Nursery nursery;
    private final Genes genes;
    private final RandomGenerator random;
    private final int size;
    private final boolean ranked;
    private final boolean bans;
    private final int elites;
    private final double crossover;
    private final double mutation;
    private final int mostMoves;
    private List<Kin> population = new ArrayList<>();
    private long nextId = 1;

    Breeder(Settings settings, Nursery nursery, List<Member> founders) {
        this.nursery = nursery;
        genes = nursery.genes;
        random = nursery.random;
        size = founders.size();
        ranked = settings.text("ga.selection").equals("rank");
        bans = settings.flag("ga.kinship-bans");
        elites = settings.whole("ga.elites");
        crossover = settings.number("ga.crossover");
        mutation = settings.number("ga.mutation");
        mostMoves = settings.whole("ga.moves");
        founders.forEach(founder -> population.add(new Kin(founder, nextId, -nextId, -nextId++)));
        population.sort(Comparator.comparing(Kin::member, Member.BEST_FIRST));
    }

    List<Member> members() {
        return population.stream().map(Kin::member).toList();
    }

    double best() {
        return population.get(0).member().value();
    }

    /** Under rank selection the children replace all but the elites. Otherwise the best of both survive. */
    void breed() {
        int children = ranked ? size - elites : size;
        int crossed = ranked ? 2 * (int) Math.min(children / 2, Math.round(crossover * size / 2)) : children;
        List<Birth> births = new ArrayList<>();
        Set<Long> usedPairs = new HashSet<>();
        while (births.size() < crossed) {
            List<Kin> pair = pair(usedPairs);
            int cut = genes.cut(random);
            births.add(crossing(pair.get(0), pair.get(1), cut));
            births.add(crossing(pair.get(1), pair.get(0), cut));
        }
        while (births.size() < children) {
            Kin parent = population.get(random.nextInt(size));
            double[] own = parent.member().genes();
            births.add(
                    new Birth(new Nursery.Recipe(own, draws -> mutated(own, draws)), parent.mother(), parent.father()));
        }
        List<Member> born =
                nursery.raise(births.stream().limit(children).map(Birth::recipe).toList());
        List<Kin> next = new ArrayList<>(population.subList(0, ranked ? elites : size));
        for (int i = 0; i < born.size(); i++) {
            next.add(new Kin(
                    born.get(i), nextId++, births.get(i).mother(), births.get(i).father()));
        }
        next.sort(Comparator.comparing(Kin::member, Member.BEST_FIRST));
        population = next.subList(0, size);
    }

    /** The best has as many slots as there are members, and the worst one. */
    static int rankRoulette(int size, RandomGenerator random) {
        int slot = random.nextInt(size * (size + 1) / 2);
        return size - 1 - (int) ((Math.sqrt(8.0 * slot + 1) - 1) / 2);
    }

    List<Kin> pair(Set<Long> usedPairs) {
        for (int draw = 0; ; draw++) {
            int first = ranked ? rankRoulette(size, random) : random.nextInt(size);
            int second = ranked ? rankRoulette(size, random) : random.nextInt(size);
            if (first != second
                    && (!bans
                            || draw >= REDRAWS
                            || !population.get(first).isSiblingOf(population.get(second))
                                    && usedPairs.add(
                                            (long) Math.min(first, second) * size + Math.max(first, second)))) {
                return List.of(population.get(first), population.get(second));
            }
        }
    }

    private Birth crossing(Kin head, Kin tail, int cut) {
        return new Birth(
                new Nursery.Recipe(head.member().genes(), own -> {
                    double[] child =
                            genes.spliced(head.member().genes(), tail.member().genes(), cut, genes.count);
                    return !ranked && own.nextDouble() < mutation ? mutated(child, own) : child;
                }),
                head.id(),
                tail.id());
    }

    private double[] mutated(double[] parent, RandomGenerator own) {
        if (mostMoves > 0) {
            return genes.mutant(parent, 1 + own.nextInt(mostMoves), own);
        }
        double[] child = parent.clone();
        for (int gene = 0; gene < genes.count; gene++) {
            if (own.nextInt(genes.count) == 0) {
                genes.mutate(child, gene, own);
            }
        }
        return child;
    }
}

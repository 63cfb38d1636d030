package org.cierzo.optimizers.genetic;

import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cierzo.core.Settings;
import org.cierzo.core.search.Optimizer;
import org.cierzo.core.search.Search;
import org.cierzo.core.search.SearchProblem;
import org.cierzo.optimizers.population.Genes;
import org.cierzo.optimizers.population.Member;
import org.cierzo.optimizers.population.Nursery;

/** The real-coded genetic algorithm of Gallicchio et al. (2013). Elites are valued anew in each generation, as a noisy objective needs. */
public record RealGa(Settings settings) implements Optimizer {
    @Override
    public void search(SearchProblem problem, Search search) {
        Nursery nursery = new Nursery(problem, search);
        int size = settings.whole("ga-real.population");
        int elites = (int) Math.ceil(size * settings.number("ga-real.elites") / 100);
        int crossed = elites + (int) Math.round((size - elites) * settings.number("ga-real.crossed") / 100);
        double last = settings.optionalNumber("ga-real.generations").orElse(Double.POSITIVE_INFINITY);
        List<Member> members = nursery.found(size, false);
        for (int generation = 1; ; generation++) {
            nursery.endGeneration(members, Map.of());
            if (generation >= last || search.isOver()) {
                return;
            }
            List<double[]> ranked = members.stream()
                    .sorted(Member.BEST_FIRST)
                    .map(Member::genes)
                    .toList();
            members = nursery.raise(IntStream.range(0, size)
                    .mapToObj(i -> new Nursery.Recipe(
                            ranked.get(i),
                            random -> i < elites
                                    ? ranked.get(i)
                                    : i < crossed
                                            ? child(nursery.genes, drawn(ranked, random), drawn(ranked, random), random)
                                            : mutant(nursery.genes, drawn(ranked, random), random)))
                    .toList());
        }
    }

    /** A roulette whose shares fall straight with the rank, to none for the worst. */
    private static double[] drawn(List<double[]> ranked, RandomGenerator random) {
        return ranked.get(Math.min(random.nextInt(ranked.size()), random.nextInt(ranked.size() - 1)));
    }

    private double[] child(Genes genes, double[] first, double[] second, RandomGenerator random) {
        double[] child = first.clone();
        boolean scattered = settings.text("ga-real.crossover").equals("scattered");
        for (int gene = 0; gene < genes.count; gene++) {
            double share = scattered ? random.nextInt(2) : random.nextDouble();
            for (int i = gene * genes.width; i < (gene + 1) * genes.width; i++) {
                // A kind has no values between.
                child[i] += (i % genes.width == 2 ? Math.rint(share) : share) * (second[i] - first[i]);
            }
        }
        return child;
    }

    private double[] mutant(Genes genes, double[] parent, RandomGenerator random) {
        double[] child = parent.clone();
        double chance = settings.number("ga-real.mutation");
        IntStream.range(0, genes.count)
                .filter(gene -> random.nextDouble() < chance)
                .forEach(gene -> {
                    if (genes.width == 3) {
                        genes.mutate(child, gene, random);
                    } else {
                        genes.redraw(child, gene, random);
                    }
                });
        return child;
    }
}

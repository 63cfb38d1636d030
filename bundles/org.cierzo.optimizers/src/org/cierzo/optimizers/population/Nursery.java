package org.cierzo.optimizers.population;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.search.Search;
import org.cierzo.core.search.SearchProblem;

/** Makes, repairs and values the candidates of one generation on all threads. Each gets random numbers of its own. */
public final class Nursery {
    /** How to make a candidate. The fallback takes its place if it cannot be repaired. */
    public record Recipe(double[] fallback, Function<RandomGenerator, double[]> make) {}

    public final Genes genes;

    /** For the optimiser's own thread. */
    public final SplittableRandom random;

    private final SearchProblem problem;
    private final Search search;

    public Nursery(SearchProblem problem, Search search) {
        this.problem = problem;
        this.search = search;
        genes = new Genes(problem);
        random = new SplittableRandom(search.seed());
    }

    /** Random members; the first is the user's own design, if asked for. */
    public List<Member> found(int count, boolean withStart) {
        return found(count, withStart, problem::random);
    }

    public List<Member> found(int count, boolean withStart, Function<RandomGenerator, double[]> draw) {
        double[] start = problem.start();
        return raise(Lists.generate(count, i -> new Recipe(start, i == 0 && withStart ? any -> start : draw)));
    }

    /** In the order of the recipes. Those beyond the budget are worth negative infinity. */
    public List<Member> raise(List<Recipe> recipes) {
        SplittableRandom[] randoms = new SplittableRandom[recipes.size()];
        Arrays.setAll(randoms, i -> random.split());
        double[][] made = new double[randoms.length][];
        search.inParallel(made.length, i -> {
            Recipe recipe = recipes.get(i);
            made[i] = search.isOver()
                    ? recipe.fallback()
                    : problem.repair(recipe.make().apply(randoms[i]), randoms[i])
                            .orElse(recipe.fallback());
        });
        double[] values = search.estimate(Arrays.asList(made));
        return Lists.generate(made.length, i -> new Member(made[i], values[i]));
    }

    public void endGeneration(List<Member> members, Map<String, Double> figures) {
        search.endGeneration(Lists.map(members, Member::genes), Lists.doubles(members, Member::value), figures);
    }
}

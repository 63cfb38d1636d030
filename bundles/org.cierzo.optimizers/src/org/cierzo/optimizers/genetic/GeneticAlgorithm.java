package org.cierzo.optimizers.genetic;

import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.park.Position;
import org.cierzo.core.search.Optimizer;
import org.cierzo.core.search.Placement;
import org.cierzo.core.search.Search;
import org.cierzo.core.search.SearchProblem;
import org.cierzo.optimizers.population.Nursery;
import org.cierzo.optimizers.population.Stagnation;

/** The basic GA of Romero (2023) and, by its options, that of Falces (2015). */
public final class GeneticAlgorithm implements Optimizer {
    /** After so many draws that are all blocked, the blocking square of a dispersed start shrinks. */
    private static final int DRAWS_PER_ITEM = 30;

    private final Settings settings;
    private final int size;

    public GeneticAlgorithm(Settings settings) {
        this.settings = settings;
        size = settings.whole("ga.population");
        if (settings.whole("ga.elites") >= size) {
            throw new InputException("ga.elites must be below ga.population");
        }
    }

    @Override
    public void search(SearchProblem problem, Search search) {
        Nursery nursery = new Nursery(problem, search);
        Function<RandomGenerator, double[]> draw = problem.placement()
                .filter(any -> settings.text("ga.start").equals("dispersed"))
                .<Function<RandomGenerator, double[]>>map(placement -> random -> dispersed(placement, random))
                .orElse(problem::random);
        Stagnation repeats = new Stagnation(settings.whole("ga.repeats"), 0);
        for (boolean first = true; !search.isOver(); first = false) {
            Breeder breeder =
                    new Breeder(settings, nursery, nursery.found(size, first && settings.flag("ga.own-layout"), draw));
            Stagnation stagnation = Stagnation.beforeRestart(settings.whole("ga.restart"));
            nursery.endGeneration(breeder.members(), Map.of());
            while (!search.isOver() && !stagnation.hasSetIn(breeder.best())) {
                if (repeats.hasSetIn(breeder.best())) {
                    return;
                }
                breeder.breed();
                nursery.endGeneration(breeder.members(), Map.of());
            }
        }
    }

    /** Each item blocks a square around it, which at first reaches as far as the side of the ground that each has. */
    static double[] dispersed(Placement placement, RandomGenerator random) {
        double[] candidate = new double[2 * placement.items()];
        double reachM = placement.pitchM();
        for (int placed = 0, draws = 0; placed < candidate.length; ) {
            Position place = placement.randomPoint(random);
            boolean blocked = false;
            for (int other = 0; other < placed && !blocked; other += 2) {
                blocked = Math.max(Math.abs(place.x() - candidate[other]), Math.abs(place.y() - candidate[other + 1]))
                        < reachM;
            }
            if (!blocked) {
                candidate[placed++] = place.x();
                candidate[placed++] = place.y();
                draws = 0;
            } else if (++draws % DRAWS_PER_ITEM == 0) {
                reachM = reachM > 1 ? 0.9 * reachM : 0;
            }
        }
        return candidate;
    }
}

package org.cierzo.optimizers.annealing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.search.Search;
import org.cierzo.optimizers.annealing.Restart.Kind;

/** Improves a pool by batches of restarts, on all threads. */
final class Restarts {

    /** The longest come first, so that the threads end together. The size is fixed, so that a seed repeats. */
    private static final List<Kind> BATCH = List.of(
            Kind.MOLTEN,
            Kind.REHEATED,
            Kind.REHEATED,
            Kind.LATTICE,
            Kind.LATTICE,
            Kind.LATTICE,
            Kind.VARIED,
            Kind.VARIED,
            Kind.VARIED,
            Kind.SPLICED);

    private Restarts() {}

    static long batchCost(int items) {
        return (long) BATCH.size() * items * Restart.MOST_TRIES_PER_ITEM + 1;
    }

    /** @param searched turns a candidate of the pool into one of the search */
    static void run(Restart.Setup setup, Search search, SplittableRandom random, UnaryOperator<double[]> searched) {
        Pool pool = setup.pool();
        while (!setup.stage().isOver()
                && setup.stage().triesLeft() >= batchCost(setup.placement().items())) {
            List<Restart> restarts = Lists.map(BATCH, kind -> new Restart(setup, random.split()));
            List<Optional<Pool.Entry>> made = new ArrayList<>(Collections.nCopies(BATCH.size(), Optional.empty()));
            search.inParallel(BATCH.size(), i -> made.set(i, restarts.get(i).run(BATCH.get(i))));
            search.count(restarts.stream().mapToLong(Restart::spent).sum());
            Pool.Entry leader = pool.entries().get(0);
            made.forEach(entry -> entry.ifPresent(pool::offer));
            if (pool.entries().get(0) != leader) {
                search.score(List.of(searched.apply(pool.entries().get(0).candidate())));
            }
            List<double[]> members = Lists.map(pool.entries(), entry -> searched.apply(entry.candidate()));
            search.endGeneration(members, Lists.doubles(pool.entries(), Pool.Entry::estimate), Map.of());
        }
    }
}

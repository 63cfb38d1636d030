package org.cierzo.optimizers.annealing;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.park.Position;
import org.cierzo.core.search.Mover;
import org.cierzo.core.search.Optimizer;
import org.cierzo.core.search.Placement;
import org.cierzo.core.search.Search;
import org.cierzo.core.search.SearchProblem;

/**
 * Simulated annealing by single moves: a slow cooling of the user's layout, many short ones from other starts, and a
 * polish of the best. Every decision goes by the share of the budget that is spent, so an evaluation budget repeats exactly.
 */
public final class Annealing implements Optimizer {

    /** A full score costs a few tries for each item; scoring no more often than this keeps it to a few per cent. */
    private static final int TRIES_PER_ITEM_BETWEEN_SCORES = 200;

    private static final int PROBE_LIFTS = 8;
    private static final int PROBES_PER_LIFT = 32;

    /** Shares of the budget: one slow cooling, then restarts, and then a polish of the best. */
    private static final double MELT_UNTIL = 0.35;

    private static final double RESTARTS_UNTIL = 0.9;
    private static final double POLISHING_HEAT = 0.3;

    /** A budget with room for fewer batches of restarts is better spent on one cooling. */
    private static final int LEAST_BATCHES = 4;

    private final int poolSize;
    private final int chains;
    private final double hot;
    private final double cold;
    private final double jumpShare;

    public Annealing(Settings settings) {
        chains = settings.whole("annealing.chains");
        poolSize = settings.whole("annealing.pool");
        hot = settings.number("annealing.hot");
        cold = settings.number("annealing.cold");
        jumpShare = settings.number("annealing.jumps");
        if (cold > hot) {
            throw new InputException("annealing.cold must not be above annealing.hot");
        }
    }

    @Override
    public void search(SearchProblem problem, Search search) {
        if (problem.fleet().isPresent()) {
            FleetAnnealing.Tuning tuning =
                    new FleetAnnealing.Tuning(chains, poolSize, new Schedule(hot, cold), jumpShare);
            new FleetAnnealing(problem, search, tuning).run();
            return;
        }
        if (problem.placement().isEmpty()) {
            VectorAnnealing.search(problem, search, chains, hot, cold);
            return;
        }
        Placement placement = problem.placement().get();
        SplittableRandom random = new SplittableRandom(search.seed());
        Mover start = placement.newMover(problem.start());
        double spread = spreadOfWorth(placement, start, search, random);
        Schedule schedule = new Schedule(hot * spread, cold * spread);
        Function<IntFunction<double[]>, Population<Chain>> populate = starts -> new Population<>(
                IntStream.range(0, chains)
                        .mapToObj(i ->
                                new Chain(placement, placement.newMover(starts.apply(i)), random.split(), jumpShare))
                        .toList(),
                random);
        Population<Chain> molten = populate.apply(i -> problem.start());
        long betweenScores = (long) TRIES_PER_ITEM_BETWEEN_SCORES * placement.items();
        if (poolSize == 0 || triesLeft(search) < LEAST_BATCHES * Restarts.batchCost(placement.items())) {
            molten.cool(schedule, new Stage(search, 1), search, betweenScores);
            return;
        }
        Chain frozen = molten.cool(schedule, new Stage(search, MELT_UNTIL), search, betweenScores);
        if (search.isOver()) {
            return;
        }
        Pool pool = new Pool(poolSize, placement.pitchM());
        pool.offer(new Pool.Entry(problem.start(), start.estimate(), Optional.empty()));
        pool.offer(new Pool.Entry(frozen.candidate(), frozen.estimate(), Optional.empty()));
        Stage restarts = new Stage(search, RESTARTS_UNTIL);
        Restart.Setup setup = new Restart.Setup(
                problem, placement, Lattices.over(problem, placement), pool, schedule, jumpShare, restarts);
        Restarts.run(setup, search, random, candidate -> candidate);
        if (!search.isOver()) {
            Schedule polishing = new Schedule(schedule.between(POLISHING_HEAT), schedule.cold());
            Population<Chain> best = populate.apply(i -> pool.entries().get(0).candidate());
            best.cool(polishing, new Stage(search, 1), search, betweenScores);
        }
    }

    /** One evaluation is kept back for the last score. */
    private static long triesLeft(Search search) {
        return search.remainingEvaluations().orElse(Long.MAX_VALUE) - 1;
    }

    /**
     * The standard deviation of one item's worth over the site, which is the scale of the landscape. It is ten times
     * larger for a rose of a few directions than for a smooth one, so no share of the score could serve for both.
     */
    static double spreadOfWorth(Placement placement, Mover mover, Search search, SplittableRandom random) {
        long probesPerLift = Math.min(PROBES_PER_LIFT, triesLeft(search) / (10 * PROBE_LIFTS));
        double squares = 0;
        int freedoms = 0;
        for (int lift = 0; lift < PROBE_LIFTS && probesPerLift > 0 && !search.isOver(); lift++) {
            Position home = mover.lift(random.nextInt(placement.items()));
            double[] worths = new double[(int) probesPerLift];
            Arrays.setAll(worths, i -> mover.worthAt(placement.randomPoint(random)));
            double[] allowed = Arrays.stream(worths).filter(Double::isFinite).toArray();
            double mean = Arrays.stream(allowed).average().orElse(0);
            squares += Arrays.stream(allowed).map(w -> (w - mean) * (w - mean)).sum();
            freedoms += Math.max(0, allowed.length - 1);
            mover.drop(home);
            search.count(probesPerLift);
        }
        // On a crowded site no probe finds room, and on a flat landscape any temperature above zero serves.
        double itemWorth = Math.abs(mover.estimate()) / placement.items();
        return squares > 0 ? Math.sqrt(squares / freedoms) : Math.max(1e-3 * itemWorth, 1e-9);
    }
}

package org.cierzo.optimizers.annealing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cierzo.core.search.Mover;
import org.cierzo.core.search.Placement;
import org.cierzo.core.search.SearchProblem;

/** One short cooling, from a new lattice or from layouts of the pool. It only reads the pool. */
final class Restart {

    /** Where a restart begins. */
    enum Kind {
        /** A large layout that is cooled from a melt freezes into patches, and single moves cannot heal their seams. */
        LATTICE,
        /** The lattice of a good layout, shifted and resized. */
        VARIED,
        /** Two layouts, each on its side of a line. */
        SPLICED,
        REHEATED,
        /** A random layout. */
        MOLTEN
    }

    /** What the restarts of one search share. Temperatures are in the units of the score. */
    record Setup(
            SearchProblem problem,
            Placement placement,
            Optional<Lattices> lattices,
            Pool pool,
            Schedule schedule,
            double jumpShare,
            Stage stage) {}

    private static final int DRAWS = 150;
    private static final int NUDGES = 40;
    private static final int NUDGES_OF_VARIED = 25;
    private static final int TRIES_PER_ITEM = 200;
    private static final int REHEATED_TRIES_PER_ITEM = 600;
    private static final int TEMPERATURES = 20;

    /** As {@link Schedule#between} measures heat. A lattice melts at about 0.9. */
    private static final double LATTICE_HEAT = 0.4;

    private static final double SPLICE_HEAT = 0.5;
    private static final double LEAST_REHEAT = 0.5;

    /** Those of a molten start. Laying a lattice is charged as one try for each item. */
    static final int MOST_TRIES_PER_ITEM = 1500;

    private final Setup setup;
    private final Placement placement;
    private final RandomGenerator random;
    private double[] shape;
    private Mover mover;
    private double value = Double.NEGATIVE_INFINITY;
    private long spent;

    Restart(Setup setup, RandomGenerator random) {
        this.setup = setup;
        this.random = random;
        placement = setup.placement();
    }

    long spent() {
        return spent;
    }

    /** Empty if its start could not be repaired. */
    Optional<Pool.Entry> run(Kind kind) {
        Pool.Entry parent = setup.pool().draw(random);
        if (kind == Kind.MOLTEN) {
            return Optional.of(
                    cool(placement.newMover(setup.problem().random(random)), 1, MOST_TRIES_PER_ITEM, Optional.empty()));
        }
        if (kind == Kind.SPLICED) {
            double[] spliced =
                    spliced(parent.candidate(), setup.pool().draw(random).candidate());
            return setup.problem()
                    .repair(spliced, random)
                    .map(child -> cool(placement.newMover(child), SPLICE_HEAT, TRIES_PER_ITEM, parent.shape()));
        }
        if (kind == Kind.REHEATED || setup.lattices().isEmpty()) {
            Mover again = placement.newMover(parent.candidate());
            return Optional.of(
                    cool(again, random.nextDouble(LEAST_REHEAT, 1), REHEATED_TRIES_PER_ITEM, parent.shape()));
        }
        boolean varied = kind == Kind.VARIED && parent.shape().isPresent();
        for (int draw = varied ? 1 : DRAWS; draw > 0; draw--) {
            lay(varied ? Lattices.varied(parent.shape().get(), random) : Lattices.anyShape(random));
        }
        for (int nudge = varied ? NUDGES_OF_VARIED : NUDGES; nudge > 0 && mover != null; nudge--) {
            lay(Lattices.nudged(shape, random));
        }
        return Optional.ofNullable(mover).map(laid -> cool(laid, LATTICE_HEAT, TRIES_PER_ITEM, Optional.of(shape)));
    }

    private Pool.Entry cool(Mover start, double heat, int triesPerItem, Optional<double[]> origin) {
        Chain chain = new Chain(placement, start, random, setup.jumpShare());
        Schedule schedule =
                new Schedule(setup.schedule().between(heat), setup.schedule().cold());
        for (int step = 0; step < TEMPERATURES; step++) {
            // A third of so short a cooling is quench, or layouts would be compared by their noise.
            double progress = Math.min(1.35 * step / TEMPERATURES, 0.93);
            spent += chain.walk(
                    (long) triesPerItem * placement.items() / TEMPERATURES,
                    schedule.temperature(progress),
                    schedule.stepScale(progress),
                    setup.stage()::isOver);
        }
        return new Pool.Entry(chain.candidate(), chain.estimate(), origin);
    }

    /** Keeps the lattice if it is the best so far. */
    private void lay(double[] tried) {
        if (setup.stage().isOver()) {
            return;
        }
        spent += placement.items();
        setup.lattices()
                .flatMap(lattices -> lattices.candidate(tried))
                .flatMap(candidate -> setup.problem().repair(candidate, random))
                .map(placement::newMover)
                .ifPresent(laid -> {
                    double estimate = laid.estimate();
                    if (estimate > value) {
                        value = estimate;
                        shape = tried;
                        mover = laid;
                    }
                });
    }

    private double[] spliced(double[] first, double[] second) {
        double east = random.nextGaussian();
        double north = random.nextGaussian();
        int cut = random.nextInt(placement.items());
        double[] child = new double[first.length];
        for (double[] parent : List.of(first, second)) {
            List<Integer> order = IntStream.range(0, placement.items())
                    .boxed()
                    .sorted(Comparator.comparingDouble(item -> east * parent[2 * item] + north * parent[2 * item + 1]))
                    .toList();
            for (int rank = parent == first ? 0 : cut; rank < order.size(); rank++) {
                System.arraycopy(parent, 2 * order.get(rank), child, 2 * rank, 2);
            }
        }
        return child;
    }
}

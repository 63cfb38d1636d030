package org.cierzo.network;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.cierzo.core.InputException;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.CableData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.support.Workers;
import org.cierzo.network.internal.Laying;
import org.cierzo.network.internal.Links;
import org.cierzo.network.internal.Nodes;
import org.cierzo.network.internal.TreeAnnealing;

/** Searches for the shortest MV network: many coolings on all threads, of which each is laid and the shortest is kept. */
public final class NetworkDesign {

    public static final double DEFAULT_SECONDS = 5;

    private static final long MOVES_PER_TURBINE = 100_000;

    /** The first temperatures, in typical links, from a star of feeders and from the best so far. */
    private static final double HEAT = 0.4;

    private static final double LEAST_REHEAT = 0.12;

    /** Detours are only estimated, so each cooling weighs them by a factor of its own, from 1 to this. */
    private static final double HEAVIEST_DETOURS = 6;

    /** All but forbids crossings. The first cooling has it, since such a forest is sure and quick to lay. */
    private static final double NO_DETOURS = 300;

    /** The search ends early once so many coolings in a row have gained nothing. */
    private static final int PATIENCE = 60;

    private record Found(int[] chosen, List<CableData> cables, double lengthM) {}

    private final Links links;
    private final int turbines;
    private final long endNanos;
    private final BooleanSupplier stop;
    private Found best;
    private int begun;
    private int idle;

    private NetworkDesign(Links links, int turbines, long endNanos, BooleanSupplier stop) {
        this.links = links;
        this.turbines = turbines;
        this.endNanos = endNanos;
        this.stop = stop;
    }

    /**
     * A turbine that no cable can reach is left out; {@link NetworkReview} says why.
     *
     * @throws InputException if the park lacks something, or no network keeps the rules
     */
    public static List<CableData> shortest(
            ParkSnapshot park, Catalog catalog, double seconds, long seed, Workers workers, BooleanSupplier stop) {
        long endNanos = System.nanoTime() + (long) (1e9 * Math.min(seconds, 1e9));
        Nodes nodes = NetworkReview.nodes(park, catalog);
        NetworkRules rules = nodes.rules;
        long room = (long) rules.capacity() * rules.mostFeeders() * (nodes.count() - nodes.turbines);
        if (room < nodes.turbines) {
            throw new InputException(
                    "The feeders can carry only " + room + " of the " + nodes.turbines + " turbines; raise "
                            + Keys.CABLE_FEEDERS + " or " + Keys.CABLE_CAPACITY + ", or add a substation");
        }
        NetworkDesign design = new NetworkDesign(new Links(nodes, workers), nodes.turbines, endNanos, stop);
        workers.run(workers.threads(), thread -> design.work(new SplittableRandom(seed + 1_000_003L * thread)));
        if (design.best == null) {
            throw new InputException("No network was found that keeps the rules; allow more time, raise "
                    + Keys.CABLE_FEEDERS + " or lower " + Keys.CABLE_CLEARANCE);
        }
        return design.best.cables();
    }

    private void work(RandomGenerator random) {
        do {
            int round = nextRound();
            Optional<Found> leader = leader();
            boolean fresh = leader.isEmpty() || round % 3 == 0;
            double weight =
                    leader.isEmpty() && round % 2 == 0 ? NO_DETOURS : Math.pow(HEAVIEST_DETOURS, random.nextDouble());
            long startNanos = System.nanoTime();
            // Laying takes time too, and may fail.
            double spanNanos = Math.max(2e7, (endNanos - startNanos) * 0.5);
            Optional<Found> found = TreeAnnealing.cool(
                            links,
                            fresh ? TreeAnnealing.star(links) : leader.get().chosen(),
                            fresh ? HEAT : random.nextDouble(LEAST_REHEAT, HEAT),
                            weight,
                            MOVES_PER_TURBINE * turbines,
                            () -> stop.getAsBoolean() ? 1 : (System.nanoTime() - startNanos) / spanNanos,
                            random)
                    .flatMap(chosen -> Laying.of(links, chosen, this::isLate)
                            .map(cables -> new Found(
                                    chosen,
                                    cables,
                                    cables.stream()
                                            .mapToDouble(cable -> Plane.lengthM(cable.path()))
                                            .sum())));
            offer(found);
        } while (goesOn());
    }

    private synchronized int nextRound() {
        return begun++;
    }

    private synchronized Optional<Found> leader() {
        return Optional.ofNullable(best);
    }

    private synchronized void offer(Optional<Found> found) {
        idle++;
        if (found.isPresent() && (best == null || found.get().lengthM() < best.lengthM() - 1e-3)) {
            best = found.get();
            idle = 0;
        }
    }

    /** The first network is laid however long that takes. */
    private synchronized boolean isLate() {
        return best != null && isOver();
    }

    private synchronized boolean goesOn() {
        return idle < PATIENCE && !isOver();
    }

    private boolean isOver() {
        return System.nanoTime() - endNanos > 0 || stop.getAsBoolean();
    }
}

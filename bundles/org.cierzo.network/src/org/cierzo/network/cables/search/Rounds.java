package org.cierzo.network.cables.search;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.LongWork;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;
import org.cierzo.network.cables.Demand;
import org.cierzo.network.cables.Farm;
import org.cierzo.network.cables.Link;
import org.cierzo.network.electrical.NetworkKeys;
import org.cierzo.network.electrical.SubstationSiting;
import org.cierzo.network.electrical.Wiring;
import org.cierzo.network.substations.Assembly;
import org.cierzo.network.substations.Station;
import org.cierzo.network.substations.Stations;

/** One search for a network. Each round draws substations, finds a tree, lays it and offers it; the best is kept. */
final class Rounds {
    /** A cooling has so many moves for each turbine, and fewer on a small farm. */
    private static final long MOVES_PER_TURBINE = 100_000;

    /** The first temperatures, in typical links, from a star of feeders and from the best so far. */
    private static final double HEAT = 0.4;

    private static final double LEAST_REHEAT = 0.12;

    /** Detours are only estimated, so each cooling weighs them by a factor of its own, from 1 to this. */
    private static final double HEAVIEST_DETOURS = 6;

    /** All but forbids crossings. The first cooling has it, since such a forest is sure and quick to lay. */
    private static final double NO_DETOURS = 300;

    /** The search ends early once so many rounds in a row have gained nothing. */
    private static final int PATIENCE = 60;

    /** The same for the other methods, where there is a choice of substations. */
    private static final int SHORT_PATIENCE = 8;

    /** A round moves its substations and seeks a tree again, up to so many times. */
    private static final int ALTERNATIONS = 3;

    /** However short the time, a search that has nothing yet begins so many rounds, and cools for so long. */
    private static final int LEAST_ROUNDS = 4;

    private static final double FIRST_NANOS_PER_TURBINE = 1.5e6;

    /** A network for more turbines takes over a second to lay and to price. */
    private static final int LARGE_FARM = 300;

    private enum Method {
        ANNEALING,
        QUICK,
        PRIM,
        EDGE_GA,
        ORDER_GA
    }

    /**
     * How good a network is.
     *
     * @param breaches the rules that it breaks
     *
     */
    record Merit(long breaches, double cost) {
        boolean beats(Merit other) {
            return breaches != other.breaches ? breaches < other.breaches : cost < other.cost * (1 - 1e-9);
        }
    }

    private record Found(List<Station> plan, int[] parents, InfrastructureData network, Merit merit) {}

    private final Farm farm;
    private final Stations stations;
    private final Method method;
    private final Function<InfrastructureData, Merit> treeCost;
    private final long endNanos;
    private final BooleanSupplier stop;
    private final Runnable onFound;
    private final int mostRounds;

    /** Present if no substation moves, so that all rounds share their links. */
    private Optional<Nodes> shared = Optional.empty();

    private Found best;
    private int begun;
    private int idle;

    private Rounds(
            Farm farm,
            Function<InfrastructureData, Merit> treeCost,
            long endNanos,
            NetworkDesign effort,
            Runnable onFound) {
        this.onFound = onFound;
        this.farm = farm;
        this.treeCost = treeCost;
        this.endNanos = endNanos;
        stop = effort.stop();
        mostRounds = effort.mostRounds();
        stations = new Stations(farm);
        method = Text.constant(Method.class, farm.settings.text(NetworkKeys.CABLE_METHOD));
    }

    /** @throws InputException if no network keeps the rules */
    static InfrastructureData best(
            Farm farm,
            Function<InfrastructureData, Merit> treeCost,
            long endNanos,
            NetworkDesign effort,
            Runnable onFound) {
        Workers workers = effort.workers();
        InfrastructureData present = farm.park.infrastructure();
        if (farm.count() == 0) {
            return present.withNetwork(present.substations(), List.of());
        }
        Rounds rounds = new Rounds(farm, treeCost, endNanos, effort, onFound);
        LongWork.announce("Routing the cables to choose from");
        rounds.prepare(workers);
        LongWork.announce("Searching for a network");
        int threads = rounds.method == Method.ANNEALING ? workers.threads() : 1;
        workers.run(threads, thread -> rounds.work(new SplittableRandom(effort.seed() + 1_000_003L * thread)));
        if (rounds.best == null) {
            throw new InputException("No network was found that keeps the rules; allow more time, "
                    + (farm.locked.isEmpty() ? "" : "unlock cables, ") + "raise " + NetworkKeys.CABLE_FEEDERS
                    + " or lower "
                    + NetworkKeys.CABLE_CLEARANCE);
        }
        return rounds.best.network();
    }

    private void prepare(Workers workers) {
        Wiring wiring = Wiring.of(farm.park);
        Predicate<String> locked = node ->
                wiring.leaving(node).filter(each -> each.cable().locked()).isPresent();
        Stream<String> starts = farm.locked.values().stream()
                .map(link -> link.lock().orElseThrow().fromId());
        if (starts.anyMatch(id -> wiring.way(id).stream().allMatch(locked))) {
            throw new InputException("The locked cables run in a loop; unlock one");
        }
        if (!farm.locked.isEmpty() && method != Method.ANNEALING && method != Method.QUICK) {
            throw new InputException(
                    "The method " + Text.id(method) + " cannot keep locked cables; unlock them, or use annealing");
        }
        if (farm.siting == SubstationSiting.FIXED) {
            double room = (double) farm.limits.mostTurbines() * farm.rules.mostFeeders() * farm.fixed.size();
            if (room < farm.count()) {
                throw new InputException("The feeders can carry only " + Text.plain(room) + " of the " + farm.count()
                        + " turbines; raise " + NetworkKeys.CABLE_FEEDERS + " or " + NetworkKeys.CABLE_CAPACITY
                        + ", or add a substation");
            }
            shared = Optional.of(new Nodes(farm, stations.draw(new SplittableRandom(0), true)));
            if (method == Method.ANNEALING || method == Method.QUICK) {
                shared.get().links(workers);
            }
        }
    }

    private void work(RandomGenerator random) {
        do {
            LongWork.checkCancelled();
            int round = nextRound();
            Optional<Found> leader = leader();
            Optional<Found> origin = leader.filter(any -> round % 3 != 0 && method == Method.ANNEALING);
            List<Station> plan = origin.map(found -> stations.shaken(found.plan(), random))
                    .orElseGet(() -> stations.draw(random, round < (method == Method.ANNEALING ? 2 : 1)));
            double weight =
                    leader.isEmpty() && round % 2 == 0 ? NO_DETOURS : Math.pow(HEAVIEST_DETOURS, random.nextDouble());
            boolean lighter = leader.isPresent()
                    && farm.settings.optionalNumber(NetworkKeys.GREATEST_DROP).isPresent()
                    && random.nextBoolean();
            alternate(plan, origin.map(Found::parents), weight, lighter ? random.nextDouble(0.05, 1) : 1, random);
        } while (goesOn());
    }

    private void alternate(
            List<Station> first, Optional<int[]> start, double detourWeight, double loadShare, RandomGenerator random) {
        List<Station> plan = first;
        Nodes nodes = shared.orElseGet(() -> new Nodes(farm, first));
        Optional<int[]> parents = start;
        for (int turn = 0; turn < ALTERNATIONS; turn++) {
            Demand demand = stations.demand(plan).tightened(loadShare);
            parents = tree(new TreeCost(nodes, stations, plan, demand), parents, detourWeight, random);
            if (parents.isEmpty()) {
                return;
            }
            List<Link> tree = nodes.tree(parents.get());
            List<Station> sited = stations.sited(plan, parents.get(), demand.flows(parents.get()), turbine -> {
                List<Position> path = tree.get(turbine).path();
                return path.get(path.size() - 2);
            });
            if (sited.equals(plan) || farm.siting == SubstationSiting.EXACT) {
                offer(nodes, plan, parents.get());
            }
            if (sited.equals(plan)) {
                return;
            }
            Nodes before = nodes;
            Nodes after = new Nodes(farm, sited);
            offer(after, sited, parents.get());
            IntPredicate stays =
                    node -> after.places.get(node).distanceM(before.places.get(node)) < 0.2 * farm.typicalM;
            if (isOver() || IntStream.range(0, after.count()).allMatch(stays)) {
                return;
            }
            plan = sited;
            nodes = after;
        }
    }

    private Optional<int[]> tree(TreeCost task, Optional<int[]> start, double detourWeight, RandomGenerator random) {
        return switch (method) {
            case PRIM -> Optional.of(Prim.parents(task.nodes(), task.demand()));
            case EDGE_GA -> Optional.of(EdgeGa.parents(task, random, this::isOver));
            case ORDER_GA -> Optional.of(OrderGa.parents(task, random, this::isOver));
            case QUICK ->
                Optional.of(Savings.descend(forest(task, Optional.empty(), HEAVIEST_DETOURS))
                        .parents());
            case ANNEALING -> {
                Forest forest = forest(task, start, detourWeight);
                long startNanos = System.nanoTime();
                double spanNanos = coolingNanos(startNanos);
                long count = farm.count();
                double heat = start.isEmpty() ? HEAT : random.nextDouble(LEAST_REHEAT, HEAT);
                long moves = count * Math.min(MOVES_PER_TURBINE, 1000 + 40 * count * count);
                DoubleSupplier spent = () -> stop.getAsBoolean() ? 1 : (System.nanoTime() - startNanos) / spanNanos;
                yield TreeAnnealing.cool(forest, farm.typicalM, heat, moves, spent, random);
            }
        };
    }

    /** Laying takes time too, and may fail. A large farm first gets a rough network, so that a stop finds one. */
    private double coolingNanos(long startNanos) {
        double usualNanos = Math.max(2e7, (endNanos - startNanos) * (shared.isPresent() ? 0.5 : 0.15));
        double firstNanos = FIRST_NANOS_PER_TURBINE * farm.count();
        if (leader().isPresent() || mostRounds < Integer.MAX_VALUE) {
            return usualNanos;
        }
        return farm.count() > LARGE_FARM ? firstNanos : Math.max(firstNanos, usualNanos);
    }

    private static Forest forest(TreeCost task, Optional<int[]> start, double detourWeight) {
        Links links = task.nodes().links(Workers.SINGLE);
        return new Forest(
                links.candidates, task.demand(), start.map(links::chosen).orElseGet(links::star), detourWeight);
    }

    /** Annealing has more trees to offer. That of another method is shown even if it cannot be laid within the rules. */
    private void offer(Nodes nodes, List<Station> plan, int[] parents) {
        List<Link> tree = nodes.tree(parents);
        Laying.of(nodes, tree, this::isLate, this::isLastChance)
                .or(() -> method == Method.ANNEALING
                        ? Optional.empty()
                        : Optional.of(
                                Lists.generate(parents.length, turbine -> Laying.pathFrom(turbine, tree.get(turbine)))))
                .map(paths -> new Assembly(farm, stations).of(plan, tree, paths))
                .ifPresent(network -> keep(new Found(plan, parents, network, treeCost.apply(network))));
    }

    private synchronized void keep(Found found) {
        if (best == null || found.merit().beats(best.merit())) {
            best = found;
            idle = 0;
            onFound.run();
        }
    }

    private synchronized int nextRound() {
        return begun++;
    }

    private synchronized boolean isLastChance() {
        return best == null && begun >= LEAST_ROUNDS;
    }

    private synchronized Optional<Found> leader() {
        return Optional.ofNullable(best);
    }

    /** The first network is laid however long that takes. */
    private synchronized boolean isLate() {
        return best != null && isOver();
    }

    private synchronized boolean goesOn() {
        return ++idle < (method == Method.ANNEALING ? PATIENCE : stations.vary() ? SHORT_PATIENCE : 0)
                && (begun < mostRounds || best == null)
                && (!isOver() || best == null && begun < LEAST_ROUNDS && !stop.getAsBoolean());
    }

    private boolean isOver() {
        return System.nanoTime() - endNanos > 0 || stop.getAsBoolean();
    }
}

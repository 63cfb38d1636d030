package org.cierzo.network.substations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.CableData;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.Position;
import org.cierzo.network.cables.Demand;
import org.cierzo.network.cables.Farm;
import org.cierzo.network.cables.HvRouter;
import org.cierzo.network.catalogue.Level;
import org.cierzo.network.electrical.Branch;
import org.cierzo.network.electrical.CostTable;
import org.cierzo.network.electrical.SubstationSiting;
import org.cierzo.network.electrical.Wiring;

/** Makes plans of substations: how many, where, and on which HV lines. Several threads may share it. */
public final class Stations {
    private static final int TRIES = 50;

    /** A sited substation keeps so many clearances from any turbine, so that its cables have room. */
    private static final int CLEARANCES = 2;

    private final Farm farm;
    private final List<InfrastructureData.HvLine> lines;
    private final HvRouter router;
    private final Map<String, Branch> lockedLinks = new HashMap<>();
    private final long[] loads;
    private final Position centre;

    /** The turbines on the ground where a new substation may stand. */
    private final List<Position> homeland;

    /** The farm must have a turbine. */
    public Stations(Farm farm) {
        this.farm = farm;
        lines = farm.park.infrastructure().hvLines();
        router = new HvRouter(farm.park);
        loads = farm.turbines.stream()
                .mapToLong(turbine -> farm.costTable.load(farm.ratedKw(turbine)))
                .toArray();
        Map<Integer, List<Position>> pieces = Lists.sortedGroups(farm.places, farm.land.router::piece);
        homeland = Collections.max(pieces.values(), Comparator.comparingInt(List::size));
        centre = Plane.centroid(homeland);
        Wiring.of(farm.park).branches(Level.HV).stream()
                .filter(branch -> branch.cable().locked() && !branch.stale())
                .forEach(branch -> lockedLinks.put(branch.cable().fromId(), branch));
    }

    /** Whether there is more than one plan. */
    public boolean vary() {
        return farm.siting != SubstationSiting.FIXED || lines.size() > 1;
    }

    Optional<CableData> lockedLink(String substationId) {
        return Optional.ofNullable(lockedLinks.get(substationId)).map(Branch::cable);
    }

    /** The plain plan takes the nearest lines; any other is random. Either has enough capacity, if that can be found. */
    public List<Station> draw(RandomGenerator random, boolean plain) {
        List<Station> first = attempt(random, plain);
        return Stream.concat(
                        Stream.of(first),
                        Stream.generate(() -> attempt(random, false)).limit(lines.size() > 1 ? TRIES : 0))
                .filter(this::suffices)
                .findFirst()
                .orElse(first);
    }

    /** Whether the lines of a plan can take all the turbines, largest first. */
    boolean suffices(List<Station> plan) {
        int[] room = plan.stream()
                .mapToInt(Station::line)
                .distinct()
                .map(this::roomSteps)
                .toArray();
        int[] steps = LongStream.of(loads).mapToInt(CostTable::steps).sorted().toArray();
        for (int turbine = steps.length - 1; turbine >= 0; turbine--) {
            int line = 0;
            while (line < room.length && room[line] < steps[turbine]) {
                line++;
            }
            if (line == room.length) {
                return false;
            }
            room[line] -= steps[turbine];
        }
        return true;
    }

    /** If the lines cannot take it all, their capacities are left to the review. */
    public Demand demand(List<Station> plan) {
        boolean binding = suffices(plan);
        DoubleStream linksM = plan.stream().mapToDouble(each -> each.line() < 0 ? -1 : Plane.lengthM(each.link()));
        IntStream ofStation = plan.stream().mapToInt(each -> each.line() < 0 ? lines.size() : each.line());
        int[] rooms = IntStream.rangeClosed(0, lines.size())
                .map(line -> binding ? roomSteps(line < lines.size() ? line : -1) : Integer.MAX_VALUE)
                .toArray();
        return new Demand(farm.costTable, farm.limits, loads, linksM.toArray(), ofStation.toArray(), rooms);
    }

    /** Each movable one goes a little way, so that a search can leave a kink of the cost. */
    public List<Station> shaken(List<Station> plan, RandomGenerator random) {
        UnaryOperator<Position> jolted = place ->
                Plane.towards(place, random.nextDouble(360), farm.typicalM * Math.pow(10, random.nextDouble(-2, 0.3)));
        return Lists.map(plan, each -> each.movable() ? moved(each, jolted.apply(each.place()), place -> 0) : each);
    }

    /**
     * Each movable one goes where its tree wants it.
     *
     * @param lastBend of a turbine's feeder, before the substation
     */
    public List<Station> sited(List<Station> plan, int[] parents, long[] flows, IntFunction<Position> lastBend) {
        List<Station> sited = new ArrayList<>(plan);
        for (int i = 0; i < plan.size(); i++) {
            int node = parents.length + i;
            if (plan.get(i).movable() && flows[node] > 0) {
                Siting siting = siting(plan.get(i), node, parents, flows, lastBend);
                Position best = farm.siting == SubstationSiting.EXACT
                        ? siting.exact()
                        : siting.estimate(farm.costTable.cableWeight(flows[node], true));
                sited.set(i, moved(plan.get(i), best, siting::cost));
            }
        }
        return sited;
    }

    /** The pulls on a substation that is in use. */
    public Siting siting(Station station, int node, int[] parents, long[] flows, IntFunction<Position> lastBend) {
        boolean fitted = farm.siting != SubstationSiting.EXACT;
        List<Siting.Pull> pulls = IntStream.range(0, parents.length)
                .filter(turbine -> parents[turbine] == node)
                .mapToObj(turbine ->
                        new Siting.Pull(lastBend.apply(turbine), farm.costTable.cableWeight(flows[turbine], fitted)))
                .toList();
        List<Position> outlet = station.line() < 0
                ? List.of()
                : station.link().size() > 2 ? List.of(station.link().get(1)) : Wiring.outlet(lines.get(station.line()));
        return new Siting(pulls, outlet, farm.costTable.linkWeight(flows[node], fitted));
    }

    private List<Station> attempt(RandomGenerator random, boolean plain) {
        List<Station> plan = new ArrayList<>();
        for (InfrastructureData.Substation substation : farm.fixed) {
            Position place = substation.position();
            List<String> ids = Lists.map(lines, hv -> hv.line().id());
            plan.add(lockedLink(substation.id())
                    .map(link -> new Station(place, false, ids.indexOf(link.toId()), link.path()))
                    .orElseGet(() -> station(place, false, order(place, random, plain))));
        }
        if (farm.siting != SubstationSiting.FIXED) {
            addMovable(plan, random, plain);
        }
        return plan;
    }

    /** One for each line that is needed, and at times as many as the park has now, or one more. */
    private void addMovable(List<Station> plan, RandomGenerator random, boolean plain) {
        List<Integer> order = order(centre, random, plain);
        List<Integer> unused = new ArrayList<>(order);
        plan.forEach(station -> unused.remove(Integer.valueOf(station.line())));
        List<Position> present = farm.park.infrastructure().substations().stream()
                .filter(each -> !farm.fixed.contains(each))
                .map(InfrastructureData.Substation::position)
                .toList();
        long feederTurbines = (long) farm.limits.mostTurbines() * farm.rules.mostFeeders();
        long wanted = Math.max(
                (farm.count() + feederTurbines - 1) / feederTurbines,
                plain || lines.isEmpty() || random.nextBoolean() ? plan.size() + present.size() : 0);
        boolean spare = !plain && random.nextBoolean();
        for (int made = 0;
                plan.size() < wanted || !unused.isEmpty() && (spare || !suffices(plan)) || !reachesHomeland(plan);
                made++) {
            spare &= plan.isEmpty() || !suffices(plan);
            Position start = plain && made < present.size()
                    ? present.get(made)
                    : plain && made == 0 ? centre : anywhere(unused.stream().findFirst(), random);
            plan.add(station(allowed(start, place -> 0), true, Lists.concat(unused, order)));
            unused.subList(0, Math.min(1, unused.size())).clear();
        }
    }

    /** Among the turbines; half of the time at the one that is nearest to its line. */
    private Position anywhere(Optional<Integer> line, RandomGenerator random) {
        if (line.isPresent() && random.nextBoolean()) {
            List<Position> outlet = Wiring.outlet(lines.get(line.get()));
            return Collections.min(homeland, Comparator.comparingDouble(place -> Plane.distanceM(place, outlet)));
        }
        return Plane.between(centre, homeland.get(random.nextInt(homeland.size())), random.nextDouble());
    }

    private boolean reachesHomeland(List<Station> plan) {
        return plan.stream().anyMatch(station -> farm.land.router.connects(station.place(), homeland.get(0)));
    }

    private List<Integer> order(Position place, RandomGenerator random, boolean plain) {
        boolean nearestFirst = plain || random.nextInt(3) == 0;
        double[] keys = Lists.doubles(
                lines, line -> nearestFirst ? Plane.distanceM(place, Wiring.outlet(line)) : random.nextDouble());
        return Lists.sorted(Lists.generate(keys.length, line -> line), Comparator.comparingDouble(line -> keys[line]));
    }

    /** On the first of the lines that it can reach. */
    private Station station(Position place, boolean movable, List<Integer> order) {
        for (int line : order) {
            Optional<List<Position>> link = router.link(place, lines.get(line));
            if (link.isPresent()) {
                return new Station(place, movable, line, link.get());
            }
        }
        return new Station(place, movable, -1, List.of());
    }

    private Station moved(Station station, Position target, ToDoubleFunction<Position> cost) {
        return station(allowed(target, cost), true, station.line() < 0 ? List.of() : List.of(station.line()));
    }

    /** The place itself if a substation may stand there, or else the cheapest that may on the smallest ring around it. */
    private Position allowed(Position target, ToDoubleFunction<Position> cost) {
        double farthestM = 2 * target.distanceM(homeland.get(0)) + 10 * farm.typicalM;
        for (double radiusM = 0;
                radiusM < farthestM;
                radiusM = Math.max(0.01 + CLEARANCES * farm.rules.clearanceM(), 1.1 * radiusM + 1)) {
            double ringM = radiusM;
            Optional<Position> found = IntStream.range(0, ringM == 0 ? 1 : 72)
                    .mapToObj(i -> Plane.towards(target, 5 * i, ringM))
                    .filter(this::isAllowed)
                    .min(Comparator.comparingDouble(cost));
            if (found.isPresent()) {
                return found.get();
            }
        }
        return homeland.get(0);
    }

    private boolean isAllowed(Position place) {
        return farm.land.router.connects(place, homeland.get(0))
                && farm.land.towers.stream()
                        .noneMatch(tower -> tower.distanceM(place) < CLEARANCES * farm.rules.clearanceM());
    }

    /** A substation that is cut off from the lines of a park takes nothing. */
    private int roomSteps(int line) {
        return line < 0
                ? lines.isEmpty() ? Integer.MAX_VALUE : 0
                : farm.costTable.stepsWithin(lines.get(line).capacityKw().orElse(Double.POSITIVE_INFINITY));
    }
}

package org.cierzo.network.cables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.CableData;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.network.catalogue.Level;
import org.cierzo.network.electrical.Branch;
import org.cierzo.network.electrical.CostTable;
import org.cierzo.network.electrical.Electrics;
import org.cierzo.network.electrical.Limits;
import org.cierzo.network.electrical.NetworkKeys;
import org.cierzo.network.electrical.NetworkRules;
import org.cierzo.network.electrical.SubstationSiting;
import org.cierzo.network.electrical.Wiring;
import org.cierzo.network.routing.CostRouter;
import org.cierzo.network.routing.Ground;

/** What stays the same while a network is sought: the turbines that can be reached, the ground and the prices. */
public final class Farm {
    public final ParkSnapshot park;
    public final Settings settings;
    public final NetworkRules rules;
    public final SubstationSiting siting;
    public final Land land;
    public final CostTable costTable;
    public final Limits limits;
    public final List<TurbineData> turbines;
    public final List<Position> places;

    /** The substations that stay where they are. They are the first of any plan. */
    public final List<InfrastructureData.Substation> fixed;

    /** By the two nodes, the lower first. */
    public final Map<List<Integer>, Link> locked = new LinkedHashMap<>();

    /** The mean distance from a turbine to the nearest other, or to a substation. */
    public final double typicalM;

    private final boolean rated;
    private final Ground ground;
    private final CostRouter router;
    private final Map<List<Integer>, Optional<Link>> betweenTurbines = new ConcurrentHashMap<>();

    /**
     * @param lossFactor absent to go by length
     * @throws InputException if the park lacks something
     */
    public Farm(ParkSnapshot park, Catalog catalog, OptionalDouble lossFactor) {
        this.park = park;
        rated = NetworkReview.isRated(park);
        settings = catalog.parkSettings(park.settings());
        rules = NetworkRules.of(settings);
        siting = siting(park, settings);
        List<Branch> kept = Lists.filter(
                Wiring.of(park).branches(), branch -> branch.cable().locked());
        List<String> wired = Lists.flatMap(
                kept, branch -> List.of(branch.cable().fromId(), branch.cable().toId()));
        fixed = Lists.filter(
                park.infrastructure().substations(),
                each -> siting == SubstationSiting.FIXED || each.locked() || wired.contains(each.id()));
        List<Position> stations = Lists.map(fixed, InfrastructureData.Substation::position);
        land = new Land(park, rules, stations);
        turbines = reachable(stations);
        places = Lists.map(turbines, turbine -> Land.plain(turbine.position()));
        Electrics electrics = new Electrics(park, catalog);
        double[] ratingsKw = Lists.doubles(turbines, this::ratedKw);
        costTable = new CostTable(
                electrics, ratingsKw, DoubleStream.of(ratingsKw).sum(), lossFactor, siting != SubstationSiting.FIXED);
        limits = Limits.of(rules, electrics, costTable, ratingsKw);
        ground = electrics.trenchGround(park.site());
        List<Position> ends = Lists.concat(places, stations);
        List<Position> served = Lists.concat(ends, Lists.map(park.ownTurbines(), TurbineData::position));
        router = new CostRouter(land.router, ground, costTable.groundShare(), served);
        ToDoubleFunction<Position> toNearestM = place -> ends.stream()
                .mapToDouble(place::distanceM)
                .filter(gapM -> gapM > 0)
                .min()
                .orElse(1);
        typicalM = Math.max(1, places.stream().mapToDouble(toNearestM).average().orElse(1));
        kept.stream().filter(branch -> branch.level() == Level.MV).forEach(branch -> lock(branch.cable(), ends));
    }

    public boolean movesSubstations() {
        return siting != SubstationSiting.FIXED;
    }

    public int count() {
        return turbines.size();
    }

    /** Zero for all turbines if any has no rating. */
    public double ratedKw(TurbineData turbine) {
        return rated ? turbine.ratedPowerKw() : 0;
    }

    /** The cheapest way, or the shortest if that one grazes a turbine. Only a way between turbines is remembered. */
    public Optional<Link> link(int from, int to, Position end) {
        List<Integer> key = List.of(from, to);
        if (locked.containsKey(key)) {
            return Optional.of(locked.get(key));
        }
        Supplier<Optional<Link>> route = () -> router.route(places.get(from), end)
                .flatMap(path -> path.size() > 2 && land.grazes(path)
                        ? land.router.route(places.get(from), end)
                        : Optional.of(path))
                .map(path -> link(from, to, path, Optional.empty()));
        return to < count() ? betweenTurbines.computeIfAbsent(key, any -> route.get()) : route.get();
    }

    private Link link(int from, int to, List<Position> path, Optional<CableData> lock) {
        return new Link(from, to, path, Plane.lengthM(path), costTable.priced ? ground.weightedM(path) : 0, lock);
    }

    /** A stale cable keeps its bends, and follows its ends. */
    private void lock(CableData cable, List<Position> ends) {
        List<String> ids = Stream.concat(
                        turbines.stream().map(TurbineData::id), fixed.stream().map(InfrastructureData.Substation::id))
                .toList();
        int from = ids.indexOf(cable.fromId());
        int to = ids.indexOf(cable.toId());
        if (from >= 0 && to >= 0) {
            List<Position> path = new ArrayList<>(cable.path());
            path.set(0, ends.get(from));
            path.set(path.size() - 1, Land.plain(ends.get(to)));
            if (from > to) {
                Collections.reverse(path);
            }
            locked.put(
                    List.of(Math.min(from, to), Math.max(from, to)),
                    link(Math.min(from, to), Math.max(from, to), path, Optional.of(cable)));
        }
    }

    /** Those that a fixed substation can reach, and those of the piece of ground where new ones would stand. */
    private List<TurbineData> reachable(List<Position> stations) {
        List<Position> roots = new ArrayList<>(stations);
        if (siting != SubstationSiting.FIXED) {
            List<Position> free =
                    Lists.filter(Lists.map(park.ownTurbines(), TurbineData::position), land.router::isFree);
            Lists.sortedGroups(free, land.router::piece).values().stream()
                    .max(Comparator.comparingInt(List::size))
                    .ifPresent(piece -> roots.add(piece.get(0)));
        }
        Predicate<Position> connected = place -> roots.stream().anyMatch(root -> land.router.connects(place, root));
        return Lists.filter(park.ownTurbines(), turbine -> connected.test(turbine.position()));
    }

    /** A park that has an HV line and no substation gets its substations sited. */
    private static SubstationSiting siting(ParkSnapshot park, Settings settings) {
        Land.flaw(park).ifPresent(cause -> {
            throw new InputException(cause);
        });
        if (!NetworkReview.isRated(park)
                && settings.optionalNumber(NetworkKeys.CABLE_CAPACITY).isEmpty()) {
            throw new InputException(
                    "Not every turbine has a rating, so set how many one cable carries with --capacity");
        }
        SubstationSiting siting = SubstationSiting.of(settings);
        if (siting != SubstationSiting.FIXED
                || !park.infrastructure().substations().isEmpty()) {
            return siting;
        }
        if (park.infrastructure().hvLines().isEmpty()) {
            throw new InputException("A network needs a substation; draw or import one, or set "
                    + NetworkKeys.CABLE_SITING + " to exact");
        }
        return SubstationSiting.EXACT;
    }
}

package org.cierzo.network.cables.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.Position;
import org.cierzo.network.cables.Land;
import org.cierzo.network.cables.Link;
import org.cierzo.network.routing.PathFinder;
import org.cierzo.network.routing.Segment;
import org.cierzo.network.routing.Waypoint;

/** Lays the cables of a forest. A feeder that would cross another cable, or graze a turbine, bends round them. */
final class Laying {

    /** Between a bend and what it goes round, if no clearance asks for more. */
    private static final double GAP_M = 0.25;

    private static final double STEP_DEG = 60;

    /** A narrower angle between two cables at a turbine has no room for a third to pass. */
    private static final double NARROWEST_DEG = 140;

    /** Above so many blocked feeders times places to bend at, bending each in turn takes seconds, and mostly fails. */
    private static final long CROWDED = 20_000;

    private final Nodes nodes;
    private final Land land;
    private final Obstacles laid;

    /** The bearings of the cables that leave each tower and each bend. */
    private final Map<Position, List<Double>> spokes = new LinkedHashMap<>();

    private final Set<Position> towers;
    private final Map<Integer, List<Position>> paths = new TreeMap<>();

    private Laying(Nodes nodes) {
        this.nodes = nodes;
        land = nodes.farm.land;
        laid = new Obstacles(nodes);
        towers = new HashSet<>(land.towers);
        Stream.concat(land.towers.stream(), nodes.places.stream())
                .forEach(place -> spokes.put(place, new ArrayList<>()));
    }

    /**
     * The path from each turbine, given the link that it leaves by. Empty if a feeder is walled in, or if told to give up.
     *
     * @param lastChance whether a failure is worth a try in the way that suits this farm less
     */
    static Optional<List<List<Position>>> of(
            Nodes nodes, List<Link> tree, BooleanSupplier giveUp, BooleanSupplier lastChance) {
        Laying singly = new Laying(nodes);
        List<Link> blocked = new ArrayList<>();
        for (Link feeder : singly.layAllButFeeders(tree)) {
            if (singly.isBlocked(feeder.path())) {
                blocked.add(feeder);
            } else {
                singly.lay(feeder.from(), feeder.path());
            }
        }
        Supplier<Optional<Laying>> inTurn = () -> Optional.of(singly)
                .filter(laying -> blocked.stream().allMatch(feeder -> !giveUp.getAsBoolean() && laying.bend(feeder)));
        Supplier<Optional<Laying>> together = () -> Optional.of(new Laying(nodes))
                .filter(laying -> !nodes.farm.rules.crossingsAllowed()
                        && !giveUp.getAsBoolean()
                        && laying.layInBundles(tree, giveUp));
        boolean crowded = !nodes.farm.rules.crossingsAllowed()
                && (long) blocked.size() * (singly.land.router.corners().size() + singly.spokes.size()) > CROWDED;
        return (crowded ? together : inTurn)
                .get()
                .or(() -> lastChance.getAsBoolean() ? (crowded ? inTurn : together).get() : Optional.empty())
                .map(laying -> List.copyOf(laying.paths.values()));
    }

    /** Returns the feeders that may bend, the shortest first. */
    private List<Link> layAllButFeeders(List<Link> tree) {
        List<Link> feeders = new ArrayList<>();
        IntStream.range(0, tree.size())
                .boxed()
                .sorted(Comparator.comparingDouble(turbine -> tree.get(turbine).lengthM()))
                .forEach(turbine -> {
                    Link link = tree.get(turbine);
                    if (nodes.isSubstation(link.to()) && link.lock().isEmpty()) {
                        feeders.add(link);
                    } else {
                        lay(turbine, pathFrom(turbine, link));
                    }
                });
        return feeders;
    }

    private boolean layInBundles(List<Link> tree, BooleanSupplier giveUp) {
        Map<Integer, List<Link>> byStation = layAllButFeeders(tree).stream()
                .collect(Collectors.groupingBy(Link::to, TreeMap::new, Collectors.toList()));
        for (List<Link> feeders : byStation.values()) {
            FeederBundles bundles =
                    new FeederBundles(nodes, nodes.places.get(feeders.get(0).to()), paths.values(), laid);
            Stream<Position> starts = feeders.stream().map(feeder -> nodes.places.get(feeder.from()));
            Optional<List<List<Position>>> found = bundles.from(starts.toList(), this::fit, giveUp);
            if (found.isEmpty()) {
                return false;
            }
            IntStream.range(0, feeders.size())
                    .forEach(i -> lay(feeders.get(i).from(), found.get().get(i)));
        }
        return true;
    }

    private boolean fit(List<List<Position>> feeders) {
        return IntStream.range(0, feeders.size())
                .allMatch(i -> land.router.isClear(feeders.get(i))
                        && !isBlocked(feeders.get(i))
                        && feeders.subList(0, i).stream().noneMatch(other -> Segment.clash(feeders.get(i), other)));
    }

    static List<Position> pathFrom(int turbine, Link link) {
        List<Position> path = new ArrayList<>(link.path());
        if (link.from() != turbine) {
            Collections.reverse(path);
        }
        return path;
    }

    private boolean isBlocked(List<Position> path) {
        return land.grazes(path)
                || !nodes.farm.rules.crossingsAllowed()
                        && paths.values().stream().anyMatch(other -> Segment.clash(path, other));
    }

    private boolean bend(Link feeder) {
        Position start = nodes.places.get(feeder.from());
        Position end = nodes.places.get(feeder.to());

        List<Waypoint> waypoints = Stream.concat(
                        land.router.corners().stream(),
                        spokes.keySet().stream().flatMap(this::waypointsRound).map(Waypoint::free))
                .filter(point -> !spokes.containsKey(point.place()))
                .toList();
        Predicate<Position> exempt = tower -> land.isExempt(tower, start, end);
        BiPredicate<Position, Position> clear =
                (from, to) -> laid.isClear(new Segment(from, to), exempt) && land.router.isClear(from, to);
        Optional<List<Position>> path = PathFinder.shortest(start, end, waypoints, clear);
        path.ifPresent(found -> lay(feeder.from(), found));
        return path.isPresent();
    }

    /** A shortest path bends only in an open angle, and at least square to the cables that bound it. */
    private Stream<Position> waypointsRound(Position centre) {
        double radiusM =
                GAP_M + (towers.contains(centre) ? land.clearanceM() / Math.cos(Math.toRadians(STEP_DEG / 2)) : 0);
        double[] bearings = Lists.doubles(spokes.get(centre), bearing -> bearing);
        Arrays.sort(bearings);
        if (bearings.length == 0) {
            return DoubleStream.iterate(0, deg -> deg < 360, deg -> deg + STEP_DEG)
                    .mapToObj(deg -> Plane.towards(centre, deg, radiusM));
        }
        return IntStream.range(0, bearings.length).boxed().flatMap(i -> {
            double openDeg = (i + 1 < bearings.length ? bearings[i + 1] : bearings[0] + 360) - bearings[i];
            double spanDeg = openDeg < 180 + STEP_DEG / 2 ? 0 : openDeg - 180;
            int steps = (int) Math.ceil(spanDeg / STEP_DEG - 1e-9);
            double firstDeg = bearings[i] + (openDeg - spanDeg) / 2;
            return IntStream.rangeClosed(0, openDeg < NARROWEST_DEG ? -1 : steps)
                    .mapToObj(step -> Plane.towards(centre, firstDeg + spanDeg * step / Math.max(1, steps), radiusM));
        });
    }

    private void lay(int turbine, List<Position> path) {
        paths.put(turbine, path);
        for (Segment piece : Segment.of(path)) {
            if (!piece.from().equals(piece.to()) && !nodes.farm.rules.crossingsAllowed()) {
                laid.add(piece);
                spokes.computeIfAbsent(piece.from(), any -> new ArrayList<>())
                        .add(Plane.bearingDeg(piece.from(), piece.to()));
                spokes.computeIfAbsent(piece.to(), any -> new ArrayList<>())
                        .add(Plane.bearingDeg(piece.to(), piece.from()));
            }
        }
    }
}

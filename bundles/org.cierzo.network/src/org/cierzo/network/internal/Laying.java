package org.cierzo.network.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.CableData;
import org.cierzo.core.park.Position;

/** Lays the cables of a forest. A feeder that would cross another cable, or graze a turbine, bends round them. */
public final class Laying {

    /** Between a bend and what it goes round, if no clearance asks for more. */
    private static final double GAP_M = 0.25;

    private static final double STEP_DEG = 60;

    /** A narrower angle between two cables at a turbine has no room for a third to pass. */
    private static final double NARROWEST_DEG = 140;

    private final Nodes nodes;
    private final Obstacles laid;

    /** The bearings of the cables that leave each tower and each bend. */
    private final Map<Position, List<Double>> spokes = new LinkedHashMap<>();

    private final Set<Position> towers;
    private final List<CableData> cables = new ArrayList<>();

    private Laying(Links links) {
        nodes = links.nodes;
        laid = new Obstacles(nodes, links.typicalM);
        towers = new HashSet<>(nodes.towers);
        Stream.concat(nodes.towers.stream(), nodes.places.stream())
                .forEach(place -> spokes.put(place, new ArrayList<>()));
    }

    /** In the order of their turbines. Empty if a feeder is walled in, or if told to give up. */
    public static Optional<List<CableData>> of(Links links, int[] chosen, BooleanSupplier giveUp) {
        Laying laying = new Laying(links);
        List<Integer> connected = IntStream.range(0, chosen.length)
                .filter(turbine -> chosen[turbine] >= 0)
                .boxed()
                .sorted(Comparator.comparing((Integer turbine) -> links.isFeeder(chosen[turbine]))
                        .thenComparingDouble(
                                turbine -> links.all.get(chosen[turbine]).lengthM()))
                .toList();
        List<Integer> blocked = new ArrayList<>();
        for (int turbine : connected) {
            Links.Link link = links.all.get(chosen[turbine]);
            if (links.isFeeder(chosen[turbine]) && laying.isBlocked(link.path())) {
                blocked.add(turbine);
            } else {
                List<Position> path = new ArrayList<>(link.path());
                if (link.from() != turbine) {
                    Collections.reverse(path);
                }
                laying.lay(turbine, link.from() + link.to() - turbine, path);
            }
        }
        if (!blocked.stream()
                .allMatch(turbine -> !giveUp.getAsBoolean() && laying.bend(links.all.get(chosen[turbine])))) {
            return Optional.empty();
        }
        Map<String, CableData> byTurbine =
                laying.cables.stream().collect(Collectors.toMap(CableData::fromId, cable -> cable));
        return Optional.of(links.nodes.ids.stream()
                .map(byTurbine::get)
                .filter(Objects::nonNull)
                .toList());
    }

    private boolean isBlocked(List<Position> path) {
        return nodes.grazes(path) || cables.stream().anyMatch(cable -> Segment.clash(path, cable.path()));
    }

    private boolean bend(Links.Link feeder) {
        Position start = nodes.places.get(feeder.from());
        Position end = nodes.places.get(feeder.to());

        List<Position> waypoints = Stream.concat(
                        nodes.router.corners().stream(),
                        spokes.keySet().stream().flatMap(this::waypointsRound))
                .filter(point -> !spokes.containsKey(point))
                .toList();
        Optional<List<Position>> path = PathFinder.shortest(
                start,
                end,
                waypoints,
                (from, to) -> laid.isClear(new Segment(from, to), tower -> nodes.isExempt(tower, start, end))
                        && nodes.router.isClear(from, to));
        path.ifPresent(found -> lay(feeder.from(), feeder.to(), found));
        return path.isPresent();
    }

    /** A shortest path bends only in an open angle, and at least square to the cables that bound it. */
    private Stream<Position> waypointsRound(Position centre) {
        double radiusM =
                GAP_M + (towers.contains(centre) ? nodes.clearanceM() / Math.cos(Math.toRadians(STEP_DEG / 2)) : 0);
        double[] bearings = spokes.get(centre).stream()
                .mapToDouble(bearing -> bearing)
                .sorted()
                .toArray();
        if (bearings.length == 0) {
            return DoubleStream.iterate(0, deg -> deg < 360, deg -> deg + STEP_DEG)
                    .mapToObj(deg -> Plane.towards(centre, deg, radiusM));
        }
        return IntStream.range(0, bearings.length).boxed().flatMap(i -> {
            double openDeg = (i + 1 < bearings.length ? bearings[i + 1] : bearings[0] + 360) - bearings[i];
            double spanDeg = openDeg < 180 + STEP_DEG / 2 ? 0 : openDeg - 180;
            int steps = (int) Math.ceil(spanDeg / STEP_DEG - 1e-9);
            return IntStream.rangeClosed(0, openDeg < NARROWEST_DEG ? -1 : steps)
                    .mapToObj(step -> Plane.towards(
                            centre,
                            bearings[i] + (openDeg - spanDeg) / 2 + spanDeg * step / Math.max(1, steps),
                            radiusM));
        });
    }

    private void lay(int from, int to, List<Position> path) {
        cables.add(new CableData(nodes.ids.get(from), nodes.ids.get(to), path));
        for (Segment piece : Segment.of(path)) {
            if (!piece.from().equals(piece.to())) {
                laid.add(piece);
                spokes.computeIfAbsent(piece.from(), any -> new ArrayList<>())
                        .add(Plane.bearingDeg(piece.from(), piece.to()));
                spokes.computeIfAbsent(piece.to(), any -> new ArrayList<>())
                        .add(Plane.bearingDeg(piece.to(), piece.from()));
            }
        }
    }
}

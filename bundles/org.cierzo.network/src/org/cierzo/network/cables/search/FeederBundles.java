package org.cierzo.network.cables.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.Position;
import org.cierzo.network.cables.Land;
import org.cierzo.network.routing.Cells;
import org.cierzo.network.routing.PathFinder;
import org.cierzo.network.routing.Router;
import org.cierzo.network.routing.Segment;
import org.cierzo.network.routing.Waypoint;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Routes all the feeders of one substation at once. Laid one by one, many feeders among many zones wall each other in.
 * But shortest paths to one place never cross: they only join. So each feeder takes its shortest way round the zones, the
 * towers and the other cables, and where several pass the same corner they are set side by side.
 */
final class FeederBundles {
    /** The room that is kept beside a cable or a tower's clearance. */
    private static final double GAP_M = 0.25;

    /** A leg that would pass a corner more closely bends there, and so joins the bundle at that corner. */
    private static final double NEAR_MISS_M = 0.1;

    /** The widths of a bundle, in the order in which they are tried. The last fits within a near miss. */
    private static final double[] WIDTHS_M = {4, 0.5, 0.045};

    /** A tower's clearance is enclosed by an octagon, whose vertices lie this much further out. */
    private static final double ENCLOSING = 1 / Math.cos(Math.PI / 8);

    private static final double LEAST_RADIUS_M = 1;
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private final Land land;
    private final Position station;
    private final Obstacles laid;
    private final double towerRadiusM;
    private final Router router;
    private final Map<Position, Waypoint> corners = new HashMap<>();
    private final Cells grid;
    private final List<List<Position>> cornersByCell;

    /** The tree of the paths: for each place, the next towards the substation, and those that lead to it. */
    private final Map<Position, Position> inwards = new HashMap<>();

    private final Map<Position, List<Position>> outwards = new HashMap<>();

    /** @param cables the paths of those that are laid */
    FeederBundles(Nodes nodes, Position station, Collection<List<Position>> cables, Obstacles laid) {
        land = nodes.farm.land;
        this.station = station;
        this.laid = laid;
        towerRadiusM = Math.max(LEAST_RADIUS_M, ENCLOSING * (land.clearanceM() + GAP_M));
        router = land.router.without(taken(cables));
        grid = new Cells(Box.around(nodes.places.stream()).orElseThrow(), nodes.farm.typicalM / 4);
        cornersByCell = Stream.<List<Position>>generate(ArrayList::new)
                .limit(grid.count())
                .toList();
        for (Waypoint corner : router.corners()) {
            corners.put(corner.place(), corner);
            grid.forEachNear(
                    corner.place(), NEAR_MISS_M, cell -> cornersByCell.get(cell).add(corner.place()));
        }
    }

    /**
     * A path from each head, in their order. Empty if one is walled in, or if told to give up.
     *
     * @param fit whether paths keep the rules, among each other too
     */
    Optional<List<List<Position>>> from(
            List<Position> heads, Predicate<List<List<Position>>> fit, BooleanSupplier giveUp) {
        if (!heads.stream().allMatch(head -> !giveUp.getAsBoolean() && join(head))) {
            return Optional.empty();
        }
        Map<Position, List<Position>> passing = new HashMap<>();
        order(station, passing);
        return DoubleStream.of(WIDTHS_M)
                .mapToObj(widthM -> Lists.map(heads, head -> lane(head, passing, widthM)))
                .filter(fit)
                .findFirst();
    }

    private Geometry taken(Collection<List<Position>> cables) {
        List<Geometry> parts = new ArrayList<>();
        BufferParameters flat = new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 2);
        cables.forEach(path -> parts.add(BufferOp.bufferOp(
                GEOMETRY.createLineString(path.stream().map(Shapes::coordinate).toArray(Coordinate[]::new)),
                GAP_M,
                flat)));
        land.towers.stream()
                .filter(tower -> !land.isExempt(tower, station, station))
                .forEach(tower -> parts.add(octagon(tower, towerRadiusM)));
        parts.removeIf(Geometry::isEmpty);
        return parts.isEmpty()
                ? GEOMETRY.createPolygon()
                : OverlayNGRobust.union(parts).difference(octagon(station, LEAST_RADIUS_M));
    }

    private static Geometry octagon(Position centre, double radiusM) {
        return GEOMETRY.createPoint(Shapes.coordinate(centre)).buffer(radiusM, 2);
    }

    /** A feeder leaves its tower's octagon by one of the corners, and follows the first path that it meets. */
    private boolean join(Position head) {
        Predicate<Position> isGate = place -> Segment.lengthM(head, place) < towerRadiusM + GAP_M
                || place.equals(station) && land.isExempt(head, station, station);
        Predicate<Position> opens = place -> isGate.test(place)
                && laid.isClear(new Segment(head, place), tower -> land.isExempt(tower, head, station))
                && land.router.isClear(head, place);
        List<Waypoint> waypoints = Lists.map(
                router.corners(), corner -> isGate.test(corner.place()) ? Waypoint.free(corner.place()) : corner);
        boolean connected = opens.test(station)
                || waypoints.stream()
                        .map(Waypoint::place)
                        .anyMatch(place -> opens.test(place) && router.connects(place, station));
        Optional<List<Position>> path = connected
                ? PathFinder.shortest(
                        head, station, waypoints, (from, to) -> from.equals(head) ? opens.test(to) : isOpen(from, to))
                : Optional.empty();
        path.ifPresent(places -> {
            for (int i = 1; i < places.size() && inwards.putIfAbsent(places.get(i - 1), places.get(i)) == null; i++) {
                outwards.computeIfAbsent(places.get(i), any -> new ArrayList<>())
                        .add(places.get(i - 1));
            }
        });
        return path.isPresent();
    }

    private boolean isOpen(Position from, Position to) {
        Segment leg = new Segment(from, to);
        Predicate<Position> isGrazed = corner -> leg.passesWithin(corner, NEAR_MISS_M)
                && Math.min(Segment.lengthM(corner, from), Segment.lengthM(corner, to)) > NEAR_MISS_M;
        return router.isClear(from, to)
                && grid.allAlong(
                        from, to, cell -> cornersByCell.get(cell).stream().noneMatch(isGrazed));
    }

    /** Notes for each place beyond one the heads whose feeders pass it: from right to left, seen from the substation. */
    private List<Position> order(Position place, Map<Position, List<Position>> passing) {
        List<Position> branches = new ArrayList<>(outwards.getOrDefault(place, List.of()));
        List<Position> heads = new ArrayList<>(branches.isEmpty() ? List.of(place) : List.of());
        branches.sort(Comparator.comparingDouble(branch -> place.equals(station) ? 0 : leftTurnRad(place, branch)));
        branches.forEach(branch -> heads.addAll(order(branch, passing)));
        passing.put(place, heads);
        return heads;
    }

    private List<Position> lane(Position head, Map<Position, List<Position>> passing, double widthM) {
        List<Position> path = new ArrayList<>(List.of(head));
        for (Position place = inwards.get(head); !place.equals(station); place = inwards.get(place)) {
            Waypoint corner = corners.get(place);
            List<Position> bundle = passing.get(place);
            int fromRight = bundle.indexOf(head);
            int fromCorner = leftTurnRad(place, corner.outwards(1)) > 0 ? fromRight : bundle.size() - 1 - fromRight;
            path.add(corner.outwards(fromCorner * Math.min(GAP_M, widthM / bundle.size())));
        }
        path.add(station);
        return path;
    }

    /** Of one who comes from the substation to a place, and goes on to another. */
    private double leftTurnRad(Position place, Position next) {
        Position last = inwards.get(place);
        double east = place.x() - last.x();
        double north = place.y() - last.y();
        double onEast = next.x() - place.x();
        double onNorth = next.y() - place.y();
        return Math.atan2(east * onNorth - north * onEast, east * onEast + north * onNorth);
    }
}

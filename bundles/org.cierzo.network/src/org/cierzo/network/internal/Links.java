package org.cierzo.network.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.Position;
import org.cierzo.core.support.Workers;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;

/**
 * The cables that a search may choose from, and which of them cross. A feeder, which ends at a substation, can be laid
 * round what it crosses, at a price. Two links between turbines cannot.
 */
public final class Links {

    private static final int NEAREST = 10;
    private static final int NEAREST_SUBSTATIONS = 4;

    /** Added to the detour round a crossing, in typical links, since the string may go on beyond the link. */
    private static final double LEAST_DETOUR = 0.01;

    /** The first node is a turbine. */
    record Link(int from, int to, List<Position> path, double lengthM) {}

    /** @param detourM 0 if the two links exclude each other */
    record Crossing(int other, double detourM) {}

    final Nodes nodes;
    final List<Link> all = new ArrayList<>();

    /** By link, in the order of the other link. */
    final List<List<Crossing>> crossings = new ArrayList<>();

    /** For each turbine, its shortest feeder; -1 if it is cut off from every substation. */
    final int[] shortestFeeder;

    /** The mean distance from a turbine to the nearest other node. */
    final double typicalM;

    public Links(Nodes nodes, Workers workers) {
        this.nodes = nodes;
        shortestFeeder = new int[nodes.turbines];
        List<List<Link>> feeders = new ArrayList<>(Collections.nCopies(nodes.turbines, List.of()));
        workers.run(
                nodes.turbines,
                turbine -> feeders.set(
                        turbine,
                        nearest(turbine, nodes.turbines, nodes.count())
                                .flatMap(substation -> link(turbine, substation).stream())
                                .limit(NEAREST_SUBSTATIONS)
                                .sorted(Comparator.comparingDouble(Link::lengthM))
                                .toList()));
        for (int turbine = 0; turbine < nodes.turbines; turbine++) {
            shortestFeeder[turbine] = feeders.get(turbine).isEmpty() ? -1 : all.size();
            all.addAll(feeders.get(turbine));
        }
        List<List<Integer>> pairs = neighbours();
        List<Optional<Link>> links = new ArrayList<>(Collections.nCopies(pairs.size(), Optional.empty()));
        workers.run(
                pairs.size(),
                i -> links.set(
                        i, link(pairs.get(i).get(0), pairs.get(i).get(1)).filter(link -> !nodes.grazes(link.path()))));
        links.forEach(link -> link.ifPresent(all::add));
        typicalM = Math.max(
                1,
                IntStream.range(0, nodes.turbines)
                        .mapToDouble(turbine -> nodes.places
                                .get(turbine)
                                .distanceM(nodes.places.get(nearest(turbine, 0, nodes.count())
                                        .findFirst()
                                        .orElseThrow())))
                        .average()
                        .orElse(1));
        crossings.addAll(Collections.nCopies(all.size(), List.of()));
        workers.run(all.size(), link -> crossings.set(link, crossingsOf(link)));
    }

    boolean isFeeder(int link) {
        return nodes.isSubstation(all.get(link).to());
    }

    private Optional<Link> link(int from, int to) {
        return nodes.router
                .route(nodes.places.get(from), nodes.places.get(to))
                .map(path -> new Link(from, to, path, Plane.lengthM(path)));
    }

    private Stream<Integer> nearest(int node, int first, int end) {
        double[] distancesM = nodes.places.stream()
                .mapToDouble(nodes.places.get(node)::distanceM)
                .toArray();
        return IntStream.range(first, end)
                .filter(other -> other != node)
                .boxed()
                .sorted(Comparator.comparingDouble(other -> distancesM[other]));
    }

    /** The nearest turbines, and Delaunay's, which also join clusters. */
    private List<List<Integer>> neighbours() {
        Set<List<Integer>> pairs = new TreeSet<>(Comparator.<List<Integer>, Integer>comparing(pair -> pair.get(0))
                .thenComparing(pair -> pair.get(1)));
        BiConsumer<Integer, Integer> join = (a, b) -> pairs.add(List.of(Math.min(a, b), Math.max(a, b)));
        Map<Position, Integer> turbineAt = new LinkedHashMap<>();
        for (int turbine = 0; turbine < nodes.turbines; turbine++) {
            int own = turbine;
            turbineAt.put(nodes.places.get(own), own);
            nearest(own, 0, nodes.turbines).limit(NEAREST).forEach(other -> join.accept(own, other));
        }
        if (nodes.turbines > NEAREST + 1) {
            DelaunayTriangulationBuilder delaunay = new DelaunayTriangulationBuilder();
            delaunay.setSites(
                    turbineAt.keySet().stream().map(Shapes::coordinate).toList());
            Geometry edges = delaunay.getEdges(new GeometryFactory());
            IntStream.range(0, edges.getNumGeometries())
                    .mapToObj(i -> edges.getGeometryN(i).getCoordinates())
                    .forEach(ends -> join.accept(
                            turbineAt.get(Shapes.position(ends[0])), turbineAt.get(Shapes.position(ends[1]))));
        }
        return pairs.stream()
                .filter(pair -> shortestFeeder[pair.get(0)] >= 0 && shortestFeeder[pair.get(1)] >= 0)
                .toList();
    }

    private List<Crossing> crossingsOf(int link) {
        List<Crossing> found = new ArrayList<>();
        List<Position> path = all.get(link).path();
        for (int other = 0; other < all.size(); other++) {
            List<Position> theirs = all.get(other).path();
            if (other != link
                    && (path.size() == 2 && theirs.size() == 2
                            ? new Segment(path.get(0), path.get(1)).meets(theirs.get(0), theirs.get(1))
                            : Segment.clash(path, theirs))) {
                // Feeders come first in the list.
                int first = Math.min(link, other);
                found.add(new Crossing(
                        other, isFeeder(first) ? detourM(all.get(first), all.get(Math.max(link, other))) : 0));
            }
        }
        return found;
    }

    /** Round the nearer end of the other cable. */
    private double detourM(Link feeder, Link other) {
        Position start = nodes.places.get(feeder.from());
        Position end = nodes.places.get(feeder.to());
        double roundM = IntStream.of(other.from(), other.to())
                .mapToObj(nodes.places::get)
                .mapToDouble(place -> start.distanceM(place) + place.distanceM(end))
                .min()
                .orElseThrow();
        return Math.max(0, roundM - feeder.lengthM()) + LEAST_DETOUR * typicalM;
    }
}

package org.cierzo.network.cables.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.Position;
import org.cierzo.network.cables.Farm;
import org.cierzo.network.cables.Link;
import org.cierzo.network.routing.Router;
import org.cierzo.network.routing.Segment;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;

/**
 * The cables that a search may choose from, and which of them cross. A feeder, which ends at a substation, can be laid round
 * what it crosses, at a price. Two links between turbines cannot.
 */
final class Links {
    private static final int NEAREST = 10;
    private static final int NEAREST_SUBSTATIONS = 4;

    /** Added to the detour round a crossing, in typical links, since the string may go on beyond the link. */
    private static final double LEAST_DETOUR = 0.01;

    final Candidates candidates;

    private final Nodes nodes;
    private final List<Link> all = new ArrayList<>();
    private final Map<List<Integer>, Integer> indices = new HashMap<>();

    Links(Nodes nodes, Workers workers) {
        this.nodes = nodes;
        Farm farm = nodes.farm;
        List<List<Integer>> pairs = pairs();
        List<Optional<Link>> found = new ArrayList<>(Collections.nCopies(pairs.size(), Optional.empty()));
        Predicate<Link> isUsable =
                link -> nodes.isSubstation(link.to()) || link.lock().isPresent() || !farm.land.grazes(link.path());
        workers.run(pairs.size(), i -> {
            List<Integer> ends = pairs.get(i);
            found.set(i, nodes.link(ends.get(0), ends.get(1)).filter(isUsable));
        });
        found.forEach(link -> link.ifPresent(all::add));
        boolean[] locked = new boolean[all.size()];
        for (int i = 0; i < all.size(); i++) {
            indices.put(List.of(all.get(i).from(), all.get(i).to()), i);
            locked[i] = all.get(i).lock().isPresent();
        }
        Box[] boxes = all.stream()
                .map(link -> Box.around(link.path().stream()).orElseThrow())
                .toArray(Box[]::new);
        List<List<Candidates.Crossing>> crossings = new ArrayList<>(Collections.nCopies(all.size(), List.of()));
        workers.run(
                farm.rules.crossingsAllowed() ? 0 : all.size(), link -> crossings.set(link, crossingsOf(link, boxes)));
        IntStream ends = all.stream().flatMapToInt(link -> IntStream.of(link.from(), link.to()));
        double[] lengthsM = Lists.doubles(all, Link::lengthM);
        double[] fixedM =
                Lists.doubles(all, link -> farm.costTable.fixedM(link.groundM(), nodes.isSubstation(link.to())));
        candidates = new Candidates(ends.toArray(), lengthsM, fixedM, locked, crossings);
    }

    /** The locked cables, and a feeder for every other turbine. */
    int[] star() {
        int[] parents = IntStream.range(0, nodes.turbines)
                .map(turbine -> nodes.feeder(turbine).to())
                .toArray();
        for (Link link : nodes.farm.locked.values()) {
            String fromId = nodes.farm.turbines.get(link.from()).id();
            boolean forwards = link.lock().orElseThrow().fromId().equals(fromId);
            parents[forwards ? link.from() : link.to()] = forwards ? link.to() : link.from();
        }
        return chosen(parents);
    }

    /** The link from each turbine to its parent, or its feeder if that link is no candidate. */
    int[] chosen(int[] parents) {
        return IntStream.range(0, parents.length)
                .map(turbine -> {
                    Integer link = indices.get(
                            List.of(Math.min(turbine, parents[turbine]), Math.max(turbine, parents[turbine])));
                    return link != null
                            ? link
                            : indices.get(List.of(turbine, nodes.feeder(turbine).to()));
                })
                .toArray();
    }

    /** Each turbine with its nearest substations and turbines, and with Delaunay's neighbours, which also join clusters. */
    private List<List<Integer>> pairs() {
        Set<List<Integer>> pairs = new LinkedHashSet<>(nodes.farm.locked.keySet());
        BiConsumer<Integer, Integer> join = (a, b) -> pairs.add(List.of(Math.min(a, b), Math.max(a, b)));
        Map<Position, Integer> turbineAt = new LinkedHashMap<>();
        Router router = nodes.farm.land.router;
        for (int turbine = 0; turbine < nodes.turbines; turbine++) {
            int own = turbine;
            turbineAt.put(nodes.places.get(own), own);
            nodes.nearest(own, nodes.turbines, nodes.count())
                    .filter(other -> router.connects(nodes.places.get(own), nodes.places.get(other)))
                    .limit(NEAREST_SUBSTATIONS)
                    .forEach(other -> join.accept(own, other));
            nodes.nearest(own, 0, nodes.turbines).limit(NEAREST).forEach(other -> join.accept(own, other));
        }
        if (nodes.turbines > NEAREST + 1) {
            DelaunayTriangulationBuilder delaunay = new DelaunayTriangulationBuilder();
            delaunay.setSites(Lists.map(turbineAt.keySet(), Shapes::coordinate));
            Geometry edges = delaunay.getEdges(new GeometryFactory());
            IntStream.range(0, edges.getNumGeometries())
                    .mapToObj(i -> edges.getGeometryN(i).getCoordinates())
                    .forEach(ends -> join.accept(
                            turbineAt.get(Shapes.position(ends[0])), turbineAt.get(Shapes.position(ends[1]))));
        }
        return List.copyOf(pairs);
    }

    private List<Candidates.Crossing> crossingsOf(int index, Box[] boxes) {
        List<Candidates.Crossing> found = new ArrayList<>();
        Link link = all.get(index);
        List<Position> path = link.path();
        for (int other = 0; other < all.size(); other++) {
            List<Position> theirs = all.get(other).path();
            if (other != index
                    && boxes[index].meets(boxes[other])
                    && (path.size() == 2 && theirs.size() == 2
                            ? new Segment(path.get(0), path.get(1)).meets(theirs.get(0), theirs.get(1))
                            : Segment.clash(path, theirs))
                    && (link.lock().isEmpty() || all.get(other).lock().isEmpty())) {
                Link first = all.get(Math.min(index, other));
                Link second = all.get(Math.max(index, other));
                found.add(new Candidates.Crossing(
                        other, canBend(first) ? detourM(first, second) : canBend(second) ? detourM(second, first) : 0));
            }
        }
        return found;
    }

    private boolean canBend(Link link) {
        return nodes.isSubstation(link.to()) && link.lock().isEmpty();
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
        return Math.max(0, roundM - feeder.lengthM()) + LEAST_DETOUR * nodes.farm.typicalM;
    }
}

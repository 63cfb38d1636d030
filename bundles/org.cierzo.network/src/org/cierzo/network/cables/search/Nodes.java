package org.cierzo.network.cables.search;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.Position;
import org.cierzo.network.cables.Farm;
import org.cierzo.network.cables.Land;
import org.cierzo.network.cables.Link;
import org.cierzo.network.substations.Station;

/** The turbines of a farm, and then its substations at given places. Several threads may share it. */
final class Nodes {
    final Farm farm;
    final int turbines;
    final List<Position> places;

    private final Map<List<Integer>, Optional<Link>> feeders = new ConcurrentHashMap<>();
    private Links links;

    Nodes(Farm farm, List<Station> stations) {
        this.farm = farm;
        turbines = farm.count();
        places = Lists.concat(farm.places, Lists.map(stations, station -> Land.plain(station.place())));
    }

    int count() {
        return places.size();
    }

    boolean isSubstation(int node) {
        return node >= turbines;
    }

    /** Between two nodes in either order, of which one is a turbine. Empty if they are cut off from each other. */
    Optional<Link> link(int one, int other) {
        int from = Math.min(one, other);
        int to = Math.max(one, other);
        return isSubstation(to)
                ? feeders.computeIfAbsent(List.of(from, to), key -> farm.link(from, to, places.get(to)))
                : farm.link(from, to, places.get(to));
    }

    /** To the nearest substation that a turbine can reach. */
    Link feeder(int turbine) {
        return nearest(turbine, turbines, count())
                .mapToObj(substation -> link(turbine, substation))
                .filter(Optional::isPresent)
                .findFirst()
                .orElseThrow()
                .orElseThrow();
    }

    /** Each turbine's link to its parent, or its feeder if there is no such way. */
    List<Link> tree(int[] parents) {
        return Lists.generate(
                turbines, turbine -> link(turbine, parents[turbine]).orElseGet(() -> feeder(turbine)));
    }

    /** The other nodes in a range, the nearest first. */
    IntStream nearest(int node, int first, int end) {
        double[] distancesM = Lists.doubles(places.subList(first, end), places.get(node)::distanceM);
        return IntStream.range(first, end)
                .filter(other -> other != node)
                .boxed()
                .sorted(Comparator.comparingDouble(other -> distancesM[other - first]))
                .mapToInt(other -> other);
    }

    /** They are found on first use. */
    synchronized Links links(Workers workers) {
        if (links == null) {
            links = new Links(this, workers);
        }
        return links;
    }
}

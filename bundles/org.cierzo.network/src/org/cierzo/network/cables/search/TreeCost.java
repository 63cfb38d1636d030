package org.cierzo.network.cables.search;

import java.util.List;
import java.util.stream.IntStream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.Position;
import org.cierzo.network.cables.Demand;
import org.cierzo.network.cables.Link;
import org.cierzo.network.routing.Segment;
import org.cierzo.network.substations.Siting;
import org.cierzo.network.substations.Station;
import org.cierzo.network.substations.Stations;

/** Prices any tree for the GAs. A movable substation stands at the best of three points, as in González (2013). */
record TreeCost(Nodes nodes, Stations stations, List<Station> plan, Demand demand) {
    /** What a breach adds, in typical links. */
    private static final double PENALTY = 20;

    /** Lower is better. */
    double priceM(int[] parents) {
        List<Link> tree = nodes.tree(parents);
        int[] ends = tree.stream()
                .flatMapToInt(link -> IntStream.of(link.from(), link.to()))
                .toArray();
        double[] lengthsM = tree.stream().mapToDouble(Link::lengthM).toArray();
        double[] groundsM = tree.stream().mapToDouble(Link::groundM).toArray();
        double[] linksM = demand.linksM().clone();
        long[] flows = demand.flows(parents);
        for (int node = nodes.turbines; node < nodes.count(); node++) {
            Station station = plan.get(node - nodes.turbines);
            if (station.movable() && flows[node] > 0) {
                Siting siting = stations.siting(station, node, parents, flows, nodes.places::get);
                Position place = siting.estimate(demand.costTable().cableWeight(flows[node], true));
                if (station.line() >= 0) {
                    linksM[node - nodes.turbines] +=
                            Plane.distanceM(place, siting.outlet()) - Plane.distanceM(station.place(), siting.outlet());
                }
                for (int turbine = 0; turbine < parents.length; turbine++) {
                    if (parents[turbine] == node) {
                        lengthsM[turbine] = place.distanceM(nodes.places.get(turbine));
                        groundsM[turbine] = lengthsM[turbine];
                    }
                }
            }
        }
        double[] fixedM = IntStream.range(0, parents.length)
                .mapToDouble(
                        turbine -> demand.costTable().fixedM(groundsM[turbine], nodes.isSubstation(parents[turbine])))
                .toArray();
        int[] chosen = IntStream.range(0, parents.length).toArray();
        Forest forest = new Forest(new Candidates(ends, lengthsM, fixedM), demand.withLinks(linksM), chosen, 0);
        return forest.costM() + PENALTY * nodes.farm.typicalM * (forest.excess() + clashes(tree));
    }

    /** Feeders are left out, since they can be laid round what they meet. */
    private int clashes(List<Link> tree) {
        List<List<Position>> paths = Lists.map(Lists.filter(tree, link -> !nodes.isSubstation(link.to())), Link::path);
        int clashes = 0;
        for (int i = 0; i < paths.size(); i++) {
            clashes += nodes.farm.land.grazes(paths.get(i)) ? 1 : 0;
            for (int j = 0; j < i && !nodes.farm.rules.crossingsAllowed(); j++) {
                clashes += Segment.clash(paths.get(i), paths.get(j)) ? 1 : 0;
            }
        }
        return clashes;
    }
}

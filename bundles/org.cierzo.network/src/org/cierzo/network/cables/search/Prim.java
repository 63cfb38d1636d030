package org.cierzo.network.cables.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.cierzo.network.cables.Demand;
import org.cierzo.network.cables.Link;
import org.cierzo.network.routing.Segment;

/** Prim's tree: the cheapest link to a turbine that is not yet joined is added in turn, unless it would break a rule. */
final class Prim {
    /** @param link absent while the price is only a bound, from the straight distance */
    private record Offer(int turbine, int parent, double priceM, Optional<Link> link) {}

    private final Nodes nodes;
    private final Demand demand;
    private final int[] parents;
    private final int[] degrees;
    private final long[] flows;
    private final long[] lineFlows;
    private final List<Link> laid = new ArrayList<>();
    private final PriorityQueue<Offer> offers = new PriorityQueue<>(Comparator.comparingDouble(Offer::priceM));

    private Prim(Nodes nodes, Demand demand) {
        this.nodes = nodes;
        this.demand = demand;
        parents = new int[nodes.turbines];
        Arrays.fill(parents, -1);
        degrees = new int[nodes.count()];
        flows = new long[nodes.count()];
        lineFlows = new long[demand.roomSteps().length];
    }

    /** A turbine that no link can take within the rules gets a feeder all the same. */
    static int[] parents(Nodes nodes, Demand demand) {
        Prim prim = new Prim(nodes, demand);
        IntStream.range(nodes.turbines, nodes.count()).forEach(prim::offerFrom);
        while (!prim.offers.isEmpty()) {
            prim.consider(prim.offers.poll());
        }
        return IntStream.range(0, nodes.turbines)
                .map(turbine ->
                        prim.parents[turbine] < 0 ? nodes.feeder(turbine).to() : prim.parents[turbine])
                .toArray();
    }

    private void consider(Offer offer) {
        int turbine = offer.turbine();
        if (parents[turbine] >= 0 || !hasRoom(offer.parent(), demand.loads()[turbine])) {
            return;
        }
        if (offer.link().isEmpty()) {
            nodes.link(turbine, offer.parent()).ifPresent(link -> {
                double priceM = priceM(turbine, offer.parent(), link.lengthM(), link.groundM());
                offers.add(new Offer(turbine, offer.parent(), priceM, Optional.of(link)));
            });
        } else if (nodes.isSubstation(offer.parent()) || isClear(offer.link().get())) {
            parents[turbine] = offer.parent();
            degrees[turbine]++;
            degrees[offer.parent()]++;
            int node = turbine;
            for (; !nodes.isSubstation(node); node = parents[node]) {
                flows[node] += demand.loads()[turbine];
            }
            lineFlows[demand.lines()[node - nodes.turbines]] += demand.loads()[turbine];
            laid.add(offer.link().get());
            offerFrom(turbine);
        }
    }

    private void offerFrom(int parent) {
        for (int turbine = 0; turbine < parents.length; turbine++) {
            if (parents[turbine] < 0) {
                double straightM = nodes.places.get(turbine).distanceM(nodes.places.get(parent));
                offers.add(new Offer(turbine, parent, priceM(turbine, parent, straightM, 0), Optional.empty()));
            }
        }
    }

    private double priceM(int turbine, int parent, double lengthM, double groundM) {
        return demand.costTable().fixedM(groundM, nodes.isSubstation(parent))
                + lengthM * demand.costTable().cablePerM(demand.loads()[turbine]);
    }

    private boolean hasRoom(int parent, long load) {
        int node = parent;
        for (; !nodes.isSubstation(node); node = parents[node]) {
            if (demand.limits().overload(flows[node] + load) > 0) {
                return false;
            }
        }
        int line = demand.lines()[node - nodes.turbines];
        return demand.limits().crowding(nodes.isSubstation(parent), degrees[parent] + 1) == 0
                && demand.limits().overflow(lineFlows[line] + load, demand.roomSteps()[line]) == 0;
    }

    private boolean isClear(Link link) {
        return !nodes.farm.land.grazes(link.path())
                && (nodes.farm.rules.crossingsAllowed()
                        || laid.stream().noneMatch(other -> Segment.clash(link.path(), other.path())));
    }
}

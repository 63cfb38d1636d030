package org.cierzo.network.roads;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.LongWork;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.Position;
import org.cierzo.network.routing.Reach;

/**
 * A tree of tracks, grown on the lattice by joining the turbine that is cheapest to reach from what is built
 * (Takahashi and Matsuyama 1980).
 */
final class TrackTree {
    /** A vertex. One without a parent lies on its way. */
    static final class Node {
        final List<Node> children = new ArrayList<>();
        final TrackLand.Way way;
        final boolean turbine;
        Position place;
        Node parent;

        Node(Position place, Node parent, TrackLand.Way way, boolean turbine) {
            this.place = place;
            this.way = way;
            this.turbine = turbine;
            hang(parent);
        }

        void hang(Node other) {
            if (parent != null) {
                parent.children.remove(this);
            }
            parent = other;
            if (other != null) {
                other.children.add(this);
            }
        }
    }

    private record Stand(Position place, int[] nodes, double[] entriesM) {}

    private final TrackLand land;
    private final Reach reach;

    /** The seed number of each is its index here, after those of the starts. */
    private final List<Node> nodes = new ArrayList<>();

    private int unreached;
    private double haulageM;

    TrackTree(TrackLand land, int choice, List<Position> turbines) {
        this.land = land;
        reach = land.reaches.get(choice).copy();
        List<Stand> open = turbines.stream()
                .flatMap(turbine -> land.stand(turbine).stream())
                .map(this::stand)
                .filter(stand -> Double.isFinite(priceM(stand)))
                .collect(Collectors.toCollection(ArrayList::new));
        unreached = turbines.size() - open.size();
        while (!open.isEmpty()) {
            LongWork.checkCancelled();
            reach.spread(open.stream().mapToDouble(this::priceM).min().orElseThrow());
            Stand nearest = Collections.min(open, Comparator.comparingDouble(this::priceM));
            open.remove(nearest);
            join(nearest);
        }
    }

    int unreached() {
        return unreached;
    }

    /** With the haulage. */
    double priceM() {
        return haulageM
                + nodes.stream()
                        .filter(node -> node.parent != null)
                        .mapToDouble(node -> land.priceM(node.place, node.parent.place))
                        .sum();
    }

    /** Takes the tree off the lattice. Each halving of the step that vertices move by costs about as much as the last. */
    TrackTree straightened(int halvings) {
        new Straightening(land, nodes).run(halvings);
        return this;
    }

    /** From each turbine or fork, towards the road, as far as the next. */
    List<List<Position>> paths() {
        Predicate<Node> isEnd = node -> node.turbine || node.children.size() != 1 || node.parent == null;
        return nodes.stream()
                .filter(node -> node.parent != null && isEnd.test(node))
                .map(first -> {
                    List<Position> path = new ArrayList<>(List.of(first.place));
                    Node node = first;
                    do {
                        node = node.parent;
                        path.add(node.place);
                    } while (!isEnd.test(node));
                    return path;
                })
                .filter(path -> Plane.lengthM(path) > 1e-3)
                .toList();
    }

    private Stand stand(Position place) {
        Map<Integer, Double> entries = land.lattice.entries(place);
        int[] nodes = entries.keySet().stream().mapToInt(node -> node).toArray();
        return new Stand(place, nodes, Lists.doubles(entries.values(), price -> price));
    }

    private double priceM(Stand stand) {
        return stand.nodes().length == 0 ? Double.POSITIVE_INFINITY : priceM(stand, entry(stand));
    }

    private double priceM(Stand stand, int entry) {
        return stand.entriesM()[entry] + reach.priceM[stand.nodes()[entry]];
    }

    private int entry(Stand stand) {
        int best = 0;
        for (int entry = 1; entry < stand.nodes().length; entry++) {
            best = priceM(stand, entry) < priceM(stand, best) ? entry : best;
        }
        return best;
    }

    private void join(Stand stand) {
        Deque<Integer> way = new ArrayDeque<>();
        for (int node = stand.nodes()[entry(stand)]; node >= 0; node = reach.next[node]) {
            way.push(node);
        }
        int number = reach.origin[way.peek()];
        var start = number < land.starts.size() ? land.starts.get(number) : null;
        Node last =
                start == null ? nodes.get(number - land.starts.size()) : add(start.place(), null, start.way(), false);
        double atM = land.haulageM(last.way);
        for (int node : way) {
            if (!land.lattice.place(node).equals(last.place)) {
                last = add(land.lattice.place(node), last, last.way, false);
                reach.seed(node, atM, land.starts.size() + nodes.size() - 1);
            }
        }
        add(stand.place(), last, last.way, true);
        for (int entry = 0; entry < stand.nodes().length; entry++) {
            reach.seed(stand.nodes()[entry], atM + stand.entriesM()[entry], land.starts.size() + nodes.size() - 1);
        }
        haulageM += atM;
    }

    private Node add(Position place, Node parent, TrackLand.Way way, boolean turbine) {
        nodes.add(new Node(place, parent, way, turbine));
        return nodes.get(nodes.size() - 1);
    }
}

package org.cierzo.network.roads;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.LongWork;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.Position;

/** Drops the needless vertices of a tree of tracks, and moves its bends, forks and starts to where it costs least. */
record Straightening(TrackLand land, List<TrackTree.Node> nodes) {
    private static final int PASSES = 6;

    /** A vertex stays only if it saves this many metres. */
    private static final double LEAST_GAIN_M = 0.5;

    void run(int halvings) {
        merge();
        // A turbine that a track passes gets a fork beside it, which pays if the track turns sharply there.
        for (TrackTree.Node node : List.copyOf(nodes)) {
            if (node.turbine && !node.children.isEmpty()) {
                TrackTree.Node fork = new TrackTree.Node(node.place, node.parent, node.way, false);
                List.copyOf(node.children).forEach(child -> child.hang(fork));
                node.hang(fork);
                nodes.add(fork);
            }
        }
        for (int halving = 0; halving <= halvings; halving++) {
            double stepM = Math.scalb(land.lattice.stepM(), 1 - halving);
            List<TrackTree.Node> moving = Lists.filter(nodes, node -> !node.turbine);
            for (int pass = 0; pass < PASSES && !moving.isEmpty(); pass++) {
                LongWork.checkCancelled();
                moving = moving.stream()
                        .filter(node -> shift(node, stepM))
                        .flatMap(node -> Stream.concat(Stream.of(node), neighbours(node).stream()))
                        .filter(node -> !node.turbine)
                        .distinct()
                        .toList();
            }
        }
        merge();
    }

    /** Each free vertex goes into a neighbour, if that costs no more. */
    private void merge() {
        for (TrackTree.Node node : List.copyOf(nodes)) {
            if (!node.turbine && node.parent != null) {
                List<TrackTree.Node> around = neighbours(node);
                TrackTree.Node heir = Collections.min(
                        around.size() == 2 ? List.of(node.parent) : around,
                        Comparator.comparingDouble(other -> priceM(other.place, around)));
                if (priceM(heir.place, around) <= priceM(node.place, around) + LEAST_GAIN_M) {
                    if (heir != node.parent) {
                        heir.hang(node.parent);
                    }
                    List.copyOf(node.children).forEach(child -> child.hang(heir));
                    node.hang(null);
                    nodes.remove(node);
                }
            }
        }
    }

    /** Returns whether it has moved. A start stays on its way, and also tries the foot of its first stretch. */
    private boolean shift(TrackTree.Node node, double stepM) {
        List<TrackTree.Node> around = neighbours(node);
        Position before = node.place;
        double leastM = priceM(before, around);
        for (int bearingDeg = 0; bearingDeg < (node.parent == null ? 405 : 360); bearingDeg += 45) {
            Position aim = bearingDeg < 360 ? Plane.towards(node.place, bearingDeg, stepM) : around.get(0).place;
            Position tried = node.parent == null ? Plane.nearest(aim, node.way.vertices()) : aim;
            double triedM = priceM(tried, around);
            if (triedM < leastM - 1e-6) {
                leastM = triedM;
                node.place = tried;
            }
        }
        return node.place != before;
    }

    private double priceM(Position place, List<TrackTree.Node> around) {
        double sumM = 0;
        for (TrackTree.Node other : around) {
            sumM += other.place.equals(place) ? 0 : land.priceM(other.place, place);
        }
        return sumM;
    }

    private static List<TrackTree.Node> neighbours(TrackTree.Node node) {
        return Stream.concat(node.children.stream(), Stream.ofNullable(node.parent))
                .toList();
    }
}

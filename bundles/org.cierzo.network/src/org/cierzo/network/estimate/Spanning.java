package org.cierzo.network.estimate;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A least spanning tree, to which one more node can be tried in linear time (Chin and Houck 1978). */
final class Spanning {
    /** Between two nodes. */
    interface Weight {
        double between(int one, int other);
    }

    /** In the order that Prim has added them, so each comes after its parent. */
    private final int[] order;

    private final int[] parents;
    private final double[] edges;
    private double total;

    /** The weights must be finite. */
    Spanning(int count, Weight weight) {
        order = IntStream.range(0, count).toArray();
        parents = new int[count];
        edges = new double[count];
        Arrays.fill(edges, Double.POSITIVE_INFINITY);
        for (int added = 1; added < count; added++) {
            int nearest = added;
            for (int i = added; i < count; i++) {
                double edge = weight.between(order[added - 1], order[i]);
                if (edge < edges[order[i]]) {
                    edges[order[i]] = edge;
                    parents[order[i]] = order[added - 1];
                }
                nearest = edges[order[i]] < edges[order[nearest]] ? i : nearest;
            }
            int node = order[nearest];
            order[nearest] = order[added];
            order[added] = node;
            total += edges[node];
        }
    }

    double total() {
        return total;
    }

    /** Each edge closes a loop through the new node, whose heaviest edge goes. */
    double totalWith(IntToDoubleFunction toNew) {
        double[] heaviest = new double[order.length];
        double sum = total;
        for (int node = 0; node < order.length; node++) {
            heaviest[node] = toNew.applyAsDouble(node);
            sum += heaviest[node];
        }
        for (int i = order.length - 1; i > 0; i--) {
            int node = order[i];
            double below = Math.max(heaviest[node], edges[node]);
            sum -= Math.max(below, heaviest[parents[node]]);
            heaviest[parents[node]] = Math.min(below, heaviest[parents[node]]);
        }
        return sum;
    }
}

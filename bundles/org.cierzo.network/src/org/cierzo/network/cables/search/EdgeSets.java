package org.cierzo.network.cables.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The operators of the network GA of Falces (2015). A tree spans the nodes 0 to n, of which 0 is the substation. */
public final class EdgeSets {
    /** Its lower node comes first. */
    public record Edge(int low, int high) {
        public static Edge of(int one, int other) {
            return new Edge(Math.min(one, other), Math.max(one, other));
        }
    }

    /** The edges so far, and the part that each node is in. */
    private static final class Growth {
        private final List<Edge> edges = new ArrayList<>();
        private final int[] parts;

        Growth(int nodes) {
            parts = IntStream.range(0, nodes).toArray();
        }

        /** Returns false, and leaves the edge out, if it would close a loop. */
        boolean add(Edge edge) {
            int kept = parts[edge.low()];
            int merged = parts[edge.high()];
            Arrays.setAll(parts, node -> parts[node] == merged ? kept : parts[node]);
            return kept != merged && edges.add(edge);
        }
    }

    private EdgeSets() {}

    /** The tree of a Prüfer sequence, which has two labels fewer than the tree has nodes. */
    public static List<Edge> decode(int... labels) {
        int[] degrees = new int[labels.length + 2];
        Arrays.fill(degrees, 1);
        IntStream.of(labels).forEach(label -> degrees[label]++);
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i <= labels.length; i++) {
            int leaf = IntStream.range(0, degrees.length)
                    .filter(node -> degrees[node] == 1)
                    .findFirst()
                    .orElseThrow();
            int other = i < labels.length ? labels[i] : degrees.length - 1;
            edges.add(Edge.of(leaf, other));
            degrees[leaf]--;
            degrees[other]--;
        }
        return edges;
    }

    /** The common edges, one at the substation if there is none yet, and then edges of each parent in turn. */
    public static List<Edge> cross(List<Edge> mother, List<Edge> father, RandomGenerator random) {
        Growth child = new Growth(mother.size() + 1);
        mother.stream().filter(new HashSet<>(father)::contains).forEach(child::add);
        List<Deque<Edge>> rest = Stream.of(mother, father)
                .map(parent -> shuffled(parent, random))
                .toList();
        int turn = random.nextInt(2);
        if (child.edges.stream().noneMatch(edge -> edge.low() == 0)) {
            rest.get(turn).stream().filter(edge -> edge.low() == 0).limit(1).forEach(child::add);
        }
        while (child.edges.size() < mother.size()) {
            turn = 1 - turn;
            for (boolean added = false; !added && !rest.get(turn).isEmpty(); ) {
                added = child.add(rest.get(turn).pop());
            }
        }
        return child.edges;
    }

    /** Cuts an edge, and joins the two parts by another at random. A tree of one edge has no other. */
    public static List<Edge> mutate(List<Edge> tree, RandomGenerator random) {
        if (tree.size() < 2) {
            return tree;
        }
        Edge cut = tree.get(random.nextInt(tree.size()));
        Growth mutant = new Growth(tree.size() + 1);
        tree.stream().filter(edge -> !edge.equals(cut)).forEach(mutant::add);
        while (mutant.edges.size() < tree.size()) {
            Edge edge = Edge.of(random.nextInt(tree.size() + 1), random.nextInt(tree.size() + 1));
            if (!edge.equals(cut)) {
                mutant.add(edge);
            }
        }
        return mutant.edges;
    }

    /** For each node, the next towards node 0. */
    public static int[] parents(List<Edge> tree) {
        int[] parents = new int[tree.size() + 1];
        Arrays.fill(parents, 1, parents.length, -1);
        for (List<Edge> open = new ArrayList<>(tree); !open.isEmpty(); ) {
            List<Edge> later = new ArrayList<>();
            for (Edge edge : open) {
                if (parents[edge.low()] >= 0) {
                    parents[edge.high()] = edge.low();
                } else if (parents[edge.high()] >= 0) {
                    parents[edge.low()] = edge.high();
                } else {
                    later.add(edge);
                }
            }
            open = later;
        }
        return parents;
    }

    private static Deque<Edge> shuffled(List<Edge> edges, RandomGenerator random) {
        List<Edge> copy = new ArrayList<>(edges);
        Collections.shuffle(copy, new Random(random.nextLong()));
        return new ArrayDeque<>(copy);
    }
}

package org.cierzo.network.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.Position;

/** Evenly spaced nodes, each joined to sixteen around it. A step is priced when it is first needed. Threads may share it. */
public final class Lattice {
    private static final int NODES = 20_000;
    private static final double LEAST_STEP_M = 5;

    /** Paths may leave the box of their ends by this share of its longer side. */
    private static final double MARGIN = 0.3;

    static final int DIRECTIONS = 16;

    private static final int[] EAST = {0, 1, 1, 2, 1, 2, 1, 1, 0, -1, -1, -2, -1, -2, -1, -1};
    private static final int[] NORTH = {1, 2, 1, 1, 0, -1, -1, -2, -1, -2, -1, -1, 0, 1, 1, 2};

    private record Reached(int node, double priceM, double boundM) {}

    private final Box box;
    private final double stepM;
    private final int columns;
    private final int rows;
    private final Predicate<Position> isFree;
    private final ToDoubleBiFunction<Position, Position> priceM;

    /** By node, then direction; zero until it is known. Two threads can only write the same value. */
    private final float[] stepPricesM;

    /** The price is infinite for a step that is barred, and the same both ways. */
    public Lattice(Box ends, Predicate<Position> isFree, ToDoubleBiFunction<Position, Position> priceM) {
        this.isFree = isFree;
        this.priceM = priceM;
        box = ends.widened(MARGIN * Math.max(ends.widthM(), ends.heightM()) + 10 * LEAST_STEP_M);
        stepM = Math.max(LEAST_STEP_M, Math.sqrt(box.widthM() * box.heightM() / NODES));
        columns = (int) (box.widthM() / stepM) + 2;
        rows = (int) (box.heightM() / stepM) + 2;
        stepPricesM = new float[columns * rows * DIRECTIONS];
    }

    public double stepM() {
        return stepM;
    }

    public Box box() {
        return box;
    }

    int size() {
        return columns * rows;
    }

    /** Of the cell's south-western corner, and then east, north and north-east of it; -1 off the lattice. */
    public int corner(Position place, int corner) {
        return node(
                (int) Math.floor((place.x() - box.westM()) / stepM) + corner % 2,
                (int) Math.floor((place.y() - box.southM()) / stepM) + corner / 2);
    }

    /**
     * The cheapest path by A*, if one costs less than a bound.
     *
     * @param leastFactor no metre costs less
     */
    public Optional<List<Position>> path(Position start, Position end, double leastFactor, double boundM) {
        Map<Integer, Double> exits = entries(end);
        double[] bestM = new double[columns * rows];
        int[] previous = new int[bestM.length];
        Arrays.fill(bestM, Double.POSITIVE_INFINITY);
        PriorityQueue<Reached> open = new PriorityQueue<>(Comparator.comparingDouble(Reached::boundM));
        entries(start).forEach((node, entryM) -> {
            bestM[node] = entryM;
            previous[node] = -1;
            open.add(
                    new Reached(node, entryM, entryM + leastFactor * place(node).distanceM(end)));
        });
        int last = -1;
        double leastM = boundM;
        while (!open.isEmpty() && open.peek().boundM() < leastM) {
            Reached reached = open.poll();
            double wholeM = reached.priceM() + exits.getOrDefault(reached.node(), Double.POSITIVE_INFINITY);
            if (wholeM < leastM) {
                leastM = wholeM;
                last = reached.node();
            }
            for (int direction = 0; direction < DIRECTIONS && reached.priceM() == bestM[reached.node()]; direction++) {
                int next = neighbour(reached.node(), direction);
                double nextM = next < 0
                        ? Double.POSITIVE_INFINITY
                        : reached.priceM() + stepPriceM(reached.node(), direction, next);
                if (next >= 0 && nextM < bestM[next]) {
                    bestM[next] = nextM;
                    previous[next] = reached.node();
                    open.add(new Reached(
                            next, nextM, nextM + leastFactor * place(next).distanceM(end)));
                }
            }
        }
        List<Position> path = new ArrayList<>(List.of(start, end));
        for (int node = last; node >= 0; node = previous[node]) {
            path.add(1, place(node));
        }
        return last < 0 ? Optional.empty() : Optional.of(path);
    }

    /** The price from a place to each of the sixteen nodes around it that it can reach. */
    public Map<Integer, Double> entries(Position place) {
        Map<Integer, Double> entries = new TreeMap<>();
        int west = (int) Math.floor((place.x() - box.westM()) / stepM) - 1;
        int south = (int) Math.floor((place.y() - box.southM()) / stepM) - 1;
        for (int i = 0; i < 16; i++) {
            int node = node(west + i % 4, south + i / 4);
            if (node >= 0 && isFree.test(place(node))) {
                entries.put(node, priceM.applyAsDouble(place, place(node)));
            }
        }
        entries.values().removeIf(price -> price.isInfinite());
        return entries;
    }

    double stepPriceM(int node, int direction, int next) {
        int index = node * DIRECTIONS + direction;
        if (stepPricesM[index] == 0) {
            stepPricesM[index] = (float) Math.max(1e-6, priceM.applyAsDouble(place(node), place(next)));
        }
        return stepPricesM[index];
    }

    int neighbour(int node, int direction) {
        return node(node % columns + EAST[direction], node / columns + NORTH[direction]);
    }

    /** It is -1 off the lattice. */
    private int node(int column, int row) {
        return column < 0 || column >= columns || row < 0 || row >= rows ? -1 : row * columns + column;
    }

    public Position place(int node) {
        return new Position(box.westM() + node % columns * stepM, box.southM() + Math.floorDiv(node, columns) * stepM);
    }
}

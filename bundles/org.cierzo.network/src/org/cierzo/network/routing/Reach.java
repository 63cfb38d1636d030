package org.cierzo.network.routing;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.cierzo.core.park.Position;

/** The least price from each node of a lattice to any of its seeds, by Dijkstra's method. Seeds may be added as it goes. */
public final class Reach {
    private record Reached(int node, double priceM) implements Comparable<Reached> {
        @Override
        public int compareTo(Reached other) {
            return Double.compare(priceM, other.priceM);
        }
    }

    public final double[] priceM;

    /** The next node on the way; -1 at a seed. */
    public final int[] next;

    /** The number that the seed at the end of the way was given. */
    public final int[] origin;

    private final Lattice lattice;
    private final PriorityQueue<Reached> open = new PriorityQueue<>();

    public Reach(Lattice lattice) {
        this(lattice, new double[lattice.size()], new int[lattice.size()], new int[lattice.size()]);
        Arrays.fill(priceM, Double.POSITIVE_INFINITY);
    }

    private Reach(Lattice lattice, double[] priceM, int[] next, int[] origin) {
        this.lattice = lattice;
        this.priceM = priceM;
        this.next = next;
        this.origin = origin;
    }

    public Reach copy() {
        return new Reach(lattice, priceM.clone(), next.clone(), origin.clone());
    }

    /** Seeds the nodes around a place. */
    public void seed(Position place, double atM, int number) {
        lattice.entries(place).forEach((node, entryM) -> offer(node, atM + entryM, -1, number));
    }

    public void seed(int node, double atM, int number) {
        offer(node, atM, -1, number);
    }

    /** Until every node below a price is settled. */
    public void spread(double upToM) {
        while (!open.isEmpty() && open.peek().priceM() < upToM) {
            Reached reached = open.poll();
            for (int direction = 0;
                    direction < Lattice.DIRECTIONS && reached.priceM() == priceM[reached.node()];
                    direction++) {
                int other = lattice.neighbour(reached.node(), direction);
                if (other >= 0 && priceM[other] > reached.priceM()) {
                    double priceM = reached.priceM() + lattice.stepPriceM(reached.node(), direction, other);
                    offer(other, priceM, reached.node(), origin[reached.node()]);
                }
            }
        }
    }

    private void offer(int node, double offeredM, int via, int number) {
        if (offeredM < priceM[node]) {
            priceM[node] = offeredM;
            next[node] = via;
            origin[node] = number;
            open.add(new Reached(node, offeredM));
        }
    }
}

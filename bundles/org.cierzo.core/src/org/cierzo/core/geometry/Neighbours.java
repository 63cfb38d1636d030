package org.cierzo.core.geometry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cierzo.core.park.Position;

/** Finds the pairs of points that lie close together, by a sweep from west to east. */
public final class Neighbours {

    /** Receives a pair of indices, the lower first. */
    public interface PairVisitor {
        void visit(int first, int second, double distanceM);
    }

    private Neighbours() {}

    public static void closerThan(List<Position> points, double limitM, PairVisitor visitor) {
        Integer[] order = new Integer[points.size()];
        Arrays.setAll(order, i -> i);
        Arrays.sort(order, Comparator.comparingDouble(i -> points.get(i).x()));
        for (int a = 0; a < order.length; a++) {
            Position west = points.get(order[a]);
            for (int b = a + 1; b < order.length && points.get(order[b]).x() - west.x() < limitM; b++) {
                double dx = points.get(order[b]).x() - west.x();
                double dy = points.get(order[b]).y() - west.y();
                if (dx * dx + dy * dy < limitM * limitM) {
                    visitor.visit(
                            Math.min(order[a], order[b]), Math.max(order[a], order[b]), Math.sqrt(dx * dx + dy * dy));
                }
            }
        }
    }
}

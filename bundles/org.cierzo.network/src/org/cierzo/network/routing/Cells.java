package org.cierzo.network.routing;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.Position;

/** Square cells over a box, numbered row by row. The outer ones reach on without end. */
public final class Cells {
    private static final int MOST_ACROSS = 256;

    private final Box box;
    private final double cellM;
    private final int columns;
    private final int rows;

    public Cells(Box box, double leastCellM) {
        this.box = box;
        cellM = Math.max(leastCellM, Math.max(box.widthM(), box.heightM()) / MOST_ACROSS);
        columns = (int) (box.widthM() / cellM) + 1;
        rows = (int) (box.heightM() / cellM) + 1;
    }

    public int count() {
        return columns * rows;
    }

    /** Visits the cells that the square round a place touches. */
    public void forEachNear(Position place, double reachM, IntConsumer visit) {
        for (int column = column(place.x() - reachM); column <= column(place.x() + reachM); column++) {
            for (int row = row(place.y() - reachM); row <= row(place.y() + reachM); row++) {
                visit.accept(row * columns + column);
            }
        }
    }

    /** Visits the cells that a segment touches, and a millimetre more, until one fails. */
    public boolean allAlong(Position from, Position to, IntPredicate test) {
        int east = to.x() >= from.x() ? 1 : -1;
        int north = to.y() >= from.y() ? 1 : -1;
        int last = column(to.x());
        double enteringY = from.y();
        for (int column = column(from.x()); column != last + east; column += east) {
            double edgeX = box.westM() + (column + Math.max(0, east)) * cellM;
            double leavingY =
                    column == last ? to.y() : from.y() + (edgeX - from.x()) / (to.x() - from.x()) * (to.y() - from.y());
            for (int row = row(enteringY - 1e-3 * north);
                    north * (row(leavingY + 1e-3 * north) - row) >= 0;
                    row += north) {
                if (!test.test(row * columns + column)) {
                    return false;
                }
            }
            enteringY = leavingY;
        }
        return true;
    }

    private int column(double x) {
        return (int) Math.max(0, Math.min(columns - 1, (x - box.westM()) / cellM));
    }

    private int row(double y) {
        return (int) Math.max(0, Math.min(rows - 1, (y - box.southM()) / cellM));
    }
}

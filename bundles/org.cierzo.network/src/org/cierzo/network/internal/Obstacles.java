package org.cierzo.network.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.Position;

/** Cables and towers by the cells of a grid, so that a leg is tested only against what lies along it, from its start. */
final class Obstacles {

    private static final int MOST_CELLS_ACROSS = 256;

    private record Cell(List<Segment> cables, List<Position> towers) {}

    private final Box box;
    private final double cellM;
    private final double clearanceM;
    private final int columns;
    private final int rows;
    private final Cell[] cells;

    /** The outer cells reach on without end. */
    Obstacles(Nodes nodes) {
        box = Box.around(nodes.places.stream()).orElseThrow();
        cellM = Math.max(nodes.farm.typicalM, Math.max(box.widthM(), box.heightM()) / MOST_CELLS_ACROSS);
        clearanceM = nodes.farm.land.clearanceM();
        columns = (int) (box.widthM() / cellM) + 1;
        rows = (int) (box.heightM() / cellM) + 1;
        cells = new Cell[columns * rows];
        Arrays.setAll(cells, i -> new Cell(new ArrayList<>(), new ArrayList<>()));
        for (Position tower : nodes.farm.land.towers) {
            for (int column = column(tower.x() - clearanceM); column <= column(tower.x() + clearanceM); column++) {
                for (int row = row(tower.y() - clearanceM); row <= row(tower.y() + clearanceM); row++) {
                    cells[row * columns + column].towers().add(tower);
                }
            }
        }
    }

    void add(Segment cable) {
        allAlong(cable, cell -> cell.cables().add(cable));
    }

    boolean isClear(Segment leg, Predicate<Position> exempt) {
        return allAlong(leg, cell -> {
            for (Segment cable : cell.cables()) {
                if (leg.meets(cable.from(), cable.to())) {
                    return false;
                }
            }
            for (Position tower : cell.towers()) {
                if (leg.passesWithin(tower, clearanceM) && !exempt.test(tower)) {
                    return false;
                }
            }
            return true;
        });
    }

    /** Visits the cells that a segment touches, and a millimetre more, until one fails. */
    private boolean allAlong(Segment segment, Predicate<Cell> test) {
        Position from = segment.from();
        Position to = segment.to();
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
                if (!test.test(cells[row * columns + column])) {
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

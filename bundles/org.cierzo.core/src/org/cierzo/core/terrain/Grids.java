package org.cierzo.core.terrain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.GridData;
import org.cierzo.core.park.Position;

/** Reads grids between their nodes. A place has data if its nearest node has. */
public final class Grids {
    /** A 1,000 by 1,000 resource grid of 24 sectors has fewer. */
    public static final int MOST_VALUES = 80_000_000;

    private Grids() {}

    /** The ground that the cells cover. */
    public static Box box(GridData grid) {
        Position first = grid.southWest();
        Position last = grid.node(grid.columns() - 1, grid.rows() - 1);
        double eastM = grid.stepEastM() / 2;
        double northM = grid.stepNorthM() / 2;
        return new Box(first.x() - eastM, first.y() - northM, last.x() + eastM, last.y() + northM);
    }

    /** Of the nearest node, even to a place outside. */
    public static int column(GridData grid, Position place) {
        return (int) Math.round(within((place.x() - grid.southWest().x()) / grid.stepEastM(), grid.columns()));
    }

    public static int row(GridData grid, Position place) {
        return (int) Math.round(within((place.y() - grid.southWest().y()) / grid.stepNorthM(), grid.rows()));
    }

    public static boolean hasData(GridData grid, int column, int row) {
        boolean inside = column >= 0 && column < grid.columns() && row >= 0 && row < grid.rows();
        return inside && !Double.isNaN(grid.value(column, row, 0));
    }

    public static boolean hasData(GridData grid, Position place) {
        return box(grid).contains(place) && hasData(grid, column(grid, place), row(grid, place));
    }

    /** The first band, interpolated; NaN where there is no data. */
    public static double at(GridData grid, Position place) {
        return between(grid, place, (column, row) -> grid.value(column, row, 0));
    }

    /** The first band in the cell of a place; NaN where there is no data. */
    public static double inCell(GridData grid, Position place) {
        return hasData(grid, place) ? grid.value(column(grid, place), row(grid, place), 0) : Double.NaN;
    }

    /** Any quantity that is known at the nodes with data, interpolated; NaN where there is no data. */
    public static double between(GridData grid, Position place, AtNode quantity) {
        if (!hasData(grid, place)) {
            return Double.NaN;
        }
        double[] sums = new double[2];
        corners(grid, place, (column, row, weight) -> {
            sums[0] += weight * quantity.of(column, row);
            sums[1] += weight;
        });
        return sums[0] / sums[1];
    }

    /** Gives the bilinear weight of each node around a place, leaving out those without data. */
    static void corners(GridData grid, Position place, Corner corner) {
        double east = within((place.x() - grid.southWest().x()) / grid.stepEastM(), grid.columns());
        double north = within((place.y() - grid.southWest().y()) / grid.stepNorthM(), grid.rows());
        for (int row = (int) north; row <= (int) north + 1; row++) {
            for (int column = (int) east; column <= (int) east + 1; column++) {
                double weight = (1 - Math.abs(east - column)) * (1 - Math.abs(north - row));
                if (weight > 0 && hasData(grid, column, row)) {
                    corner.take(column, row, weight);
                }
            }
        }
    }

    /** The place itself if it has data, or else a nearby node that has. Empty if the grid has none at all. */
    public static Optional<Position> nearestWithData(GridData grid, Position place) {
        if (hasData(grid, place)) {
            return Optional.of(place);
        }
        int column = column(grid, place);
        int row = row(grid, place);
        for (int reach = 0; reach < Math.max(grid.columns(), grid.rows()); reach++) {
            List<Position> ring = new ArrayList<>();
            for (int up = -reach; up <= reach; up++) {
                for (int right = -reach; right <= reach; right += Math.abs(up) == reach ? 1 : 2 * reach) {
                    if (hasData(grid, column + right, row + up)) {
                        ring.add(grid.node(column + right, row + up));
                    }
                }
            }
            if (!ring.isEmpty()) {
                return ring.stream().min(Comparator.comparingDouble(place::distanceM));
            }
        }
        return Optional.empty();
    }

    /** Of the first band, over the nodes with data. */
    public static DoubleSummaryStatistics statistics(GridData grid) {
        return IntStream.range(0, grid.columns() * grid.rows())
                .mapToDouble(node -> grid.values().get(node * grid.bands()))
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
    }

    private static double within(double place, int nodes) {
        return place > 0 ? Math.min(place, nodes - 1) : 0;
    }

    /** A quantity at a node. */
    public interface AtNode {
        double of(int column, int row);
    }

    interface Corner {
        void take(int column, int row, double weight);
    }
}

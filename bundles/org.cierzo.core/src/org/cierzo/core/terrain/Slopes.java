package org.cierzo.core.terrain;

import org.cierzo.core.park.GridData;
import org.cierzo.core.park.Position;

/** The slope of each cell of an elevation grid, by central differences; one-sided beside a gap or the edge. */
public final class Slopes {
    private Slopes() {}

    /** NaN where there is no data. */
    public static double degreesAt(GridData elevation, Position place) {
        return Grids.hasData(elevation, place)
                ? degrees(elevation, Grids.column(elevation, place), Grids.row(elevation, place))
                : Double.NaN;
    }

    /** NaN where there is no data. */
    public static double degrees(GridData elevation, int column, int row) {
        if (!Grids.hasData(elevation, column, row)) {
            return Double.NaN;
        }
        double east = riseEast(elevation, column, row);
        double north = riseNorth(elevation, column, row);
        return Math.toDegrees(StrictMath.atan(Math.sqrt(east * east + north * north)));
    }

    /** In metres per metre, at a node with data. */
    public static double riseEast(GridData elevation, int column, int row) {
        return risePerStep(elevation, column, row, 1, 0) / elevation.stepEastM();
    }

    public static double riseNorth(GridData elevation, int column, int row) {
        return risePerStep(elevation, column, row, 0, 1) / elevation.stepNorthM();
    }

    private static double risePerStep(GridData grid, int column, int row, int right, int up) {
        int ahead = Grids.hasData(grid, column + right, row + up) ? 1 : 0;
        int behind = Grids.hasData(grid, column - right, row - up) ? 1 : 0;
        double riseM = grid.value(column + ahead * right, row + ahead * up, 0)
                - grid.value(column - behind * right, row - behind * up, 0);
        return riseM / Math.max(1, ahead + behind);
    }
}

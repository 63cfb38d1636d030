package org.cierzo.io.internal.grid;

import java.nio.file.Path;
import java.util.Arrays;
import org.cierzo.core.InputException;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.Position;
import org.cierzo.core.terrain.Grids;
import org.cierzo.core.text.Text;
import org.cierzo.model.Grid;

/** Where the nodes of a grid lie. */
public record Lattice(Position southWest, double stepEastM, double stepNorthM, int columns, int rows) {

    /** Checks what a header claims, before anything is allocated for it. */
    public static Lattice checked(
            Path file,
            Position southWest,
            double stepEastM,
            double stepNorthM,
            double columns,
            double rows,
            int bands) {
        if (!(columns >= 1 && rows >= 1) || columns % 1 != 0 || rows % 1 != 0) {
            throw new InputException(
                    file, "a grid cannot have " + Text.plain(columns) + " columns and " + Text.plain(rows) + " rows");
        }
        if (columns * rows * bands > Grids.MOST_VALUES) {
            String limit = Text.count(Grids.MOST_VALUES, "value");
            throw new InputException(file, "the grid has more than the limit of " + limit + "; crop it to the site");
        }
        Position northEast = new Position(southWest.x() + columns * stepEastM, southWest.y() + rows * stepNorthM);
        if (!(stepEastM > 0 && stepNorthM > 0) || !Shapes.isOnEarth(southWest) || !Shapes.isOnEarth(northEast)) {
            throw new InputException(file, "its header does not place a grid on a map");
        }

        return new Lattice(southWest, stepEastM, stepNorthM, (int) columns, (int) rows);
    }

    public int nodes() {
        return columns * rows;
    }

    /** The index of the node at a place, or -1. Files round their coordinates, so it may be a little off. */
    public int node(Position place) {
        double column = (place.x() - southWest.x()) / stepEastM;
        double row = (place.y() - southWest.y()) / stepNorthM;
        boolean on = Math.abs(column - Math.rint(column)) <= 0.1 && Math.abs(row - Math.rint(row)) <= 0.1;
        return on && column > -0.5 && column < columns - 0.5 && row > -0.5 && row < rows - 0.5
                ? (int) Math.rint(row) * columns + (int) Math.rint(column)
                : -1;
    }

    public Position place(int node) {
        return new Position(
                southWest.x() + node % columns * stepEastM, southWest.y() + Math.floorDiv(node, columns) * stepNorthM);
    }

    public float[] blank(int bands) {
        float[] values = new float[nodes() * bands];
        Arrays.fill(values, Float.NaN);
        return values;
    }

    /** Takes over the array. */
    public <T extends Grid> T fill(T grid, float[] values) {
        Parks.place(grid, southWest);
        grid.setStepEastM(stepEastM);
        grid.setStepNorthM(stepNorthM);
        grid.setColumns(columns);
        grid.setRows(rows);
        grid.setNumbers(Parks.numbers(values));
        return grid;
    }
}

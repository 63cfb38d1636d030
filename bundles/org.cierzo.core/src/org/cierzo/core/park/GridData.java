package org.cierzo.core.park;

import java.nio.FloatBuffer;

/**
 * Values at evenly spaced nodes. Each node stands for the cell around it.
 *
 * @param southWest the first node
 * @param values row by row from the south, with {@link #bands} values for each node; NaN is no data
 * @noinstantiate
 */
public record GridData(
        Position southWest, double stepEastM, double stepNorthM, int columns, int rows, FloatBuffer values) {

    public int bands() {
        return values.limit() / (columns * rows);
    }

    public double value(int column, int row, int band) {
        return values.get((row * columns + column) * bands() + band);
    }

    public Position node(int column, int row) {
        return new Position(southWest.x() + column * stepEastM, southWest.y() + row * stepNorthM);
    }
}

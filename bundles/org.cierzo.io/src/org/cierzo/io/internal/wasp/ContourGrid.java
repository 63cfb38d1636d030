package org.cierzo.io.internal.wasp;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.io.internal.grid.Lattice;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Turns the lines of a map into values at the nodes of a lattice. */
record ContourGrid(Lattice lattice) {
    private static final int SWEEPS = 60;
    private static final float OVER_RELAXATION = 1.7f;

    /** @param leftM how far the node is to the left of the segment's line */
    private interface Near {
        void take(int node, MapImporter.MapLine line, double distanceM, double leftM);
    }

    /** A node on a contour has its height. Each other is the mean of its neighbours, which makes even slopes between contours. */
    float[] elevation(List<MapImporter.MapLine> contours) {
        float[] sumsM = new float[lattice.nodes()];
        float[] weights = new float[lattice.nodes()];
        walk(contours, 0, (node, line, distanceM, leftM) -> {
            float weight = (float) (1 / (distanceM / lattice.stepEastM() + 0.01));
            sumsM[node] += weight * (float) line.heightM();
            weights[node] += weight;
        });
        for (int node = 0; node < sumsM.length; node++) {
            sumsM[node] /= weights[node];
        }
        return relaxed(sumsM, lattice.columns(), lattice.rows());
    }

    /** A node beside a line takes the roughness of its side, and passes it on to those beyond. */
    float[] roughness(List<MapImporter.MapLine> changes) {
        float[] lengthsM = lattice.blank(1);
        float[] nearestM = lattice.blank(1);
        walk(changes, 1, (node, line, distanceM, leftM) -> {
            // At a corner two segments are equally near, and the one that faces the node more squarely tells its side.
            float rankM = (float) (distanceM - 1e-3 * Math.abs(leftM));
            if (!Double.isNaN(leftM) && !(rankM >= nearestM[node])) {
                nearestM[node] = rankM;
                lengthsM[node] = (float) (leftM > 0 ? line.leftM() : line.rightM());
            }
        });
        int[] queue = new int[lengthsM.length];
        int end = 0;
        for (int node = 0; node < lengthsM.length; node++) {
            if (!Float.isNaN(lengthsM[node])) {
                queue[end++] = node;
            }
        }
        int columns = lattice.columns();
        for (int next = 0; next < end; next++) {
            int node = queue[next];
            for (int other : new int[] {
                node % columns > 0 ? node - 1 : -1,
                (node + 1) % columns > 0 ? node + 1 : -1,
                node - columns,
                node + columns
            }) {
                if (other >= 0 && other < lengthsM.length && Float.isNaN(lengthsM[other])) {
                    lengthsM[other] = lengthsM[node];
                    queue[end++] = other;
                }
            }
        }
        return lengthsM;
    }

    /** Visits the nodes that the lines pass, and those within so many more cells. */
    private void walk(List<MapImporter.MapLine> lines, int reach, Near near) {
        for (MapImporter.MapLine line : lines) {
            for (int i = 0; i < Math.max(1, line.points().size() - 1); i++) {
                LineSegment segment = new LineSegment(
                        Shapes.coordinate(line.points().get(i)),
                        Shapes.coordinate(
                                line.points().get(Math.min(i + 1, line.points().size() - 1))));
                int steps = (int) (2 * segment.getLength() / lattice.stepEastM()) + 1;
                for (int step = 0; step <= steps; step++) {
                    visit(segment, segment.pointAlong((double) step / steps), reach, line, near);
                }
            }
        }
    }

    private void visit(LineSegment segment, Coordinate on, int reach, MapImporter.MapLine line, Near near) {
        int column = (int) Math.round((on.x - lattice.southWest().x()) / lattice.stepEastM());
        int row = (int) Math.round((on.y - lattice.southWest().y()) / lattice.stepNorthM());
        for (int up = Math.max(0, row - reach); up <= Math.min(lattice.rows() - 1, row + reach); up++) {
            for (int right = Math.max(0, column - reach);
                    right <= Math.min(lattice.columns() - 1, column + reach);
                    right++) {
                Coordinate place = Shapes.coordinate(lattice.place(up * lattice.columns() + right));
                double leftM = ((segment.p1.x - segment.p0.x) * (place.y - segment.p0.y)
                                - (segment.p1.y - segment.p0.y) * (place.x - segment.p0.x))
                        / segment.getLength();
                near.take(up * lattice.columns() + right, line, segment.distance(place), leftM);
            }
        }
    }

    /** Fills the nodes that are NaN. The solution on a grid of half the size is the start, so a few sweeps suffice. */
    private static float[] relaxed(float[] fixed, int columns, int rows) {
        if (columns * rows == 1) {
            return fixed;
        }
        int coarseColumns = (columns + 1) / 2;
        float[] sums = new float[coarseColumns * ((rows + 1) / 2)];
        int[] counts = new int[sums.length];
        IntUnaryOperator parent = node -> node / columns / 2 * coarseColumns + node % columns / 2;
        for (int node = 0; node < fixed.length; node++) {
            if (!Float.isNaN(fixed[node])) {
                sums[parent.applyAsInt(node)] += fixed[node];
                counts[parent.applyAsInt(node)]++;
            }
        }
        for (int node = 0; node < sums.length; node++) {
            sums[node] /= counts[node];
        }
        float[] coarse = relaxed(sums, coarseColumns, (rows + 1) / 2);
        float[] values = new float[fixed.length];
        for (int node = 0; node < fixed.length; node++) {
            values[node] = Float.isNaN(fixed[node]) ? coarse[parent.applyAsInt(node)] : fixed[node];
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            sweep(values, fixed, columns, rows);
        }
        return values;
    }

    private static void sweep(float[] values, float[] fixed, int columns, int rows) {
        for (int row = 0, node = 0; row < rows; row++) {
            int down = row > 0 ? columns : 0;
            int up = row + 1 < rows ? columns : 0;
            for (int column = 0; column < columns; column++, node++) {
                if (Float.isNaN(fixed[node])) {
                    float mean = (values[node - down]
                                    + values[node + up]
                                    + values[column > 0 ? node - 1 : node]
                                    + values[column + 1 < columns ? node + 1 : node])
                            / 4;
                    values[node] += OVER_RELAXATION * (mean - values[node]);
                }
            }
        }
    }
}

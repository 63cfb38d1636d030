package org.cierzo.report.map;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.Position;
import org.cierzo.report.draw.Bitmap;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;

/** A box cut into equal cells, numbered row by row from the north-west. */
public record Cells(Box box, int columns, int rows) {
    public static Cells over(Box box, double cellM) {
        return new Cells(box, (int) Math.max(2, Math.ceil(box.widthM() / cellM)), (int)
                Math.max(2, Math.ceil(box.heightM() / cellM)));
    }

    /** The side of a cell of so many pixels, or more if the viewport would hold too many. */
    public static double sideM(MapViewport viewport, double leastPx, double mostCells) {
        double pixels = (double) viewport.widthPx() * viewport.heightPx();
        return viewport.metresPerPx() * Math.max(leastPx, Math.sqrt(pixels / mostCells));
    }

    public Position centre(int cell) {
        return new Position(
                box.westM() + (cell % columns + 0.5) * box.widthM() / columns,
                box.northM() - (cell / columns + 0.5) * box.heightM() / rows);
    }

    /** Gives each cell the value of its centre. */
    public double[] computeEach(Workers workers, IProgressMonitor monitor, ToDoubleFunction<Position> value) {
        return compute(workers, monitor, () -> row -> Lists.doubles(row, value));
    }

    /** Gives each cell a value. Each thread gets its own function, from the centres of a row to their values. */
    public double[] compute(
            Workers workers, IProgressMonitor monitor, Supplier<Function<List<Position>, double[]>> ofThread) {
        double[] values = new double[columns * rows];
        workers.runWithScratch(rows, () -> {
            Function<List<Position>, double[]> ofRow = ofThread.get();
            return row -> {
                if (monitor.isCanceled()) {
                    throw new OperationCanceledException();
                }
                List<Position> centres = IntStream.range(row * columns, (row + 1) * columns)
                        .mapToObj(this::centre)
                        .toList();
                System.arraycopy(ofRow.apply(centres), 0, values, row * columns, columns);
            };
        });
        return values;
    }

    /** Bilinear between the centres. */
    double interpolate(double[] values, Position place) {
        double column =
                Math.max(0, Math.min(columns - 1.0001, (place.x() - box.westM()) / box.widthM() * columns - 0.5));
        double row = Math.max(0, Math.min(rows - 1.0001, (box.northM() - place.y()) / box.heightM() * rows - 0.5));
        int cell = (int) row * columns + (int) column;
        double above = values[cell] + column % 1 * (values[cell + 1] - values[cell]);
        double below = values[cell + columns] + column % 1 * (values[cell + columns + 1] - values[cell + columns]);
        return above + row % 1 * (below - above);
    }

    public MapRaster raster(IntUnaryOperator argbOfCell) {
        int[] argb = IntStream.range(0, columns * rows).map(argbOfCell).toArray();
        return new MapRaster(box, List.of(Bitmap.of(columns, rows, argb)));
    }
}

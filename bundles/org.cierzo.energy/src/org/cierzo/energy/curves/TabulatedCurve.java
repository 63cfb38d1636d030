package org.cierzo.energy.curves;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.core.park.CurveData;

/**
 * Straight lines between points, and zero outside them.
 *
 * @param rowOfBucket the offset of the last row that starts at or below each bucket, which spares a search
 * @param lastRunningMs tables often pad the speeds beyond cut-out with zeros; a shift in density must not move that drop
 */
record TabulatedCurve(
        double[] rows,
        int[] rowOfBucket,
        double firstMs,
        double lastMs,
        double lastRunningMs,
        double ownDensityKgM3,
        double speedFactor)
        implements TurbineCurve {
    private static final int BUCKETS_PER_MS = 4;

    /** Speed, power, its slope, thrust, its slope. */
    private static final int STRIDE = 5;

    static TabulatedCurve of(List<CurveData.Point> points, double densityKgM3) {
        double lastMs = points.get(points.size() - 1).speedMs();
        double lastRunningMs = points.stream()
                .filter(point -> point.powerKw() > 0)
                .mapToDouble(CurveData.Point::speedMs)
                .max()
                .orElse(lastMs);
        double[] rows = new double[STRIDE * points.size() + 1];
        for (int i = 0; i < points.size(); i++) {
            CurveData.Point point = points.get(i);
            rows[STRIDE * i] = point.speedMs();
            rows[STRIDE * i + 1] = point.powerKw();
            rows[STRIDE * i + 3] = point.thrustCoefficient();
            if (i + 1 < points.size()) {
                CurveData.Point next = points.get(i + 1);
                double stepMs = next.speedMs() - point.speedMs();
                rows[STRIDE * i + 2] = (next.powerKw() - point.powerKw()) / stepMs;
                rows[STRIDE * i + 4] = (next.thrustCoefficient() - point.thrustCoefficient()) / stepMs;
            }
        }
        rows[rows.length - 1] = Double.POSITIVE_INFINITY;
        int[] rowOfBucket = new int[(int) (lastMs * BUCKETS_PER_MS) + 1];
        TabulatedCurve curve =
                new TabulatedCurve(rows, rowOfBucket, points.get(0).speedMs(), lastMs, lastRunningMs, densityKgM3, 1);
        for (int bucket = 1; bucket < rowOfBucket.length; bucket++) {
            rowOfBucket[bucket] = curve.advance(rowOfBucket[bucket - 1], (double) bucket / BUCKETS_PER_MS);
        }
        return curve;
    }

    @Override
    public void read(double[] speedsMs, int count, double[] powerKw, double[] thrust) {
        for (int i = 0; i < count; i++) {
            double speedMs = speedsMs[i];
            if (speedFactor != 1 && speedMs <= lastRunningMs) {
                speedMs = Math.min(speedMs * speedFactor, lastRunningMs);
            }
            if (speedMs >= firstMs && speedMs <= lastMs) {
                int row = advance(rowOfBucket[(int) (speedMs * BUCKETS_PER_MS)], speedMs);
                double beyondMs = speedMs - rows[row];
                powerKw[i] = rows[row + 1] + rows[row + 2] * beyondMs;
                thrust[i] = rows[row + 3] + rows[row + 4] * beyondMs;
            } else {
                powerKw[i] = 0;
                thrust[i] = 0;
            }
        }
    }

    @Override
    public double lowestMs() {
        // Rounded up, so that the curve has started there.
        return speedFactor == 1 ? firstMs : Math.nextUp(firstMs / speedFactor);
    }

    @Override
    public double highestMs() {
        return lastMs;
    }

    @Override
    public DoubleStream cornersMs() {
        DoubleStream points = IntStream.range(0, rows.length / STRIDE)
                .mapToDouble(point -> rows[STRIDE * point])
                .map(speedMs -> speedMs <= lastRunningMs ? speedMs / speedFactor : speedMs);
        // Where a curve starts or ends with power, the speeds just beyond have none.
        return DoubleStream.concat(points, DoubleStream.of(lastRunningMs, lowestMs() - 1e-9, lastMs + 1e-9));
    }

    @Override
    public TurbineCurve inAir(double densityKgM3) {
        double speedFactor = StrictMath.cbrt(densityKgM3 / ownDensityKgM3);
        return new TabulatedCurve(rows, rowOfBucket, firstMs, lastMs, lastRunningMs, ownDensityKgM3, speedFactor);
    }

    private int advance(int from, double speedMs) {
        int row = from;
        while (rows[row + STRIDE] <= speedMs) {
            row += STRIDE;
        }
        return row;
    }
}

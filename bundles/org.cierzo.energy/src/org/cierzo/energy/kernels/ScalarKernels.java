package org.cierzo.energy.kernels;

/** The kernels in plain loops, for a Java without the Vector API. */
public final class ScalarKernels implements Kernels {

    @Override
    public void gaussianAtHub(Rows rows, double[] sigmaM, double[] exponents) {
        for (int row = 0; row < rows.count; row++) {
            double numerator = -0.5 * rows.radialM[row] * rows.radialM[row];
            for (int i = row * rows.lanes; i < (row + 1) * rows.lanes; i++) {
                exponents[i] = numerator / (sigmaM[i] * sigmaM[i]);
            }
        }
    }

    @Override
    public void gaussianOverDisc(Rows rows, double[] sigmaM, int[] termsOfRow, double[] values, double[] exponents) {
        for (int row = 0; row < rows.count; row++) {
            double radialSquared = rows.radialM[row] * rows.radialM[row];
            double radiusSquared = rows.radiusM[row] * rows.radiusM[row];
            for (int i = row * rows.lanes; i < (row + 1) * rows.lanes; i++) {
                double scale = 0.5 / (sigmaM[i] * sigmaM[i]);
                double a = Math.min(scale * radialSquared, GREATEST_OFFSET);
                double b = Math.min(scale * radiusSquared, GREATEST_DISC);
                double powerOfA = 1;
                double powerOfB = 1;
                double inner = 1;
                double series = 1;
                for (int m = 1; m < termsOfRow[row]; m++) {
                    powerOfA *= a * DiscMeans.RECIPROCALS[m];
                    powerOfB *= b * DiscMeans.RECIPROCALS[m + 1];
                    inner += powerOfA;
                    series += powerOfB * inner;
                }
                values[i] *= series;
                exponents[i] = -(a + b);
            }
        }
    }

    @Override
    public void timesExp(double[] values, double[] exponents, int count) {
        for (int i = 0; i < count; i++) {
            double x = Math.max(exponents[i], LEAST_EXPONENT);
            double rounded = x * LOG2_E + ROUNDER;
            double r = x - (rounded - ROUNDER) * LN_2;
            double r2 = r * r;
            double r4 = r2 * r2;
            double low = (r * (1.0 / 6) + 0.5) * r2 + (r + 1);
            double middle = (r * (1.0 / 5040) + 1.0 / 720) * r2 + (r * (1.0 / 120) + 1.0 / 24);
            double high = r * (1.0 / 362_880) + 1.0 / 40_320;
            double power = Double.longBitsToDouble(Double.doubleToRawLongBits(rounded) << 52);
            values[i] *= ((high * r4 + middle) * r4 + low) * power;
        }
    }

    @Override
    public void accumulate(Rows rows, double[] deficits, double[] weights, boolean squared, double[] sums) {
        for (int row = 0; row < rows.count; row++) {
            int to = rows.slot[row] * rows.lanes;
            for (int lane = 0; lane < rows.lanes; lane++) {
                double deficit = deficits[row * rows.lanes + lane] * weights[lane];
                sums[to + lane] += squared ? deficit * deficit : deficit;
            }
        }
    }

    @Override
    public void overlaps(double[] wakeRadiiM, double rotorRadiusM, double apartM, double[] shares) {
        for (int lane = 0; lane < shares.length; lane++) {
            shares[lane] = DiscMeans.overlap(wakeRadiiM[lane], rotorRadiusM, apartM);
        }
    }

    @Override
    public void raise(double[] values, int first, double[] strengths, double[] shares, double factor) {
        for (int lane = 0; lane < shares.length; lane++) {
            values[first + lane] = Math.max(values[first + lane], strengths[lane] * shares[lane] * factor);
        }
    }
}

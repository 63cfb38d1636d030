package org.cierzo.energy.kernels;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link ScalarKernels}, line for line, with wind speeds in the vector lanes. No vector crosses a method boundary: where
 * the compiler declined to inline, it would be boxed.
 */
final class VectorKernels implements Kernels {

    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int STEP = SPECIES.length();

    /** Returns the interface, so that verifying a caller does not load this class. */
    static Kernels create() {
        return new VectorKernels();
    }

    @Override
    public void gaussianAtHub(Rows rows, double[] sigmaM, double[] exponents) {
        int lanes = rows.lanes;
        for (int row = 0; row < rows.count; row++) {
            DoubleVector numerator = DoubleVector.broadcast(SPECIES, -0.5 * rows.radialM[row] * rows.radialM[row]);
            for (int i = row * lanes; i < (row + 1) * lanes; i += STEP) {
                DoubleVector sigma = DoubleVector.fromArray(SPECIES, sigmaM, i);
                numerator.div(sigma.mul(sigma)).intoArray(exponents, i);
            }
        }
    }

    @Override
    public void gaussianOverDisc(Rows rows, double[] sigmaM, int[] termsOfRow, double[] values, double[] exponents) {
        int lanes = rows.lanes;
        for (int row = 0; row < rows.count; row++) {
            double radialSquared = rows.radialM[row] * rows.radialM[row];
            double radiusSquared = rows.radiusM[row] * rows.radiusM[row];
            for (int i = row * lanes; i < (row + 1) * lanes; i += STEP) {
                DoubleVector sigma = DoubleVector.fromArray(SPECIES, sigmaM, i);
                DoubleVector scale = DoubleVector.broadcast(SPECIES, 0.5).div(sigma.mul(sigma));
                DoubleVector a = scale.mul(radialSquared).min(GREATEST_OFFSET);
                DoubleVector b = scale.mul(radiusSquared).min(GREATEST_DISC);
                DoubleVector powerOfA = DoubleVector.broadcast(SPECIES, 1.0);
                DoubleVector powerOfB = powerOfA;
                DoubleVector inner = powerOfA;
                DoubleVector series = powerOfA;
                for (int m = 1; m < termsOfRow[row]; m++) {
                    powerOfA = powerOfA.mul(a.mul(DiscMeans.RECIPROCALS[m]));
                    powerOfB = powerOfB.mul(b.mul(DiscMeans.RECIPROCALS[m + 1]));
                    inner = inner.add(powerOfA);
                    series = series.add(powerOfB.mul(inner));
                }
                DoubleVector.fromArray(SPECIES, values, i).mul(series).intoArray(values, i);
                a.add(b).neg().intoArray(exponents, i);
            }
        }
    }

    @Override
    public void timesExp(double[] values, double[] exponents, int count) {
        for (int i = 0; i < count; i += STEP) {
            DoubleVector given = DoubleVector.fromArray(SPECIES, exponents, i);
            // Cheaper than max, which must also order zeros and NaN.
            DoubleVector x = given.blend(LEAST_EXPONENT, given.lt(LEAST_EXPONENT));
            DoubleVector rounded = x.mul(LOG2_E).add(ROUNDER);
            DoubleVector r = x.sub(rounded.sub(ROUNDER).mul(LN_2));
            DoubleVector r2 = r.mul(r);
            DoubleVector r4 = r2.mul(r2);
            DoubleVector low = r.mul(1.0 / 6).add(0.5).mul(r2).add(r.add(1.0));
            DoubleVector middle = r.mul(1.0 / 5040)
                    .add(1.0 / 720)
                    .mul(r2)
                    .add(r.mul(1.0 / 120).add(1.0 / 24));
            DoubleVector high = r.mul(1.0 / 362_880).add(1.0 / 40_320);
            DoubleVector power = rounded.reinterpretAsLongs()
                    .lanewise(VectorOperators.LSHL, 52)
                    .reinterpretAsDoubles();
            DoubleVector exp = high.mul(r4).add(middle).mul(r4).add(low).mul(power);
            DoubleVector.fromArray(SPECIES, values, i).mul(exp).intoArray(values, i);
        }
    }

    @Override
    public void accumulate(Rows rows, double[] deficits, double[] weights, boolean squared, double[] sums) {
        int lanes = rows.lanes;
        for (int row = 0; row < rows.count; row++) {
            int to = rows.slot[row] * lanes;
            for (int lane = 0; lane < lanes; lane += STEP) {
                DoubleVector deficit = DoubleVector.fromArray(SPECIES, deficits, row * lanes + lane)
                        .mul(DoubleVector.fromArray(SPECIES, weights, lane));
                DoubleVector sum = DoubleVector.fromArray(SPECIES, sums, to + lane);
                if (squared) {
                    sum.add(deficit.mul(deficit)).intoArray(sums, to + lane);
                } else {
                    sum.add(deficit).intoArray(sums, to + lane);
                }
            }
        }
    }

    @Override
    public void overlaps(double[] wakeRadiiM, double rotorRadiusM, double apartM, double[] shares) {
        double apart = Math.max(apartM / rotorRadiusM, DiscMeans.LEAST_APART);
        DoubleVector zero = DoubleVector.zero(SPECIES);
        for (int lane = 0; lane < shares.length; lane += STEP) {
            DoubleVector wake =
                    DoubleVector.fromArray(SPECIES, wakeRadiiM, lane).div(rotorRadiusM);
            DoubleVector square = wake.mul(wake);
            DoubleVector chordAt = square.neg().add(apart * apart + 1).div(2 * apart);
            DoubleVector halfChord =
                    chordAt.mul(chordAt).neg().add(1.0).max(zero).sqrt();
            DoubleVector ofRotor = chordAt.div(halfChord.add(1.0));
            DoubleVector ofWake = chordAt.neg().add(apart).div(wake.add(halfChord));
            ofRotor = ofRotor.div(ofRotor.mul(ofRotor).add(1.0).sqrt().add(1.0));
            ofWake = ofWake.div(ofWake.mul(ofWake).add(1.0).sqrt().add(1.0));
            DoubleVector rotorSquare = ofRotor.mul(ofRotor);
            DoubleVector wakeSquare = ofWake.mul(ofWake);
            DoubleVector rotorSeries = zero;
            DoubleVector wakeSeries = zero;
            for (double coefficient : DiscMeans.ARC_TANGENT) {
                rotorSeries = rotorSeries.mul(rotorSquare).add(coefficient);
                wakeSeries = wakeSeries.mul(wakeSquare).add(coefficient);
            }
            rotorSeries
                    .mul(ofRotor)
                    .mul(-4.0)
                    .add(Math.PI / 2)
                    .add(wakeSeries.mul(ofWake).mul(-4.0).add(Math.PI / 2).mul(square))
                    .sub(halfChord.mul(apart))
                    .div(Math.PI)
                    .max(zero)
                    .blend(square, wake.compare(VectorOperators.LE, 1 - apart))
                    .blend(1.0, wake.compare(VectorOperators.GE, apart + 1))
                    .blend(zero, wake.compare(VectorOperators.LE, apart - 1))
                    .intoArray(shares, lane);
        }
    }

    @Override
    public void raise(double[] values, int first, double[] strengths, double[] shares, double factor) {
        for (int lane = 0; lane < shares.length; lane += STEP) {
            DoubleVector.fromArray(SPECIES, strengths, lane)
                    .mul(DoubleVector.fromArray(SPECIES, shares, lane))
                    .mul(factor)
                    .max(DoubleVector.fromArray(SPECIES, values, first + lane))
                    .intoArray(values, first + lane);
        }
    }
}

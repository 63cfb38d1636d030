package org.cierzo.energy.internal;

import org.cierzo.core.wake.WakeBatch;
import org.cierzo.core.wake.WakeProfile;

/** Deficits from a model's batch form: the model gives depth and width, and the profile is applied here. */
final class BatchDeficits implements Deficits {

    /** A Gaussian is down to 1.5e-8 of its depth here, and what lies beyond moves an energy by about 1e-10. */
    private static final double GAUSSIAN_REACH_SIGMAS = 6;

    private final WakeBatch batch;
    private final WakeProfile profile;
    private final double reachInWidths;
    private final boolean rotorMean;
    private final Kernels kernels;
    private final double[] widthM;
    private final double[] exponents;
    private final int[] termsOfRow = new int[Rows.CAPACITY];

    BatchDeficits(WakeBatch batch, WakeSetup setup, int lanes) {
        this.batch = batch;
        profile = batch.profile();
        reachInWidths = switch (profile) {
            case TOP_HAT -> 1;
            case GAUSSIAN -> GAUSSIAN_REACH_SIGMAS;
        };
        rotorMean = setup.rotorMean();
        kernels = setup.kernels();
        widthM = new double[Rows.CAPACITY * lanes];
        exponents = new double[Rows.CAPACITY * lanes];
    }

    @Override
    public void start(Source source) {
        batch.start(source);
    }

    @Override
    public double reachM(double downwindM) {
        return reachInWidths * batch.widestM(downwindM);
    }

    @Override
    public void fill(Rows rows, double[] deficits) {
        batch.sections(rows.downwindM, rows.count, deficits, widthM);
        if (profile == WakeProfile.TOP_HAT) {
            applyTopHat(rows, deficits);
            return;
        }
        if (rotorMean) {
            countTerms(rows);
            kernels.gaussianOverDisc(rows, widthM, termsOfRow, deficits, exponents);
        } else {
            kernels.gaussianAtHub(rows, widthM, exponents);
        }
        kernels.timesExp(deficits, exponents, rows.count * rows.lanes);
    }

    private void applyTopHat(Rows rows, double[] deficits) {
        for (int row = 0; row < rows.count; row++) {
            double lastRadiusM = Double.NaN;
            double covered = 0;
            for (int i = row * rows.lanes; i < (row + 1) * rows.lanes; i++) {
                // Most top-hat wakes are equally wide at every speed.
                if (widthM[i] != lastRadiusM) {
                    lastRadiusM = widthM[i];
                    covered = DiscMeans.overlap(lastRadiusM, rows.radiusM[row], rows.radialM[row]);
                }
                deficits[i] *= covered;
            }
        }
    }

    private void countTerms(Rows rows) {
        for (int row = 0; row < rows.count; row++) {
            double narrowestM = Double.POSITIVE_INFINITY;
            for (int i = row * rows.lanes; i < (row + 1) * rows.lanes; i++) {
                if (widthM[i] < narrowestM) {
                    narrowestM = widthM[i];
                }
            }
            termsOfRow[row] = DiscMeans.gaussianTerms(rows.radiusM[row], narrowestM);
        }
    }
}

package org.cierzo.energy.solver;

import java.util.Arrays;
import java.util.Objects;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.wake.WakeBatch;
import org.cierzo.core.wake.WakeProfile;
import org.cierzo.energy.kernels.DiscMeans;
import org.cierzo.energy.kernels.Kernels;
import org.cierzo.energy.kernels.ProfileMeans;
import org.cierzo.energy.kernels.Rows;

/** Deficits from a model's batch form: the model gives depth and width, and the profile is applied here. */
final class BatchDeficits implements Deficits {
    /** A Gaussian is down to 1.5e-8 of its depth here, and what lies beyond moves an energy by about 1e-10. */
    private static final double GAUSSIAN_REACH_SIGMAS = 6;

    /** A Gaussian adds turbulence out to here (Niayifar and Porte-Agel 2016). */
    private static final double GAUSSIAN_EDGE_SIGMAS = 2;

    private final WakeBatch batch;
    private final Contribution<?> contribution;
    private final WakeProfile profile;
    private final double reachInWidths;
    private final boolean rotorMean;
    private final Kernels kernels;
    private final double[] widthM;
    private final double[] exponents;
    private final double[] radiiM;
    private final double[] shares;
    private final int[] termsOfRow = new int[Rows.CAPACITY];

    BatchDeficits(WakeBatch batch, WakeSetup setup, int lanes) {
        this.batch = batch;
        contribution = setup.contribution();
        profile = contribution.guard(() -> Objects.requireNonNull(batch.profile()));
        reachInWidths = profile == WakeProfile.GAUSSIAN ? GAUSSIAN_REACH_SIGMAS : 1 + 1e-8;
        rotorMean = setup.rotorMean();
        kernels = setup.kernels();
        widthM = new double[Rows.CAPACITY * lanes];
        exponents = new double[Rows.CAPACITY * lanes];
        radiiM = new double[lanes];
        shares = new double[lanes];
    }

    @Override
    public void start(Source source) {
        try {
            batch.start(source);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw contribution.blame(e);
        }
    }

    @Override
    public double reachM(double downwindM) {
        return reachInWidths * widestM(downwindM);
    }

    private double widestM(double downwindM) {
        try {
            return batch.widestM(downwindM);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw contribution.blame(e);
        }
    }

    @Override
    public void fill(Rows rows, double[] deficits) {
        try {
            batch.sections(rows.downwindM, rows.count, deficits, widthM);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw contribution.blame(e);
        }
        try {
            switch (profile) {
                case GAUSSIAN -> applyGaussian(rows, deficits);
                case LARSEN, COSINE -> applySmooth(rows, deficits);
                default -> applyTopHat(rows, deficits);
            }
        } catch (IndexOutOfBoundsException e) {
            // Widths lead into tables, and checking each beforehand would slow the solver.
            throw Arrays.stream(widthM, 0, rows.count * rows.lanes).allMatch(each -> each > 0)
                    ? e
                    : contribution.fault("returned a width that is not above zero");
        }
    }

    @Override
    public boolean covered(Rows rows, int row, double[] covered) {
        double edgeInWidths = profile == WakeProfile.GAUSSIAN ? GAUSSIAN_EDGE_SIGMAS : 1;
        if (rows.radialM[row] >= edgeInWidths * widestM(rows.downwindM[row]) + rows.rotorM[row]) {
            return false;
        }
        boolean whole = true;
        for (int lane = 0; lane < rows.lanes; lane++) {
            radiiM[lane] = edgeInWidths * widthM[row * rows.lanes + lane];
            whole &= radiiM[lane] >= rows.radialM[row] + rows.rotorM[row];
        }
        if (whole) {
            Arrays.fill(covered, 1);
        } else {
            kernels.overlaps(radiiM, rows.rotorM[row], rows.radialM[row], covered);
        }
        return true;
    }

    private void applyGaussian(Rows rows, double[] deficits) {
        if (rotorMean) {
            countTerms(rows);
            kernels.gaussianOverDisc(rows, widthM, termsOfRow, deficits, exponents);
        } else {
            kernels.gaussianAtHub(rows, widthM, exponents);
        }
        kernels.timesExp(deficits, exponents, rows.count * rows.lanes);
    }

    private void applySmooth(Rows rows, double[] deficits) {
        for (int row = 0; row < rows.count; row++) {
            double radialM = rows.radialM[row];
            double radiusM = rows.radiusM[row];
            ProfileMeans means = radiusM > 0 ? ProfileMeans.of(profile) : null;
            for (int i = row * rows.lanes; i < (row + 1) * rows.lanes; i++) {
                deficits[i] *=
                        means == null ? profile.at(radialM / widthM[i]) : means.mean(widthM[i], radiusM, radialM);
            }
        }
    }

    private void applyTopHat(Rows rows, double[] deficits) {
        for (int row = 0; row < rows.count; row++) {
            int first = row * rows.lanes;
            double radialM = rows.radialM[row];
            double radiusM = rows.radiusM[row];
            if (isEven(first, rows.lanes)) {
                double share = topHat(widthM[first], radiusM, radialM);
                for (int i = first; i < first + rows.lanes; i++) {
                    deficits[i] *= share;
                }
            } else if (profile == WakeProfile.TOP_HAT && radiusM > 0) {
                System.arraycopy(widthM, first, radiiM, 0, rows.lanes);
                kernels.overlaps(radiiM, radiusM, radialM, shares);
                for (int lane = 0; lane < rows.lanes; lane++) {
                    deficits[first + lane] *= shares[lane];
                }
            } else {
                for (int i = first; i < first + rows.lanes; i++) {
                    deficits[i] *= topHat(widthM[i], radiusM, radialM);
                }
            }
        }
    }

    /** Most top-hat wakes are equally wide at every speed. */
    private boolean isEven(int first, int lanes) {
        for (int i = first + 1; i < first + lanes; i++) {
            if (widthM[i] != widthM[first]) {
                return false;
            }
        }
        return true;
    }

    private double topHat(double wakeRadiusM, double rotorRadiusM, double apartM) {
        if (rotorRadiusM == 0) {
            return profile.at(apartM / wakeRadiusM);
        }
        if (profile == WakeProfile.TOP_HAT_BY_CHORD) {
            return DiscMeans.chordOverlap(wakeRadiusM, rotorRadiusM, apartM);
        }
        double share = DiscMeans.overlap(wakeRadiusM, rotorRadiusM, apartM);
        return profile == WakeProfile.TOP_HAT ? share : Math.sqrt(share);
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

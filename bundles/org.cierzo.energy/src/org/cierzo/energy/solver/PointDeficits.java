package org.cierzo.energy.solver;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.wake.Rotor;
import org.cierzo.core.wake.WakeModel;
import org.cierzo.energy.kernels.Rows;

/**
 * Deficits from a model that has only the point form. A rotor mean takes 4 Gauss-Legendre rings of 12 points, which is
 * within 2e-4 for smooth profiles; a sharp edge is resolved to a few per cent of the rotor's area.
 */
final class PointDeficits implements Deficits, Rotor {

    private static final int RINGS = 4;
    /** The wake is symmetric about the line from its axis to the hub, so half of each ring serves. */
    private static final int POINTS_PER_HALF_RING = 6;

    private static final GaussIntegrator RADIUS_SQUARED = new GaussIntegratorFactory().legendre(RINGS, 0, 1);
    private static final double[] COSINES = new double[POINTS_PER_HALF_RING];

    static {
        for (int i = 0; i < COSINES.length; i++) {
            COSINES[i] = StrictMath.cos(Math.PI * (i + 0.5) / COSINES.length);
        }
    }

    private final WakeModel model;
    private final Contribution<?> contribution;
    private Source source;
    private int lane;

    PointDeficits(WakeSetup setup) {
        model = setup.model();
        contribution = setup.contribution();
    }

    @Override
    public void start(Source next) {
        source = next;
    }

    @Override
    public double reachM(double downwindM) {
        double reachM = 0;
        for (lane = 0; lane < source.thrust.length; lane++) {
            if (thrustCoefficient() > 0 && !repeatsLastLane()) {
                try {
                    reachM = Math.max(reachM, model.reachM(this, downwindM));
                } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                    throw contribution.blame(e);
                }
            }
        }
        return reachM;
    }

    @Override
    public void fill(Rows rows, double[] deficits) {
        for (int row = 0; row < rows.count; row++) {
            double deficit = 0;
            for (lane = 0; lane < rows.lanes; lane++) {
                if (!(thrustCoefficient() > 0)) {
                    deficit = 0;
                } else if (!repeatsLastLane()) {
                    deficit = mean(rows.downwindM[row], rows.radialM[row], rows.radiusM[row]);
                }
                deficits[row * rows.lanes + lane] = deficit;
            }
        }
    }

    /** Such a model names no edge, so the share is its mean over the rotor against its deficit on the axis. */
    @Override
    public boolean covered(Rows rows, int row, double[] shares) {
        for (lane = 0; lane < rows.lanes; lane++) {
            double onAxis = thrustCoefficient() > 0 ? at(rows.downwindM[row], 0) : 0;
            shares[lane] = onAxis > 0
                    ? Math.min(1, mean(rows.downwindM[row], rows.radialM[row], rows.rotorM[row]) / onAxis)
                    : 0;
        }
        return true;
    }

    private boolean repeatsLastLane() {
        return lane > 0
                && source.thrust[lane - 1] == thrustCoefficient()
                && source.turbulences()[lane - 1] == turbulence();
    }

    private double mean(double downwindM, double radialM, double radiusM) {
        if (radiusM == 0) {
            return at(downwindM, radialM);
        }
        double sum = 0;
        for (int ring = 0; ring < RINGS; ring++) {
            double ringM = radiusM * Math.sqrt(RADIUS_SQUARED.getPoint(ring));
            for (double cosine : COSINES) {
                double pointM = Math.sqrt(radialM * radialM + ringM * ringM + 2 * radialM * ringM * cosine);
                sum += RADIUS_SQUARED.getWeight(ring) * at(downwindM, pointM);
            }
        }
        return sum / COSINES.length;
    }

    private double at(double downwindM, double radialM) {
        try {
            double deficit = model.deficit(this, downwindM, radialM);
            return Double.isFinite(deficit) ? Math.max(0, Math.min(1, deficit)) : Double.NaN;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw contribution.blame(e);
        }
    }

    @Override
    public double diameterM() {
        return source.diameterM();
    }

    @Override
    public double hubHeightM() {
        return source.hubHeightM();
    }

    @Override
    public double roughnessM() {
        return source.roughnessM;
    }

    @Override
    public double thrustCoefficient() {
        return source.thrust[lane];
    }

    @Override
    public double turbulence() {
        return source.turbulences()[lane];
    }
}

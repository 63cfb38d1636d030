package org.cierzo.wakes.internal;

import java.util.Optional;
import org.cierzo.core.support.VectorApi;
import org.cierzo.core.wake.Rotor;
import org.cierzo.core.wake.RotorLanes;
import org.cierzo.core.wake.WakeBatch;
import org.cierzo.core.wake.WakeModel;
import org.cierzo.core.wake.WakeProfile;

/**
 * A Gaussian wake whose width grows linearly and whose depth conserves momentum (Bastankhah and Porte-Agel 2014). Close
 * behind the rotor that balance has no solution, and the wind on the axis is taken as stopped.
 */
abstract class LinearGaussian implements WakeModel {

    private static final double REACH_SIGMAS = 6;

    private final double growth;

    LinearGaussian(double growth) {
        this.growth = growth;
    }

    /** The width sigma at the rotor, in diameters. */
    abstract double firstWidth(double thrust);

    /** Sets {@link #firstWidth} for each lane. */
    void firstWidths(double[] thrust, double[] widths, boolean vectorised) {
        for (int lane = 0; lane < widths.length; lane++) {
            widths[lane] = firstWidth(thrust[lane]);
        }
    }

    /** The thrust that drives the wake. */
    double drivingThrust(double thrust) {
        return thrust;
    }

    @Override
    public double deficit(Rotor source, double downwindM, double radialM) {
        double sigmaM = sigmaM(source, downwindM);
        return centre(loadM2(source.thrustCoefficient(), source.diameterM()), sigmaM)
                * Math.exp(-radialM * radialM / (2 * sigmaM * sigmaM));
    }

    @Override
    public double reachM(Rotor source, double downwindM) {
        return REACH_SIGMAS * sigmaM(source, downwindM);
    }

    @Override
    public Optional<WakeBatch> newBatch(int lanes) {
        return Optional.of(new Batch(lanes, VectorApi.AVAILABLE));
    }

    private double sigmaM(Rotor source, double downwindM) {
        return firstWidth(source.thrustCoefficient()) * source.diameterM() + growth * downwindM;
    }

    private double loadM2(double thrust, double diameterM) {
        return drivingThrust(thrust) * (diameterM * diameterM / 8);
    }

    private static double centre(double loadM2, double sigmaM) {
        return 1 - Math.sqrt(Math.max(0, 1 - loadM2 / (sigmaM * sigmaM)));
    }

    /** The vector and scalar loops agree to the last bit. */
    final class Batch implements WakeBatch {

        private final boolean vectorised;
        private final double[] firstWidthM;
        private final double[] loadM2;
        private double widestFirstM;

        Batch(int lanes, boolean vectorised) {
            this.vectorised = vectorised;
            firstWidthM = new double[lanes];
            loadM2 = new double[lanes];
        }

        @Override
        public WakeProfile profile() {
            return WakeProfile.GAUSSIAN;
        }

        @Override
        public void start(RotorLanes source) {
            double[] thrust = source.thrustCoefficients();
            double diameterM = source.diameterM();
            double widestM = 0;
            firstWidths(thrust, firstWidthM, vectorised);
            for (int lane = 0; lane < loadM2.length; lane++) {
                firstWidthM[lane] *= diameterM;
                loadM2[lane] = loadM2(thrust[lane], diameterM);
                if (firstWidthM[lane] > widestM) {
                    widestM = firstWidthM[lane];
                }
            }
            widestFirstM = widestM;
        }

        @Override
        public double widestM(double downwindM) {
            return widestFirstM + growth * downwindM;
        }

        @Override
        public void sections(double[] downwindM, int count, double[] centre, double[] widthM) {
            if (vectorised) {
                GaussianVectors.sections(firstWidthM, loadM2, growth, downwindM, count, centre, widthM);
                return;
            }
            for (int row = 0; row < count; row++) {
                for (int lane = 0; lane < loadM2.length; lane++) {
                    int at = row * loadM2.length + lane;
                    widthM[at] = firstWidthM[lane] + growth * downwindM[row];
                    centre[at] = centre(loadM2[lane], widthM[at]);
                }
            }
        }
    }
}

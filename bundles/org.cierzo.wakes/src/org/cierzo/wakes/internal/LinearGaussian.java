package org.cierzo.wakes.internal;

import java.util.Arrays;
import org.cierzo.core.platform.VectorApi;
import org.cierzo.core.wake.Rotor;
import org.cierzo.core.wake.RotorLanes;
import org.cierzo.core.wake.WakeBatch;
import org.cierzo.core.wake.WakeProfile;

/** A Gaussian wake whose width grows linearly and whose depth conserves momentum (Bastankhah and Porte-Agel 2014). */
abstract class LinearGaussian extends BatchWake {
    private final double fixedGrowth;
    private final double growthPerTurbulence;

    LinearGaussian(double fixedGrowth, double growthPerTurbulence) {
        this.fixedGrowth = fixedGrowth;
        this.growthPerTurbulence = growthPerTurbulence;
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

    boolean growsWithTurbulence() {
        return growthPerTurbulence > 0;
    }

    @Override
    WakeBatch batch(int lanes) {
        return new Batch(lanes, VectorApi.AVAILABLE);
    }

    /** Momentum has no balance while sigma is below the root of an eighth of the thrust. */
    @Override
    public double nearWakeM(Rotor source) {
        double missing =
                Math.sqrt(drivingThrust(source.thrustCoefficient()) / 8) - firstWidth(source.thrustCoefficient());
        return missing > 0 ? missing * source.diameterM() / growth(source.turbulence()) : 0;
    }

    private double growth(double turbulence) {
        return fixedGrowth + growthPerTurbulence * turbulence;
    }

    /** The vector and scalar loops agree to the last bit. */
    final class Batch implements WakeBatch {
        private final boolean vectorised;
        private final double[] firstWidthM;
        private final double[] growth;
        private final double[] loadM2;
        private double widestFirstM;
        private double fastestGrowth;

        Batch(int lanes, boolean vectorised) {
            this.vectorised = vectorised;
            firstWidthM = new double[lanes];
            loadM2 = new double[lanes];
            growth = new double[lanes];
            Arrays.fill(growth, fixedGrowth);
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
                loadM2[lane] = drivingThrust(thrust[lane]) * (diameterM * diameterM / 8);
                if (firstWidthM[lane] > widestM) {
                    widestM = firstWidthM[lane];
                }
            }
            widestFirstM = widestM;
            fastestGrowth = fixedGrowth;
            for (int lane = 0; lane < growth.length && growsWithTurbulence(); lane++) {
                growth[lane] = growth(source.turbulences()[lane]);
                fastestGrowth = growth[lane] > fastestGrowth ? growth[lane] : fastestGrowth;
            }
        }

        @Override
        public double widestM(double downwindM) {
            return widestFirstM + fastestGrowth * downwindM;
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
                    widthM[at] = firstWidthM[lane] + growth[lane] * downwindM[row];
                    centre[at] = momentumDeficit(loadM2[lane] / (widthM[at] * widthM[at]));
                }
            }
        }
    }
}

package org.cierzo.wakes.internal;

import org.cierzo.core.Settings;
import org.cierzo.core.wake.RotorLanes;
import org.cierzo.core.wake.WakeBatch;
import org.cierzo.core.wake.WakeProfile;

/** Pedersen et al. (2022): a Gaussian that widens with the ambient turbulence and the wake's own, as that fades. */
public final class TurbOPark extends BatchWake {
    private static final double GREATEST_EXPANDING_THRUST = 0.999;

    private final double calibration;

    public TurbOPark(Settings settings) {
        calibration = settings.number("wake.a");
    }

    @Override
    WakeBatch batch(int lanes) {
        return new Batch(lanes);
    }

    /** One lane more than the solver's holds the greatest thrust and turbulence, and so bounds all the widths. */
    private final class Batch extends ScaledBatch {
        private final double[] load = new double[lanes + 1];
        private final double[] firstWidth = new double[lanes + 1];
        private final double[] scale = new double[lanes + 1];

        /** The ambient turbulence over the wake's own is p + b s, at s diameters. */
        private final double[] p = new double[lanes + 1];

        private final double[] b = new double[lanes + 1];
        private final double[] integralAtRotor = new double[lanes + 1];

        Batch(int lanes) {
            super(WakeProfile.GAUSSIAN, lanes);
        }

        @Override
        void prepare(RotorLanes source) {
            double greatestThrust = 0;
            double greatestTurbulence = 0;
            for (int lane = 0; lane < lanes; lane++) {
                prepare(lane, source.thrustCoefficients()[lane], source.turbulences()[lane]);
                greatestThrust = Math.max(greatestThrust, source.thrustCoefficients()[lane]);
                greatestTurbulence = Math.max(greatestTurbulence, source.turbulences()[lane]);
            }
            prepare(lanes, greatestThrust, greatestTurbulence);
        }

        @Override
        double widest(double distance) {
            return width(lanes, distance);
        }

        @Override
        void section(double distance, int first, double[] centre, double[] widthM) {
            for (int lane = 0; lane < lanes; lane++) {
                double width = width(lane, distance);
                centre[first + lane] = momentumDeficit(load[lane] / (width * width));
                widthM[first + lane] = width * diameterM;
            }
        }

        private void prepare(int lane, double thrust, double turbulence) {
            double root = Math.sqrt(thrust);
            load[lane] = thrust / 8;
            firstWidth[lane] = 0.25 * Math.sqrt(expansion(Math.min(thrust, GREATEST_EXPANDING_THRUST)));
            scale[lane] = calibration / 0.8 * root;
            b[lane] = thrust > 0 ? 0.8 * turbulence / root : 0;
            if (p[lane] != 1.5 * turbulence) {
                p[lane] = 1.5 * turbulence;
                integralAtRotor[lane] = TurbulenceIntegral.of(p[lane]);
            }
        }

        private double width(int lane, double distance) {
            return firstWidth[lane]
                    + scale[lane] * (TurbulenceIntegral.of(p[lane] + b[lane] * distance) - integralAtRotor[lane]);
        }
    }
}

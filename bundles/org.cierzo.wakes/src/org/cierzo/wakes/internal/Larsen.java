package org.cierzo.wakes.internal;

import org.cierzo.core.math.Power;
import org.cierzo.core.wake.RotorLanes;
import org.cierzo.core.wake.WakeBatch;
import org.cierzo.core.wake.WakeProfile;

/** Larsen (1988) to first order, with the calibration of 2009. The cube of the wake's radius grows evenly. */
public final class Larsen extends BatchWake {
    /** Above this, in still air, the wake would have to narrow to meet its calibrated radius. */
    private static final double GREATEST_THRUST = 0.95;

    private static final double CALIBRATED_AT_DIAMETERS = 9.6;
    private static final Power CUBE_ROOT = new Power(1.0 / 3);

    @Override
    WakeBatch batch(int lanes) {
        return new Batch(lanes);
    }

    private static final class Batch extends ScaledBatch {
        private final double[] load = new double[lanes];
        private final double[] firstCube = new double[lanes];
        private final double[] cubeGrowth = new double[lanes];
        private double widestFirstCube;
        private double fastestGrowth;

        Batch(int lanes) {
            super(WakeProfile.LARSEN, lanes);
        }

        @Override
        void prepare(RotorLanes source) {
            widestFirstCube = 0;
            fastestGrowth = 0;
            for (int lane = 0; lane < lanes; lane++) {
                double thrust = Math.min(source.thrustCoefficients()[lane], GREATEST_THRUST);
                double calibrated = 0.435449861
                        * Math.exp((0.797853685 * thrust - 0.124807893) * thrust + 0.136821858)
                        * (15.6298 * source.turbulences()[lane] + 1);
                double beta = expansion(thrust);
                load[lane] = 35.0 / 72 * thrust;
                firstCube[lane] = beta * Math.sqrt(beta) / 8;
                cubeGrowth[lane] = Math.max(0, calibrated * calibrated * calibrated - firstCube[lane])
                        * (1 / CALIBRATED_AT_DIAMETERS);
                widestFirstCube = Math.max(widestFirstCube, firstCube[lane]);
                fastestGrowth = Math.max(fastestGrowth, cubeGrowth[lane]);
            }
        }

        @Override
        double widest(double distance) {
            return CUBE_ROOT.of(widestFirstCube + fastestGrowth * distance);
        }

        @Override
        void section(double distance, int first, double[] centre, double[] widthM) {
            for (int lane = 0; lane < lanes; lane++) {
                double radius = CUBE_ROOT.of(firstCube[lane] + cubeGrowth[lane] * distance);
                double deficit = load[lane] / (radius * radius);
                centre[first + lane] = deficit < 1 ? deficit : 1;
                widthM[first + lane] = radius * diameterM;
            }
        }
    }
}

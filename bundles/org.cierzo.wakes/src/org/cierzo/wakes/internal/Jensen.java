package org.cierzo.wakes.internal;

import java.util.Optional;
import org.cierzo.core.Settings;
import org.cierzo.core.wake.Rotor;
import org.cierzo.core.wake.RotorLanes;
import org.cierzo.core.wake.WakeBatch;
import org.cierzo.core.wake.WakeModel;
import org.cierzo.core.wake.WakeProfile;

/** Jensen (1983) in the form of Katic et al. (1986): an even deficit in a cone that starts at the rotor's edge. */
public final class Jensen implements WakeModel {

    private final double growth;

    public Jensen(Settings settings) {
        growth = settings.number("wake.k");
    }

    @Override
    public double deficit(Rotor source, double downwindM, double radialM) {
        double radiusM = radiusM(source.diameterM(), downwindM);
        return radialM < radiusM ? atRotor(source.thrustCoefficient()) * dilution(source.diameterM(), radiusM) : 0;
    }

    @Override
    public double reachM(Rotor source, double downwindM) {
        return radiusM(source.diameterM(), downwindM);
    }

    @Override
    public Optional<WakeBatch> newBatch(int lanes) {
        return Optional.of(new Batch(lanes));
    }

    private double radiusM(double diameterM, double downwindM) {
        return diameterM / 2 + growth * downwindM;
    }

    /** Twice the axial induction. Momentum theory ends at a thrust of 1, where the wind is stopped. */
    private static double atRotor(double thrust) {
        return thrust < 1 ? 1 - Math.sqrt(1 - thrust) : 1;
    }

    private static double dilution(double diameterM, double wakeRadiusM) {
        double ratio = diameterM / 2 / wakeRadiusM;
        return ratio * ratio;
    }

    private final class Batch implements WakeBatch {

        private final double[] atRotor;
        private double diameterM;

        Batch(int lanes) {
            atRotor = new double[lanes];
        }

        @Override
        public WakeProfile profile() {
            return WakeProfile.TOP_HAT;
        }

        @Override
        public void start(RotorLanes source) {
            diameterM = source.diameterM();
            double[] thrust = source.thrustCoefficients();
            for (int lane = 0; lane < atRotor.length; lane++) {
                atRotor[lane] = atRotor(thrust[lane]);
            }
        }

        @Override
        public double widestM(double downwindM) {
            return radiusM(diameterM, downwindM);
        }

        @Override
        public void sections(double[] downwindM, int count, double[] centre, double[] widthM) {
            for (int row = 0; row < count; row++) {
                double radiusM = widestM(downwindM[row]);
                double dilution = dilution(diameterM, radiusM);
                for (int lane = 0; lane < atRotor.length; lane++) {
                    centre[row * atRotor.length + lane] = atRotor[lane] * dilution;
                    widthM[row * atRotor.length + lane] = radiusM;
                }
            }
        }
    }
}

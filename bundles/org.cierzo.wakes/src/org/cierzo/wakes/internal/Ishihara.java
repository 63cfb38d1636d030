package org.cierzo.wakes.internal;

import java.util.List;
import java.util.stream.Stream;
import org.cierzo.core.Settings;
import org.cierzo.core.math.Power;
import org.cierzo.core.wake.Rotor;
import org.cierzo.core.wake.RotorLanes;
import org.cierzo.core.wake.WakeBatch;
import org.cierzo.core.wake.WakeProfile;

/** Ishihara and Qian (2018): a Gaussian whose depth and width are fitted to thrust and turbulence. */
public final class Ishihara extends BatchWake {
    private static final Power TO_1_07 = new Power(1.07);
    private static final Power TO_0_6 = new Power(0.6);
    private static final Power TO_0_2 = new Power(0.2);
    private static final Power TO_0_17 = new Power(0.17);
    private static final Power TO_MINUS_0_7 = new Power(-0.7);

    /** The fit widens without limit as the thrust vanishes. A wake below this is scaled down in its place. */
    private static final double LEAST_THRUST = 0.01;

    private final boolean timesThrust;

    public Ishihara(Settings settings) {
        timesThrust = settings.text("wake.form").equals("romero");
    }

    @Override
    WakeBatch batch(int lanes) {
        return new Batch(lanes);
    }

    @Override
    public List<String> caveats(Rotor source) {
        return Stream.concat(
                        outside("a thrust coefficient", source.thrustCoefficient(), 0.37, 0.81),
                        outside("a turbulence", source.turbulence(), 0.035, 0.137))
                .toList();
    }

    /** a, b and c are the paper's. */
    private final class Batch extends ScaledBatch {
        private final double[] depth = new double[lanes];
        private final double[] firstWidth = new double[lanes];
        private final double[] growth = new double[lanes];
        private final double[] a = new double[lanes];
        private final double[] b = new double[lanes];
        private final double[] c = new double[lanes];
        private double widestFirst;
        private double fastestGrowth;

        Batch(int lanes) {
            super(WakeProfile.GAUSSIAN, lanes);
        }

        @Override
        void prepare(RotorLanes source) {
            widestFirst = 0;
            fastestGrowth = 0;
            for (int lane = 0; lane < lanes; lane++) {
                double given = source.thrustCoefficients()[lane];
                double thrust = given > 0 ? Math.max(given, LEAST_THRUST) : 1;
                double turbulence = source.turbulences()[lane];
                double quarter = 1 / Math.sqrt(Math.sqrt(thrust));
                double mixing = TO_0_2.of(turbulence);
                double spread = TO_0_17.of(turbulence);
                depth[lane] = (given < thrust ? given / thrust : 1) * (timesThrust ? given : 1);
                firstWidth[lane] = 0.23 * quarter * spread;
                growth[lane] = given > 0 ? 0.11 * TO_1_07.of(thrust) * mixing : 0;
                a[lane] = 0.93 * quarter * quarter * quarter * spread;
                b[lane] = 0.42 * TO_0_6.of(thrust) * mixing;
                c[lane] = 0.15 * quarter * TO_MINUS_0_7.of(turbulence);
                widestFirst = Math.max(widestFirst, firstWidth[lane]);
                fastestGrowth = Math.max(fastestGrowth, growth[lane]);
            }
        }

        @Override
        double widest(double distance) {
            return widestFirst + fastestGrowth * distance;
        }

        @Override
        void section(double distance, int first, double[] centre, double[] widthM) {
            double near = 1 / ((1 + distance) * (1 + distance));
            for (int lane = 0; lane < lanes; lane++) {
                double root = a[lane] + b[lane] * distance + c[lane] * near;
                double deficit = depth[lane] / (root * root);
                centre[first + lane] = deficit < 1 ? deficit : 1;
                widthM[first + lane] = (firstWidth[lane] + growth[lane] * distance) * diameterM;
            }
        }
    }
}

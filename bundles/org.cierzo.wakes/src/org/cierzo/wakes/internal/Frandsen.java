package org.cierzo.wakes.internal;

import java.util.List;
import org.cierzo.core.Settings;
import org.cierzo.core.math.Power;
import org.cierzo.core.wake.RotorLanes;
import org.cierzo.core.wake.WakeBatch;
import org.cierzo.core.wake.WakeProfile;

/** Frandsen et al. (2006): an even deficit that conserves momentum in a widening circle. */
public final class Frandsen extends BatchWake {
    private static final double GREATEST_THRUST = 0.999;
    private static final Power CUBE_ROOT = new Power(1.0 / 3);

    /** Under a constant alpha, the diameter to this power grows evenly. At 1, alpha follows from Jensen's decay. */
    private final int exponent;

    private final double growth;

    public Frandsen(Settings settings) {
        exponent = List.of("linear", "square-root", "cube-root").indexOf(settings.text("wake.expansion")) + 1;
        growth = exponent == 1 ? 2 * settings.number("wake.k") : settings.number("wake.alpha");
    }

    @Override
    WakeBatch batch(int lanes) {
        return new Batch(lanes);
    }

    private double diameter(double firstDiameter, double distance) {
        double square = firstDiameter * firstDiameter;
        return switch (exponent) {
            case 1 -> firstDiameter * (1 + growth * distance);
            case 2 -> Math.sqrt(square + growth * distance);
            default -> CUBE_ROOT.of(square * firstDiameter + growth * distance);
        };
    }

    private final class Batch extends ScaledBatch {
        private final double[] load = new double[lanes];
        private final double[] firstDiameter = new double[lanes];
        private double widestFirst;

        Batch(int lanes) {
            super(WakeProfile.TOP_HAT, lanes);
        }

        @Override
        void prepare(RotorLanes source) {
            widestFirst = 1;
            for (int lane = 0; lane < lanes; lane++) {
                double thrust = Math.min(source.thrustCoefficients()[lane], GREATEST_THRUST);
                load[lane] = 2 * thrust;
                firstDiameter[lane] = Math.sqrt(expansion(thrust));
                widestFirst = Math.max(widestFirst, firstDiameter[lane]);
            }
        }

        @Override
        double widest(double distance) {
            return diameter(widestFirst, distance) / 2;
        }

        @Override
        void section(double distance, int first, double[] centre, double[] widthM) {
            for (int lane = 0; lane < lanes; lane++) {
                double diameter = diameter(firstDiameter[lane], distance);
                centre[first + lane] = 0.5 * momentumDeficit(load[lane] / (diameter * diameter));
                widthM[first + lane] = diameter * (diameterM / 2);
            }
        }
    }
}

package org.cierzo.wakes.internal;

import org.cierzo.core.Settings;
import org.cierzo.core.wake.RotorLanes;
import org.cierzo.core.wake.WakeBatch;
import org.cierzo.core.wake.WakeProfile;

/**
 * An even deficit in a widening cone: Jensen (1983) in the form of Katic et al. (1986). Park2 and Modified Park are this
 * wake under other rules of overlap and superposition.
 */
public final class Jensen extends BatchWake {
    /** The expansion behind the rotor grows without limit towards a thrust of 1. */
    private static final double GREATEST_EXPANDING_THRUST = 0.95;

    private final Decay decay;
    private final boolean expanded;
    private final WakeProfile profile;

    public Jensen(Settings settings) {
        decay = Decay.of(settings);
        expanded = "expanded".equals(settings.values().get("wake.origin"));
        profile = switch (settings.values().getOrDefault("wake.overlap", "area")) {
            case "katic" -> WakeProfile.TOP_HAT_BY_ROOT;
            case "chord" -> WakeProfile.TOP_HAT_BY_CHORD;
            default -> WakeProfile.TOP_HAT;
        };
    }

    @Override
    WakeBatch batch(int lanes) {
        return new Batch(lanes);
    }

    private final class Batch extends ScaledBatch {
        private final double[] firstDeficit = new double[lanes];
        private final double[] firstRadius = new double[lanes];
        private double widestFirst = 0.5;
        private double growth;

        Batch(int lanes) {
            super(profile, lanes);
        }

        @Override
        void prepare(RotorLanes source) {
            double[] thrust = source.thrustCoefficients();
            growth = decay.behind(source);
            for (int lane = 0; lane < lanes; lane++) {
                // Twice the axial induction. Momentum theory ends at a thrust of 1, where the wind is stopped.
                firstDeficit[lane] = thrust[lane] < 1 ? 1 - Math.sqrt(1 - thrust[lane]) : 1;
            }
            widestFirst = 0.5;
            for (int lane = 0; lane < lanes && expanded; lane++) {
                firstRadius[lane] = 0.5 * Math.sqrt(expansion(Math.min(thrust[lane], GREATEST_EXPANDING_THRUST)));
                widestFirst = Math.max(widestFirst, firstRadius[lane]);
            }
        }

        @Override
        double widest(double distance) {
            return widestFirst + growth * distance;
        }

        @Override
        void section(double distance, int first, double[] centre, double[] widthM) {
            double radius = widest(distance);
            double ratio = widestFirst / radius;
            for (int lane = 0; lane < lanes; lane++) {
                if (expanded) {
                    radius = firstRadius[lane] + growth * distance;
                    ratio = firstRadius[lane] / radius;
                }
                centre[first + lane] = firstDeficit[lane] * (ratio * ratio);
                widthM[first + lane] = radius * diameterM;
            }
        }
    }
}

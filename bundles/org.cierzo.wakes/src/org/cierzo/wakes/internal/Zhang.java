package org.cierzo.wakes.internal;

import org.cierzo.core.Settings;
import org.cierzo.core.math.AddedTurbulence;
import org.cierzo.core.text.Text;
import org.cierzo.core.wake.RotorLanes;
import org.cierzo.core.wake.WakeBatch;
import org.cierzo.core.wake.WakeProfile;

/** Zhang, Huang and Sun (2020): a cosine profile that conserves momentum, and widens with the wake's own turbulence. */
public final class Zhang extends BatchWake {
    /** From the integrals of the profile and of its square. */
    private static final double H = 3 * Math.PI * Math.PI - 16;

    private static final double G = (Math.PI * Math.PI - 4) / H;

    private final Decay decay;
    private final AddedTurbulence added;

    public Zhang(Settings settings) {
        decay = Decay.of(settings);
        added = Text.constant(AddedTurbulence.class, settings.text("wake.mixing"));
    }

    @Override
    WakeBatch batch(int lanes) {
        return new Batch(lanes);
    }

    private final class Batch extends ScaledBatch {
        private final double[] load = new double[lanes];

        /** The square of the added turbulence over the ambient, one diameter downwind. */
        private final double[] mixing = new double[lanes];

        private double mostMixing;
        private double growth;
        private double ambient;
        private double perAmbient;

        Batch(int lanes) {
            super(WakeProfile.COSINE, lanes);
        }

        @Override
        void prepare(RotorLanes source) {
            growth = decay.behind(source);
            mostMixing = 0;
            for (int lane = 0; lane < lanes; lane++) {
                double thrust = source.thrustCoefficients()[lane];
                if (source.turbulences()[lane] != ambient) {
                    ambient = source.turbulences()[lane];
                    perAmbient = added.ofAmbient(ambient) / ambient;
                }
                double ratio = added.ofThrust(thrust) * perAmbient;
                load[lane] = Math.PI * Math.PI / (4 * H * G * G) * thrust;
                mixing[lane] = ratio * ratio;
                mostMixing = Math.max(mostMixing, mixing[lane]);
            }
        }

        @Override
        double widest(double distance) {
            return radius(mostMixing, distance, added.decay(distance));
        }

        @Override
        void section(double distance, int first, double[] centre, double[] widthM) {
            double fading = added.decay(distance);
            for (int lane = 0; lane < lanes; lane++) {
                double radius = radius(mixing[lane], distance, fading);
                centre[first + lane] = 2 * G * momentumDeficit(load[lane] / (radius * radius));
                widthM[first + lane] = radius * diameterM;
            }
        }

        private double radius(double laneMixing, double distance, double fading) {
            return 0.5 + growth * distance * Math.sqrt(1 + laneMixing * (fading * fading));
        }
    }
}

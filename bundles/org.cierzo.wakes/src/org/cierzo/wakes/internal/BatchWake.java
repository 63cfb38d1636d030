package org.cierzo.wakes.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.text.Text;
import org.cierzo.core.wake.Rotor;
import org.cierzo.core.wake.RotorLanes;
import org.cierzo.core.wake.WakeBatch;
import org.cierzo.core.wake.WakeModel;
import org.cierzo.core.wake.WakeProfile;

/** A model that is written once, in its batch form. Its point form is a batch of one rotor. */
abstract class BatchWake implements WakeModel {
    private static final int LANES = 8;
    private static final double GAUSSIAN_REACH_SIGMAS = 6;

    private record OneRotor(
            double diameterM, double hubHeightM, double roughnessM, double[] thrustCoefficients, double[] turbulences)
            implements RotorLanes {}

    abstract WakeBatch batch(int lanes);

    @Override
    public final Optional<WakeBatch> newBatch(int lanes) {
        return Optional.of(batch(lanes));
    }

    @Override
    public final double deficit(Rotor source, double downwindM, double radialM) {
        WakeBatch batch = started(source);
        double[] centre = new double[LANES];
        double[] widthM = new double[LANES];
        batch.sections(new double[] {downwindM}, 1, centre, widthM);
        return centre[0] * batch.profile().at(radialM / widthM[0]);
    }

    @Override
    public final double reachM(Rotor source, double downwindM) {
        WakeBatch batch = started(source);
        return batch.widestM(downwindM) * (batch.profile() == WakeProfile.GAUSSIAN ? GAUSSIAN_REACH_SIGMAS : 1);
    }

    /** A caveat if a quantity lies outside the range that a model was fitted for. */
    static Stream<String> outside(String quantity, double value, double least, double greatest) {
        return value >= least && value <= greatest
                ? Stream.empty()
                : Stream.of("holds for " + quantity + " of " + Text.plain(least) + " to " + Text.plain(greatest)
                        + ", not " + Text.rounded(value, 3));
    }

    /** The wake's area just behind the rotor, over the rotor's: beta. The thrust must be below 1. */
    static double expansion(double thrust) {
        double root = Math.sqrt(1 - thrust);
        return (1 + root) / (2 * root);
    }

    /** 1 - sqrt(1 - load), as balances of momentum give it. Close behind a rotor they have no solution; then 1. */
    static double momentumDeficit(double load) {
        return load < 1 ? 1 - Math.sqrt(1 - load) : 1;
    }

    private WakeBatch started(Rotor source) {
        OneRotor rotor = new OneRotor(
                source.diameterM(), source.hubHeightM(), source.roughnessM(), new double[LANES], new double[LANES]);
        Arrays.fill(rotor.thrustCoefficients(), source.thrustCoefficient());
        Arrays.fill(rotor.turbulences(), source.turbulence());
        WakeBatch batch = batch(LANES);
        batch.start(rotor);
        return batch;
    }
}

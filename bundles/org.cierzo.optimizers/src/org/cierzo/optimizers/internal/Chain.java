package org.cierzo.optimizers.internal;

import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.cierzo.core.park.Position;
import org.cierzo.core.search.Mover;
import org.cierzo.core.search.Placement;

/** One layout under the Metropolis rule, with its own random numbers. */
final class Chain {

    /** Lifting and dropping cost about as much as two tries, so each lift serves several. */
    private static final int TRIES_PER_LIFT = 12;

    /** The best places are often on the edge, which a draw by area never hits. */
    private static final double EDGE_SHARE_OF_JUMPS = 0.3;

    private static final double LONGEST_STEP_PITCHES = 0.6;
    /** Step lengths are log-uniform over this ratio. */
    private static final double LOG_STEP_RANGE = StrictMath.log(100);

    private final Placement placement;
    private final RandomGenerator random;
    private final double jumpShare;
    private Mover mover;
    private double estimate;

    Chain(Placement placement, Mover mover, RandomGenerator random, double jumpShare) {
        this.placement = placement;
        this.mover = mover;
        this.random = random;
        this.jumpShare = jumpShare;
        estimate = mover.estimate();
    }

    double estimate() {
        return estimate;
    }

    double[] candidate() {
        return mover.candidate();
    }

    void become(Chain other) {
        mover = other.mover.copy();
        estimate = other.estimate;
    }

    /**
     * Tries so many moves, or fewer if told to stop, and returns their number.
     *
     * @param stepScale shortens the steps, from 1 down, for the quench
     */
    long walk(long tries, double temperature, double stepScale, BooleanSupplier stop) {
        double longestStepM = LONGEST_STEP_PITCHES * placement.pitchM() * stepScale;
        long done = 0;
        while (done < tries && !stop.getAsBoolean()) {
            Position here = mover.lift(random.nextInt(placement.items()));
            double worth = mover.worthAt(here);
            for (int i = 0; i < TRIES_PER_LIFT && done < tries; i++, done++) {
                Position there = propose(here, longestStepM);
                double worthThere = mover.worthAt(there);
                if (worthThere > worth - temperature * random.nextExponential()) {
                    here = there;
                    worth = worthThere;
                }
            }
            mover.drop(here);
        }
        estimate = mover.estimate();
        return done;
    }

    private Position propose(Position from, double longestStepM) {
        if (random.nextDouble() < jumpShare) {
            return random.nextDouble() < EDGE_SHARE_OF_JUMPS
                    ? placement.randomEdgePoint(random)
                    : placement.randomPoint(random);
        }
        // A step much shorter than a cell would end where it began.
        double stepM = Math.max(
                placement.cellM().orElse(0), longestStepM * StrictMath.exp(-LOG_STEP_RANGE * random.nextDouble()));
        return placement.nearestAllowed(
                new Position(from.x() + stepM * random.nextGaussian(), from.y() + stepM * random.nextGaussian()));
    }
}

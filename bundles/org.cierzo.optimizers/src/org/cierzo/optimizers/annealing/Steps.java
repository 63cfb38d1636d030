package org.cierzo.optimizers.annealing;

import java.util.random.RandomGenerator;
import org.cierzo.core.park.Position;
import org.cierzo.core.search.ItemGround;

/** Proposes where an item goes next. */
record Steps(ItemGround ground, double jumpShare) {
    /** The best places are often on the edge, which a draw by area never hits. */
    private static final double EDGE_SHARE_OF_JUMPS = 0.3;

    private static final double LONGEST_STEP_PITCHES = 0.6;

    /** Step lengths are log-uniform over this ratio. */
    private static final double LOG_STEP_RANGE = StrictMath.log(100);

    Position from(Position from, double stepScale, RandomGenerator random) {
        if (random.nextDouble() < jumpShare) {
            return jump(random);
        }
        // A step much shorter than a cell would end where it began.
        double longestM = LONGEST_STEP_PITCHES * ground.pitchM() * stepScale;
        double stepM =
                Math.max(ground.cellM().orElse(0), longestM * StrictMath.exp(-LOG_STEP_RANGE * random.nextDouble()));
        return ground.nearestAllowed(
                new Position(from.x() + stepM * random.nextGaussian(), from.y() + stepM * random.nextGaussian()));
    }

    Position jump(RandomGenerator random) {
        return random.nextDouble() < EDGE_SHARE_OF_JUMPS ? ground.randomEdgePoint(random) : ground.randomPoint(random);
    }
}

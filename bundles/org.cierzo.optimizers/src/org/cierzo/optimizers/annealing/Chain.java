package org.cierzo.optimizers.annealing;

import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.cierzo.core.park.Position;
import org.cierzo.core.search.Mover;
import org.cierzo.core.search.Placement;

/** Walks a layout of a fixed number of items. */
public final class Chain implements Walker<Chain> {

    /** Lifting and dropping cost about as much as two tries, so each lift serves several. */
    static final int TRIES_PER_LIFT = 12;

    private final Placement placement;
    private final RandomGenerator random;
    private final Steps steps;
    private Mover mover;
    private double estimate;

    public Chain(Placement placement, Mover mover, RandomGenerator random, double jumpShare) {
        this.placement = placement;
        this.mover = mover;
        this.random = random;
        steps = new Steps(placement, jumpShare);
        estimate = mover.estimate();
    }

    @Override
    public double estimate() {
        return estimate;
    }

    @Override
    public double[] candidate() {
        return mover.candidate();
    }

    @Override
    public void become(Chain other) {
        mover = other.mover.copy();
        estimate = other.estimate;
    }

    @Override
    public long walk(long tries, double temperature, double stepScale, BooleanSupplier stop) {

        long done = 0;
        while (done < tries && !stop.getAsBoolean()) {
            Position here = mover.lift(random.nextInt(placement.items()));
            double worth = mover.worthAt(here);
            for (int i = 0; i < TRIES_PER_LIFT && done < tries; i++, done++) {
                Position there = steps.from(here, stepScale, random);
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
}

package org.cierzo.core.wake;

import java.util.List;
import java.util.Optional;

/**
 * The wake of one rotor, contributed to {@code org.cierzo.core.wakeModels}. Combining wakes, averaging over the rotor
 * and mirroring in the ground belong to the solver. One instance serves many threads.
 */
public interface WakeModel {

    /**
     * Returns the share of the wind speed that is lost at a point; the solver keeps it within 0 and 1.
     *
     * @param source a rotor whose thrust is above zero; valid during this call only
     * @param downwindM above zero
     * @param radialM distance from the wake's axis
     */
    double deficit(Rotor source, double downwindM, double radialM);

    /**
     * Returns a distance from the axis beyond which the deficit is negligible, so that the solver can skip most pairs
     * of turbines. It must not shrink downwind.
     */
    default double reachM(Rotor source, double downwindM) {
        return Double.POSITIVE_INFINITY;
    }

    /**
     * Returns the same model in a form that works on many wind speeds at once, for one thread. It is faster, and its
     * rotor means are exact.
     *
     * @param lanes the number of speeds, a multiple of 8
     */
    default Optional<WakeBatch> newBatch(int lanes) {
        return Optional.empty();
    }

    /** Returns the distance up to which the model has no solution for a rotor. Users are warned of closer turbines. */
    default double nearWakeM(Rotor source) {
        return 0;
    }

    /** Says how a rotor lies outside the range that the model was made for, worded to follow the model's name. */
    default List<String> caveats(Rotor source) {
        return List.of();
    }
}

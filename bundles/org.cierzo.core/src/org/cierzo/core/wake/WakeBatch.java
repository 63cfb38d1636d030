package org.cierzo.core.wake;

/** A self-similar wake at many wind speeds: a depth and a width at each distance, and one shape across. */
public interface WakeBatch {

    WakeProfile profile();

    /** Takes the next source. Whatever depends on the source alone is worked out here. */
    void start(RotorLanes source);

    /** Returns the greatest width in any lane, or a little more. It must not shrink downwind. */
    double widestM(double downwindM);

    /**
     * Describes the wake at {@code count} distances. The values for distance {@code i} and a lane go to index
     * {@code i * lanes + lane}.
     *
     * @param centre receives the share of the speed that is lost on the axis, from 0 to 1; 0 in a lane without thrust
     * @param widthM receives the width that the profile names, above zero in every lane
     */
    void sections(double[] downwindM, int count, double[] centre, double[] widthM);
}

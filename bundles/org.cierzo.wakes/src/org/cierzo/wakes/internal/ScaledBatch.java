package org.cierzo.wakes.internal;

import org.cierzo.core.wake.RotorLanes;
import org.cierzo.core.wake.WakeBatch;
import org.cierzo.core.wake.WakeProfile;

/** A batch that is worked out in rotor diameters, one distance at a time. */
abstract class ScaledBatch implements WakeBatch {
    final int lanes;
    double diameterM;

    private final WakeProfile profile;

    ScaledBatch(WakeProfile profile, int lanes) {
        this.profile = profile;
        this.lanes = lanes;
    }

    abstract void prepare(RotorLanes source);

    /** In diameters. */
    abstract double widest(double distance);

    /** Writes each lane's deficit on the axis, and its width in metres, from an index on. */
    abstract void section(double distance, int first, double[] centre, double[] widthM);

    @Override
    public final WakeProfile profile() {
        return profile;
    }

    @Override
    public final void start(RotorLanes source) {
        diameterM = source.diameterM();
        prepare(source);
    }

    @Override
    public final double widestM(double downwindM) {
        return diameterM * widest(downwindM / diameterM);
    }

    @Override
    public final void sections(double[] downwindM, int count, double[] centre, double[] widthM) {
        for (int row = 0; row < count; row++) {
            // A turbine's image in the ground follows it at the same distance.
            if (row > 0 && downwindM[row] == downwindM[row - 1]) {
                System.arraycopy(centre, (row - 1) * lanes, centre, row * lanes, lanes);
                System.arraycopy(widthM, (row - 1) * lanes, widthM, row * lanes, lanes);
            } else {
                section(downwindM[row] / diameterM, row * lanes, centre, widthM);
            }
        }
    }
}

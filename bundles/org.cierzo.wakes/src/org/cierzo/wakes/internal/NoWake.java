package org.cierzo.wakes.internal;

import org.cierzo.core.wake.Rotor;
import org.cierzo.core.wake.WakeModel;

/** Every turbine stands in the free wind. */
public final class NoWake implements WakeModel {

    @Override
    public double deficit(Rotor source, double downwindM, double radialM) {
        return 0;
    }

    @Override
    public double reachM(Rotor source, double downwindM) {
        return 0;
    }
}

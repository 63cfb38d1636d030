package org.cierzo.network.electrical;

import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.CableData;
import org.cierzo.network.catalogue.Level;

/**
 * An MV cable or an HV link whose ends are still there.
 *
 * @param feeder whether it ends at a substation
 * @param stale whether an end has moved since it was laid
 */
public record Branch(
        CableData cable, Level level, String fromName, String toName, boolean feeder, Wiring.Load load, boolean stale) {
    public double lengthM() {
        return Plane.lengthM(cable.path());
    }
}

package org.cierzo.energy;

import java.util.List;
import org.cierzo.core.park.Position;

/** The wind anywhere in a farm, for one direction and free speed. Several threads may share it. */
public interface FlowField {
    /** The speeds at places, all at one height above the ground. */
    double[] speedsMs(List<Position> places, double heightM);

    /**
     * The ring within which one turbine's wake, on its own and at its hub height, takes at least a share of the speed.
     * It is empty if the wake is nowhere as deep.
     */
    List<Position> outline(int turbine, double deficit);
}

package org.cierzo.energy.solver;

import java.util.List;
import org.cierzo.core.park.Position;

/** The wakes anywhere in a farm, for one direction and free speed. Several threads may share it. */
public interface FlowField {
    /** The share of the free speed that is left at places, all at one height above the ground. */
    double[] keptShares(List<Position> places, double heightM);

    /** The wind speed that reaches each turbine. */
    double[] turbineSpeedsMs();

    /** The share of its free speed that each turbine loses. */
    double[] turbineDeficits();

    /**
     * The ring within which one turbine's wake, on its own and at its hub height, takes at least a share of the speed.
     * It is empty if the wake is nowhere as deep.
     */
    List<Position> outline(int turbine, double deficit);
}

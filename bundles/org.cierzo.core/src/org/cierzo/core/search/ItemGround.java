package org.cierzo.core.search;

import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.cierzo.core.park.Position;

/**
 * The ground on which a problem's items stand. Several threads may share it.
 *
 * @noimplement
 */
public interface ItemGround {
    /** The number of items that can move. */
    int items();

    /** The side of the square of ground that each item has on average. */
    double pitchM();

    /** Present if the allowed ground is just the nodes of a square grid, this far apart. */
    OptionalDouble cellM();

    /** A point of the allowed ground, uniform by area. */
    Position randomPoint(RandomGenerator random);

    /** A point on the edge of the allowed ground, uniform by length. */
    Position randomEdgePoint(RandomGenerator random);

    /** The point itself if it is allowed, or else the nearest that is. */
    Position nearestAllowed(Position point);
}

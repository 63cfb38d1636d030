package org.cierzo.design.layout;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.cierzo.core.park.Position;

/** Where a search may put its items: anywhere on the allowed ground, or on cells. Several threads may share it. */
public interface Places {
    Position random(RandomGenerator random);

    Position randomOnEdge(RandomGenerator random);

    Position nearest(Position place);

    OptionalDouble cellM();

    /**
     * Returns a valid place for each wanted one, in order; empty if none was found.
     *
     * @param persistent whether a crowded site may take seconds
     */
    Optional<List<Position>> pack(List<Position> wanted, RandomGenerator random, boolean persistent);

    /** No more items than this can fit. */
    long room();
}

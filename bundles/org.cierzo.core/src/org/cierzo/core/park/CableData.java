package org.cierzo.core.park;

import java.util.List;

/**
 * An MV cable, from a turbine towards a substation.
 *
 * @param path with both its ends, as they stood when it was laid
 * @noinstantiate
 */
public record CableData(String fromId, String toId, List<Position> path) {

    public CableData {
        path = List.copyOf(path);
    }
}

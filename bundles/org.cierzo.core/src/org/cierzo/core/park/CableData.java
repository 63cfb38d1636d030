package org.cierzo.core.park;

import java.util.List;
import java.util.Optional;

/**
 * An MV cable from a turbine towards a substation, or an HV link from a substation to a line.
 *
 * @param path with both its ends, as they stood when it was laid
 * @param locked a search keeps it as it is
 * @param conductor the name of one in the catalogue, if the user has chosen it
 * @noinstantiate
 */
public record CableData(
        String id, String fromId, String toId, List<Position> path, boolean locked, Optional<String> conductor) {
    public CableData {
        path = List.copyOf(path);
    }
}

package org.cierzo.io.internal.merge;

import java.util.List;
import java.util.Map;
import org.cierzo.core.collect.Lists;
import org.cierzo.model.Turbine;

/**
 * What an import did to a park's turbines. The new ones are in the park already.
 *
 * @param moved the park's own objects, which an update has placed anew
 * @param gone those that the new ones replace
 * @param predecessors for a new turbine, the gone one of its name or place
 */
record Arrivals(List<Turbine> added, List<Turbine> moved, List<Turbine> gone, Map<Turbine, Turbine> predecessors) {
    List<Turbine> imported() {
        return Lists.concat(added, moved);
    }

    /** Whether the import is about neighbours alone, so that a type in it is theirs. */
    boolean areNeighbours() {
        return !imported().isEmpty() && imported().stream().allMatch(Turbine::isNeighbour);
    }
}

package org.cierzo.network.cables;

import java.util.List;
import java.util.Optional;
import org.cierzo.core.park.CableData;
import org.cierzo.core.park.Position;

/**
 * A way for a cable, from a turbine to a later node.
 *
 * @param groundM its length, weighted by the ground
 * @param lock the user's cable, if it must be kept
 */
public record Link(int from, int to, List<Position> path, double lengthM, double groundM, Optional<CableData> lock) {}

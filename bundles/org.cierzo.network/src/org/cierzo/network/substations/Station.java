package org.cierzo.network.substations;

import java.util.List;
import org.cierzo.core.park.Position;

/**
 * A substation of a plan.
 *
 * @param line the index of its HV line, or -1
 * @param link the path to that line
 */
public record Station(Position place, boolean movable, int line, List<Position> link) {}

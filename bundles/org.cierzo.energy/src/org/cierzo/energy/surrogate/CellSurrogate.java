package org.cierzo.energy.surrogate;

import java.util.List;
import org.cierzo.core.park.Position;

/** A surrogate for whole layouts whose turbines all stand on the nodes of one square grid. */
public interface CellSurrogate {
    /** Without the neighbours' energy. Each turbine has a position, and the column and row of that. */
    double totalMwh(List<Position> positions, int[] columns, int[] rows);
}

package org.cierzo.design.layout;

import java.util.List;
import org.cierzo.core.concurrent.ScoredProblem;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;

/**
 * Where to put a park's turbines, as the host of a search sees it. Optimisers score only
 * through a run, which keeps the budget and the best.
 */
public interface LayoutProblem extends ScoredProblem {

    /** Where every turbine stands under a valid candidate. */
    List<Position> layout(double[] candidate);

    /** The park with the turbines of a valid candidate. */
    ParkSnapshot design(double[] candidate);
}

package org.cierzo.core.cost;

import java.util.List;
import org.cierzo.core.park.ParkSnapshot;

/** Prices a part of a park, contributed to {@code org.cierzo.core.costEvaluators}. One instance serves many threads. */
public interface CostEvaluator {

    /** Returns the items that this evaluator can price; none if the park lacks the prices. */
    List<CostItem> price(ParkSnapshot park);
}

package org.cierzo.core.cost;

import java.util.List;

/**
 * Prices a part of a park, contributed to {@code org.cierzo.core.costEvaluators}. One instance serves many threads, and a
 * search calls it for every move that it tries, so it should take microseconds.
 */
public interface CostEvaluator {
    /**
     * Returns the items that this evaluator can price; none if the park lacks the prices. An item replaces any earlier one of
     * its name, but a built-in one never replaces a plug-in's.
     */
    List<CostItem> price(CostBasis basis);
}

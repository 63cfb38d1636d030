package org.cierzo.costs.internal;

import java.util.ArrayList;
import java.util.List;
import org.cierzo.core.cost.CostBasis;
import org.cierzo.core.cost.CostEvaluator;
import org.cierzo.core.cost.CostItem;

/** An evaluator whose items mean nothing until the turbines have a price. It leaves out those that are zero. */
interface AddedCosts extends CostEvaluator {
    List<CostItem> items(CostBasis basis);

    @Override
    default List<CostItem> price(CostBasis basis) {
        List<CostItem> items = new ArrayList<>(CostItem.pricesTurbines(basis.earlier()) ? items(basis) : List.of());
        items.removeIf(item -> item.amount() == 0);
        return items;
    }
}

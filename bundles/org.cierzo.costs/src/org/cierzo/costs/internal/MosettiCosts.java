package org.cierzo.costs.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.cierzo.core.Settings;
import org.cierzo.core.cost.CostBasis;
import org.cierzo.core.cost.CostEvaluator;
import org.cierzo.core.cost.CostItem;

/** The benchmark cost of Mosetti and others (1994), in which a third of each turbine's price vanishes in a large order. */
public final class MosettiCosts implements CostEvaluator {
    private final OptionalDouble unitPrice;

    public MosettiCosts(Settings settings) {
        unitPrice = settings.optionalNumber("cost.mosetti");
    }

    @Override
    public List<CostItem> price(CostBasis basis) {
        double count = basis.turbines().size();
        return unitPrice.isEmpty()
                ? List.of()
                : List.of(new CostItem(
                        CostItem.TURBINES,
                        unitPrice.getAsDouble() * count * (2 + StrictMath.exp(-0.00174 * count * count)) / 3));
    }
}

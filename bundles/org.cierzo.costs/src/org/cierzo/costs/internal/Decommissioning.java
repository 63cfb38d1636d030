package org.cierzo.costs.internal;

import java.util.List;
import org.cierzo.core.Settings;
import org.cierzo.core.cost.CostBasis;
import org.cierzo.core.cost.CostItem;

/** Taking the park down, paid at the end of its life or, as Falces (2015) has it, at the start. */
public final class Decommissioning implements AddedCosts {
    private final double share;
    private final CostItem.Due due;

    public Decommissioning(Settings settings) {
        share = settings.number("cost.decommissioning") / 100;
        due = settings.text("cost.decommissioning-at").equals("start") ? CostItem.Due.AT_START : CostItem.Due.AT_END;
    }

    @Override
    public List<CostItem> items(CostBasis basis) {
        return List.of(new CostItem("Decommissioning", share * basis.investment(), due));
    }
}

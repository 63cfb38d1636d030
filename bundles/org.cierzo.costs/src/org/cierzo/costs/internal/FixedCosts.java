package org.cierzo.costs.internal;

import java.util.List;
import org.cierzo.core.Settings;
import org.cierzo.core.cost.CostBasis;
import org.cierzo.core.cost.CostItem;

/** The parts of the investment that do not depend on where the turbines stand (Falces 2015, equation 5.62). */
public final class FixedCosts implements AddedCosts {
    private final double engineering;
    private final double masts;
    private final double safety;
    private final double otherPerKw;

    public FixedCosts(Settings settings) {
        engineering = settings.number("cost.engineering");
        masts = settings.number("cost.masts");
        safety = settings.number("cost.safety");
        otherPerKw = settings.number("cost.other-per-kw");
    }

    @Override
    public List<CostItem> items(CostBasis basis) {
        return List.of(
                new CostItem("Engineering and permits", engineering),
                new CostItem("Met masts", masts),
                new CostItem("Health and safety", safety),
                new CostItem("Other investment", otherPerKw * basis.ratedPowerKw()));
    }
}

package org.cierzo.costs.internal;

import java.util.List;
import org.cierzo.core.Settings;
import org.cierzo.core.cost.CostBasis;
import org.cierzo.core.cost.CostItem;

/** What is paid each year. */
public final class OperatingCosts implements AddedCosts {
    private final double fixed;
    private final double perKw;
    private final double perMwh;
    private final double insuranceShare;
    private final double leaseShare;

    public OperatingCosts(Settings settings) {
        fixed = settings.number("cost.operation");
        perKw = settings.number("cost.operation-per-kw");
        perMwh = settings.number("cost.operation-per-mwh");
        insuranceShare = settings.number("cost.insurance") / 100;
        leaseShare = settings.number("cost.lease") / 100;
    }

    @Override
    public List<CostItem> items(CostBasis basis) {
        return List.of(
                new CostItem(
                        "Operation",
                        fixed + perKw * basis.ratedPowerKw() + perMwh * basis.netAepMwh(),
                        CostItem.Due.YEARLY),
                new CostItem("Insurance", insuranceShare * basis.investment(), CostItem.Due.YEARLY),
                new CostItem("Land lease", leaseShare * basis.revenue(), CostItem.Due.YEARLY));
    }
}

package com.example.sample;

import java.util.List;
import org.cierzo.core.Settings;
import org.cierzo.core.cost.CostBasis;
import org.cierzo.core.cost.CostEvaluator;
import org.cierzo.core.cost.CostItem;

/** Rent for the land, by the energy that is made on it. Every park is priced by every evaluator, so this one waits to be set. */
public record Lease(Settings settings) implements CostEvaluator {
    @Override
    public List<CostItem> price(CostBasis basis) {
        return settings.optionalNumber("sample.lease").stream()
                .mapToObj(perMwh -> new CostItem("Land lease", perMwh * basis.netAepMwh(), CostItem.Due.YEARLY))
                .toList();
    }
}

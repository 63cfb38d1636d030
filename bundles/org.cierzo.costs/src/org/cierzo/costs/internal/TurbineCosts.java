package org.cierzo.costs.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.cierzo.core.Settings;
import org.cierzo.core.cost.CostBasis;
import org.cierzo.core.cost.CostEvaluator;
import org.cierzo.core.cost.CostItem;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.park.TurbineTypeData;

/** Prices the park's own machines and towers. */
public final class TurbineCosts implements CostEvaluator {

    private final OptionalDouble pricePerKw;

    public TurbineCosts(Settings settings) {
        pricePerKw = settings.optionalNumber("cost.turbine-per-kw");
    }

    /** Returns nothing unless every turbine has a price: a partial sum would pass for the whole. */
    @Override
    public List<CostItem> price(CostBasis basis) {
        double turbineModels = 0;
        double towers = 0;
        for (TurbineData turbine : basis.turbines()) {
            TurbineTypeData type = turbine.type().orElseThrow();
            if (type.price().isEmpty() && pricePerKw.isEmpty()) {
                return List.of();
            }
            turbineModels += type.price().orElseGet(() -> pricePerKw.getAsDouble() * type.ratedPowerKw());
            towers += type.towerPricePerM() * turbine.hubHeightM();
        }
        List<CostItem> items = new ArrayList<>(List.of(new CostItem(CostItem.TURBINES, turbineModels)));
        if (towers > 0) {
            items.add(new CostItem("Towers", towers));
        }
        return items;
    }
}

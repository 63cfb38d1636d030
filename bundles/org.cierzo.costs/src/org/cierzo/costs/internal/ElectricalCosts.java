package org.cierzo.costs.internal;

import java.util.List;
import org.cierzo.core.cost.CostBasis;
import org.cierzo.core.cost.CostItem;

/** The investment in the network. Its losses are no cost, since they come off the energy. */
public final class ElectricalCosts implements AddedCosts {
    @Override
    public List<CostItem> items(CostBasis basis) {
        return basis.electrical()
                .map(network -> List.of(
                        new CostItem("MV cables", network.cablesCost()),
                        new CostItem("Substations", network.substationsCost()),
                        new CostItem("HV links", network.linksCost())))
                .orElse(List.of());
    }
}

package org.cierzo.costs.internal;

import java.util.List;
import org.cierzo.core.cost.CostBasis;
import org.cierzo.core.cost.CostItem;

/** The tracks, and the haulage to the main roads. */
public final class RoadCosts implements AddedCosts {
    @Override
    public List<CostItem> items(CostBasis basis) {
        return basis.tracks()
                .map(tracks -> List.of(
                        new CostItem(CostItem.TRACKS, tracks.cost()), new CostItem(CostItem.HAULAGE, tracks.haulage())))
                .orElse(List.of());
    }
}

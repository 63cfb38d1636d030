package org.cierzo.core.cost;

import java.util.List;
import java.util.Optional;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.TurbineData;

/**
 * What is priced. Within a search the figures may be estimates, and the park then has no cables or tracks.
 *
 * @param turbines the park's own, each with a type
 * @param revenue of the first year
 * @param electrical absent if there is no network
 * @param tracks absent if there are none
 * @param earlier the items of the evaluators that have been asked already
 * @noinstantiate
 */
public record CostBasis(
        ParkSnapshot park,
        List<TurbineData> turbines,
        double netAepMwh,
        double revenue,
        Optional<Electrical> electrical,
        Optional<Tracks> tracks,
        List<CostItem> earlier) {
    /**
     * The investment in a network, by the park's catalogues.
     *
     * @noinstantiate
     */
    public record Electrical(
            double cablesM, double cablesCost, double substationsCost, double linksM, double linksCost) {}

    /**
     * The new roads, by the park's prices.
     *
     * @param haulage of all turbines to their main roads
     * @noinstantiate
     */
    public record Tracks(double lengthM, double cost, double haulage) {}

    /** Among the earlier items. */
    public double investment() {
        return CostItem.total(earlier, CostItem.Due.AT_START);
    }

    public double ratedPowerKw() {
        double kw = 0;
        for (TurbineData turbine : turbines) {
            kw += turbine.ratedPowerKw();
        }
        return kw;
    }
}

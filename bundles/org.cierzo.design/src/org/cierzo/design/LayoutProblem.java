package org.cierzo.design;

import java.util.List;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.support.ScoredProblem;
import org.cierzo.core.support.Workers;
import org.cierzo.design.internal.BalanceOfPlantProblem;
import org.cierzo.design.internal.FleetProblem;
import org.cierzo.design.internal.LayoutSite;

/**
 * Where to put a park's turbines, as the host of a search sees it. Optimisers score only
 * through a run, which keeps the budget and the best.
 */
public interface LayoutProblem extends ScoredProblem {
    /**
     * Repairs the park's layout if it breaks a rule.
     *
     * @throws org.cierzo.core.InputException with the reason, if no valid layout can be had
     */
    static LayoutProblem of(ParkSnapshot park, Objective objective, long seed, Catalog catalog, Workers workers) {
        if (objective.isMoney()) {
            return catalog.parkSettings(park.settings()).text(Keys.MODE).equals("network")
                    ? new BalanceOfPlantProblem(park, objective, catalog, workers)
                    : FleetProblem.of(park, objective, seed, catalog, workers);
        }
        return new LayoutSite(park, objective, catalog, workers).problem(seed);
    }

    /** Where every turbine stands under a valid candidate. */
    List<Position> layout(double[] candidate);

    /** The park with the turbines of a valid candidate. */
    ParkSnapshot design(double[] candidate);
}

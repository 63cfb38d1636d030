package org.cierzo.design;

import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.design.layout.LayoutProblem;
import org.cierzo.design.layout.LayoutSite;
import org.cierzo.design.value.BalanceOfPlantProblem;
import org.cierzo.design.value.FleetProblem;
import org.cierzo.design.value.SearchMode;

/** Poses the problem that an objective and a park's settings call for. */
public final class SearchProblems {
    private SearchProblems() {}

    /**
     * Repairs the park's layout if it breaks a rule.
     *
     * @throws org.cierzo.core.InputException with the reason, if no valid layout can be had
     */
    public static LayoutProblem of(
            ParkSnapshot park, Objective objective, long seed, Catalog catalog, Workers workers) {
        if (objective.isMoney()) {
            return SearchMode.of(catalog.parkSettings(park.settings())) == SearchMode.NETWORK
                    ? new BalanceOfPlantProblem(park, objective, catalog, workers)
                    : FleetProblem.of(park, objective, seed, catalog, workers);
        }
        return new LayoutSite(park, objective, catalog, workers).problem(seed);
    }
}

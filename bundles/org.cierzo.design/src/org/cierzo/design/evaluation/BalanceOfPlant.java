package org.cierzo.design.evaluation;

import java.util.Optional;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.network.cables.search.NetworkDesign;
import org.cierzo.network.electrical.Loading;
import org.cierzo.network.electrical.NetworkKeys;
import org.cierzo.network.electrical.SubstationSiting;
import org.cierzo.network.roads.RoadDesign;
import org.cierzo.network.roads.RoadRules;

/** Lays the cables and tracks of any layout on one site, as far as it has a grid and a road to lay them to. Threads may share it. */
public final class BalanceOfPlant {
    private final Catalog catalog;
    private final boolean cabled;
    private final Optional<RoadDesign> roads;

    public BalanceOfPlant(ParkSnapshot park, Catalog catalog) {
        this.catalog = catalog;
        cabled = isCabled(park, catalog);
        roads = RoadRules.mainRoads(park).isEmpty() ? Optional.empty() : Optional.of(new RoadDesign(park, catalog));
    }

    /** Whether the park has a substation or an HV line, or asks for a substation to be sited. */
    public static boolean isCabled(ParkSnapshot park, Catalog catalog) {
        return !park.infrastructure().substations().isEmpty()
                || !park.infrastructure().hvLines().isEmpty()
                || SubstationSiting.of(catalog.parkSettings(park.settings())) != SubstationSiting.FIXED;
    }

    public Optional<RoadDesign> roads() {
        return roads;
    }

    /** By savings, or by one round of annealing if those break a rule. It repeats exactly. */
    public ParkSnapshot quickly(ParkSnapshot layout, double lossFactor) {
        ParkSnapshot quick = roughly(layout.withSetting(NetworkKeys.CABLE_METHOD, "quick"), lossFactor)
                .withSettings(layout.settings());
        Optional<Loading> loading = Optional.of(Loading.even(lossFactor));
        if (!cabled || NetworkReview.of(quick, catalog, loading).feasible()) {
            return quick;
        }
        ParkSnapshot annealed = roughly(layout.withSetting(NetworkKeys.CABLE_METHOD, "annealing"), lossFactor);
        return annealed.withSettings(layout.settings());
    }

    /** By one round of the park's own method. It repeats exactly. */
    public ParkSnapshot roughly(ParkSnapshot layout, double lossFactor) {
        NetworkDesign oneRound = NetworkDesign.ofRounds(catalog, 1, 1, () -> false);
        return lay(layout, oneRound, Optional.of(Loading.even(lossFactor)), false);
    }

    /** @throws org.cierzo.core.InputException if no network keeps the rules */
    public ParkSnapshot fully(ParkSnapshot layout, NetworkDesign design) {
        Optional<Loading> loading = cabled ? new Networks(catalog, design.workers()).loading(layout) : Optional.empty();
        return lay(layout, design, loading, true);
    }

    private ParkSnapshot lay(ParkSnapshot layout, NetworkDesign design, Optional<Loading> loading, boolean fine) {
        ParkSnapshot wired = cabled ? layout.withInfrastructure(design.search(layout, loading)) : layout;
        return roads.map(tracks -> wired.withInfrastructure(tracks.lay(wired, fine)))
                .orElse(wired);
    }
}

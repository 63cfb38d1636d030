package org.cierzo.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.cierzo.core.Problem;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Spacing;
import org.cierzo.core.park.AreaData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.ShapeData;
import org.cierzo.core.park.SiteData;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.terrain.AllowedGround;
import org.cierzo.core.validation.LayoutRules;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.design.constraints.Constraints;
import org.cierzo.design.evaluation.LossBreakdown;
import org.cierzo.energy.EnergyModel;
import org.cierzo.energy.surrogate.Surrogate;

/**
 * What a turbine would be worth to the farm at any place: its own energy, less what its wakes take from the others.
 * The values come from the searches' surrogate, so they are estimates. Several threads may share it.
 */
public final class WhereNext {
    private final Surrogate.Layout layout;

    private final Optional<AllowedGround> ground;
    private final Spacing spacing;
    private final TurbineData turbine;
    private final Constraints constraints;
    private final double keptShare;

    /**
     * @param turbineId the turbine to move; if absent, one more like the last of the park's own is added
     * @param area holds every place that will be asked about
     * @throws org.cierzo.core.InputException if the park cannot be scored, or its site has a flaw
     */
    public WhereNext(ParkSnapshot park, Optional<String> turbineId, Box area, Catalog catalog, Workers workers) {
        ParkValidator.refuse(ParkValidator.inputProblems(park, catalog).stream().filter(Problem::isError));
        List<TurbineData> turbines = new ArrayList<>(park.turbines());
        int lifted =
                turbineId.map(Lists.map(turbines, TurbineData::id)::indexOf).orElse(-1);
        if (lifted < 0) {
            lifted = turbines.size();
            turbines.add(park.ownTurbines().get(park.ownTurbines().size() - 1).at(area.centre()));
        }
        ParkSnapshot whole = park.withTurbines(turbines);
        Box reach = Box.around(whole.positions().stream()).orElseThrow().union(area);
        layout = new EnergyModel(whole, catalog)
                .surrogate(Math.hypot(reach.widthM(), reach.heightM()) + 1, workers)
                .layout(whole.positions());
        layout.lift(lifted);
        LayoutRules rules = new LayoutRules(park, catalog.parkSettings(park.settings()));
        ground = AllowedGround.of(
                park.site().parcels().isEmpty() ? bounded(park.site(), area) : park.site(), rules.terrain());
        spacing = rules.spacing();
        turbine = turbines.remove(lifted);
        constraints = Constraints.of(park, catalog).with(turbines);
        keptShare = LossBreakdown.keptShare(catalog.parkSettings(park.settings()));
    }

    /** Whether the turbine would keep every rule there. */
    public boolean isAllowed(Position place) {
        return ground.isPresent()
                && ground.get().contains(place)
                && layout.gap(place, spacing) >= spacing.acrossM()
                && constraints.allows(turbine.at(place));
    }

    /** Returns a function, for one thread, from a place to the gain in net MWh a year. */
    public ToDoubleFunction<Position> newGauge() {
        Surrogate.Layout own = layout.copy();
        return place -> keptShare * own.gainMwh(place);
    }

    private static SiteData bounded(SiteData site, Box area) {
        AreaData parcel = new AreaData("", "", new ShapeData.Outline(area.corners(), List.of()));
        return new SiteData(List.of(parcel), site.forbiddenZones(), site.costZones(), site.pictures(), site.terrain());
    }
}

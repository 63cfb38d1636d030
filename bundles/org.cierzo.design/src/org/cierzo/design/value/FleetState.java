package org.cierzo.design.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.search.Fleet;
import org.cierzo.design.constraints.Constraints;
import org.cierzo.design.layout.LayoutSite;
import org.cierzo.energy.surrogate.Surrogate;
import org.cierzo.network.estimate.CableEstimator;

/** A fleet on the energy surrogate, whose turbines are those that stay and then the standing items. */
final class FleetState implements Fleet.Changer {
    private final LayoutSite site;
    private final Valuation valuation;
    private final Surrogate.Layout energy;
    private final Constraints constraints;
    private final int kept;
    private final List<Fleet.Item> items;

    /** The standing items and their units, in the surrogate's order. */
    private final List<Integer> standing;

    private final List<Valuation.Unit> units;

    private int lifted;
    private int slot;
    private Valuation.Rest rest;
    private double restMwh;

    FleetState(LayoutSite site, Valuation valuation, double[] candidate) {
        this(
                site,
                valuation,
                site.surrogate().layout(site.fixed),
                site.constraints.copy(),
                FleetCodes.items(candidate),
                List.of(),
                List.of());
        for (int index = 0; index < items.size(); index++) {
            if (items.get(index).kind() > 0) {
                open(index);
                drop(items.get(index));
            }
        }
    }

    private FleetState(
            LayoutSite site,
            Valuation valuation,
            Surrogate.Layout energy,
            Constraints constraints,
            List<Fleet.Item> items,
            List<Integer> standing,
            List<Valuation.Unit> units) {
        this.site = site;
        this.valuation = valuation;
        this.energy = energy;
        this.constraints = constraints;
        this.items = new ArrayList<>(items);
        this.standing = new ArrayList<>(standing);
        this.units = new ArrayList<>(units);
        kept = site.fixed.size();
    }

    @Override
    public Fleet.Item lift(int item) {
        open(item);
        List<Valuation.Unit> others = new ArrayList<>(units);
        others.remove(slot);
        rest = valuation.new Rest(others);
        restMwh = energy.totalMwh();
        return items.get(item);
    }

    @Override
    public double scoreWith(Fleet.Item item) {
        if (item.kind() == 0) {
            return rest.score(Optional.empty(), restMwh);
        }
        if (!site.isClear(energy, item.place()) || !constraints.isEmpty() && !constraints.allows(turbine(item))) {
            return Double.NEGATIVE_INFINITY;
        }
        Optional<Valuation.Unit> unit = Optional.of(valuation.unit(lifted, item));
        energy.become(kept + item.kind() - 1);
        return rest.fitsGrid(unit)
                ? rest.score(unit, restMwh + energy.gainMwh(item.place()))
                : Double.NEGATIVE_INFINITY;
    }

    @Override
    public void drop(Fleet.Item item) {
        items.set(lifted, item);
        if (item.kind() > 0) {
            energy.become(kept + item.kind() - 1);
            energy.drop(item.place());
            units.set(slot, valuation.unit(lifted, item));
            if (!constraints.isEmpty()) {
                constraints.add(turbine(item));
            }
            return;
        }
        energy.discard();
        for (List<?> list : List.of(standing, units)) {
            Collections.swap(list, slot, list.size() - 1);
            list.remove(list.size() - 1);
        }
    }

    @Override
    public double estimate() {
        return estimate(estimate -> estimate);
    }

    double estimate(UnaryOperator<CableEstimator.Estimate> refine) {
        return valuation.new Rest(units).score(Optional.empty(), energy.totalMwh(), refine);
    }

    @Override
    public double[] candidate() {
        return FleetCodes.candidate(items);
    }

    @Override
    public FleetState copy() {
        return new FleetState(site, valuation, energy.copy(), constraints.copy(), items, standing, units);
    }

    /** Leaves out the item that is missed least, whatever the caps. Returns false if none is standing. */
    boolean dropWeakest() {
        int weakest = -1;
        double leastMwh = Double.POSITIVE_INFINITY;
        double best = Double.NEGATIVE_INFINITY;
        for (int index : List.copyOf(standing)) {
            Fleet.Item item = lift(index);
            double score = scoreWith(new Fleet.Item(item.place(), 0));
            double gainMwh = energy.gainMwh(item.place());
            if (score > best || score == best && gainMwh < leastMwh) {
                weakest = index;
                best = score;
                leastMwh = gainMwh;
            }
            drop(item);
        }
        if (weakest >= 0) {
            drop(new Fleet.Item(lift(weakest).place(), 0));
        }
        return weakest >= 0;
    }

    /** The indices of the items that are not left out. */
    List<Integer> standing() {
        return List.copyOf(standing);
    }

    /** The lifted one. */
    private TurbineData turbine(Fleet.Item item) {
        return valuation.tools.designSpace().turbine(lifted, item);
    }

    private void open(int item) {
        lifted = item;
        slot = standing.indexOf(item);
        if (slot >= 0) {
            energy.lift(kept + slot);
            if (!constraints.isEmpty()) {
                constraints.remove(turbine(items.get(item)));
            }
        } else {
            slot = standing.size();
            standing.add(item);
            units.add(null);
            energy.add();
        }
    }
}

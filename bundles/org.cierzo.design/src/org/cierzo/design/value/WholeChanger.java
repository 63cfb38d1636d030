package org.cierzo.design.value;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.cierzo.core.search.Fleet;

/** Values each change by estimating the whole candidate anew. */
final class WholeChanger implements Fleet.Changer {
    private final ToDoubleFunction<double[]> estimator;
    private final List<Fleet.Item> items;

    /** Of the items that have been tried since the lift. */
    private final Map<Fleet.Item, Double> known = new HashMap<>();

    private int lifted;
    private double estimate;

    WholeChanger(ToDoubleFunction<double[]> estimator, double[] candidate) {
        this(estimator, candidate, estimator.applyAsDouble(candidate));
    }

    private WholeChanger(ToDoubleFunction<double[]> estimator, double[] candidate, double estimate) {
        this.estimator = estimator;
        this.estimate = estimate;
        items = FleetCodes.items(candidate);
    }

    @Override
    public Fleet.Item lift(int item) {
        lifted = item;
        known.clear();
        known.put(items.get(item), estimate);
        return items.get(item);
    }

    @Override
    public double scoreWith(Fleet.Item item) {
        items.set(lifted, item);
        return known.computeIfAbsent(item, any -> estimator.applyAsDouble(candidate()));
    }

    @Override
    public void drop(Fleet.Item item) {
        estimate = scoreWith(item);
    }

    @Override
    public double estimate() {
        return estimate;
    }

    @Override
    public double[] candidate() {
        return FleetCodes.candidate(items);
    }

    @Override
    public Fleet.Changer copy() {
        return new WholeChanger(estimator, candidate(), estimate);
    }
}

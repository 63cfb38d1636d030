package org.cierzo.kit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.cost.CostBasis;
import org.cierzo.core.cost.CostEvaluator;
import org.cierzo.core.cost.CostItem;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;

/** What must hold for every cost evaluator. */
record CostChecks(Trial trial, Contribution<CostEvaluator> contribution) {
    private static final int REPEATS = 200;

    Map<String, Runnable> all() {
        Map<String, Runnable> checks = new LinkedHashMap<>();
        for (int count : List.of(0, 1, 100)) {
            checks.put("it gives named, finite items for " + Text.count(count, "turbine"), () -> sound(count));
        }
        checks.put("it gives the same items each time, on any thread", this::repeats);
        return checks;
    }

    private void sound(int count) {
        CostEvaluator evaluator = contribution.create(trial.settings());
        for (CostBasis basis : bases(count)) {
            for (CostItem item : price(evaluator, basis)) {
                boolean named = item.name() != null && !item.name().isBlank();
                Trial.require(named && item.due() != null && Double.isFinite(item.amount()), "it gives " + item);
            }
        }
    }

    private void repeats() {
        CostEvaluator evaluator = contribution.create(trial.settings());
        List<CostBasis> bases =
                Stream.of(3, 20).flatMap(count -> bases(count).stream()).toList();
        List<List<CostItem>> first = Lists.map(bases, basis -> price(evaluator, basis));
        new Workers(4).run(REPEATS, i -> {
            List<CostItem> again = price(evaluator, bases.get(i % bases.size()));
            Trial.require(first.get(i % bases.size()).equals(again), "one park gets two prices");
        });
    }

    private List<CostItem> price(CostEvaluator evaluator, CostBasis basis) {
        return contribution.guard(() -> List.copyOf(evaluator.price(basis)));
    }

    /** Without cables and tracks, and with them. */
    private List<CostBasis> bases(int count) {
        ParkSnapshot park = Snapshots.of(trial.park(Trial.scattered(count, 500)));
        List<CostItem> earlier = List.of(new CostItem(CostItem.TURBINES, 2e6 * count));
        List<TurbineData> own = park.ownTurbines();
        var network = Optional.of(new CostBasis.Electrical(500.0 * count, 3e4 * count, 1e6, 2000, 2e5));
        var tracks = Optional.of(new CostBasis.Tracks(500.0 * count, 4e4 * count, 1e4));
        return List.of(
                new CostBasis(park, own, 6000.0 * count, 4e5 * count, Optional.empty(), Optional.empty(), List.of()),
                new CostBasis(park, own, 6000.0 * count, 4e5 * count, network, tracks, earlier));
    }
}

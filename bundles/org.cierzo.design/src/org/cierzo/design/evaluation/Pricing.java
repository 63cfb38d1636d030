package org.cierzo.design.evaluation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.cost.CostBasis;
import org.cierzo.core.cost.CostEvaluator;
import org.cierzo.core.cost.CostItem;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.costs.Finance;
import org.cierzo.costs.FinanceKeys;

/** A park's cost evaluators, in their order, and its terms of finance. Several threads may share it. */
public final class Pricing {
    private record Asked(Contribution<CostEvaluator> contribution, CostEvaluator evaluator, boolean builtIn) {}

    public final Finance finance;
    private final List<Asked> evaluators;

    /** @throws org.cierzo.core.registry.ContributionException if an evaluator cannot be made */
    public Pricing(Map<String, String> settings, Catalog catalog) {
        finance = Finance.of(catalog.parkSettings(settings));
        Set<String> leftOut = Stream.of(
                        settings.getOrDefault(FinanceKeys.COSTS_OFF, "").split("[, ]+"))
                .filter(id -> !id.isEmpty())
                .map(id -> catalog.find(ExtensionPoint.COST_EVALUATORS, id).id())
                .collect(Collectors.toSet());
        evaluators = catalog.byPriority(ExtensionPoint.COST_EVALUATORS).stream()
                .filter(each -> !leftOut.contains(each.id()))
                .map(each -> new Asked(each, each.create(settings), each.isBuiltIn()))
                .toList();
    }

    /** @throws org.cierzo.core.registry.ContributionException if an evaluator fails */
    public List<CostItem> items(
            ParkSnapshot park,
            double netAepMwh,
            Optional<CostBasis.Electrical> electrical,
            Optional<CostBasis.Tracks> tracks) {
        List<TurbineData> own = park.ownTurbines();
        List<CostItem> items = new ArrayList<>();
        Set<String> ofPlugins = new HashSet<>();
        for (Asked asked : evaluators) {
            CostBasis basis = new CostBasis(
                    park, own, netAepMwh, netAepMwh * finance.pricePerMwh(), electrical, tracks, List.copyOf(items));
            List<CostItem> given = asked.contribution()
                    .guard(() -> List.copyOf(asked.evaluator().price(basis)));
            for (CostItem item : given) {
                if (item.name() == null || item.due() == null || !Double.isFinite(item.amount())) {
                    throw asked.contribution()
                            .fault("returned " + item.amount() + " for the item '" + item.name() + "'");
                }
                if (!asked.builtIn()) {
                    ofPlugins.add(item.name());
                }
                if (!asked.builtIn() || !ofPlugins.contains(item.name())) {
                    replace(items, basis.earlier(), item);
                }
            }
        }
        return items;
    }

    private static void replace(List<CostItem> items, List<CostItem> earlier, CostItem item) {
        for (CostItem old : earlier) {
            if (old.name().equals(item.name())) {
                items.remove(old);
            }
        }
        items.add(item);
    }
}

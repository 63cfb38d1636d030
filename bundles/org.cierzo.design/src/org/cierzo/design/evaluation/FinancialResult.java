package org.cierzo.design.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.Problem;
import org.cierzo.core.Settings;
import org.cierzo.core.cost.CostBasis;
import org.cierzo.core.cost.CostItem;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.ContributionException;
import org.cierzo.core.text.Text;
import org.cierzo.costs.CashFlow;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.network.electrical.BillOfMaterials;
import org.cierzo.network.roads.RoadReview;

/**
 * What a park costs and is worth.
 *
 * @param roads absent while the park has no tracks
 * @param cashFlow absent unless the turbines have a price
 * @param problems of its network, tracks, prices and caps
 */
public record FinancialResult(
        Optional<NetworkReview> network,
        Optional<RoadReview> roads,
        List<CostItem> costs,
        Optional<CashFlow> cashFlow,
        List<Problem> problems) {
    /** A failing evaluator leaves the park unpriced, since the others' sum would be too low. */
    static FinancialResult of(ParkSnapshot park, YieldAssessment energy, Catalog catalog) {
        Optional<NetworkReview> network = energy.network();
        Optional<RoadReview> roads = RoadReview.ofBuilt(park, catalog);
        List<Problem> problems = new ArrayList<>();
        network.ifPresent(review -> problems.addAll(review.problems()));
        roads.ifPresent(review -> problems.addAll(review.problems()));
        FinancialResult unpriced = new FinancialResult(network, roads, List.of(), Optional.empty(), problems);
        FinancialResult financialResult;
        try {
            financialResult = unpriced.priced(park, energy.netMwh(), catalog);
        } catch (ContributionException e) {
            problems.add(Problem.of(Problem.Kind.WARNING, "The park is not priced, because " + e.getMessage()));
            return unpriced;
        }
        problems.addAll(financialResult.findings(park, catalog.parkSettings(park.settings())));
        return financialResult;
    }

    /** The same cables and tracks, under the settings of a park and with this energy. */
    FinancialResult priced(ParkSnapshot park, double netMwh, Catalog catalog) {
        Pricing pricing = new Pricing(park.settings(), catalog);
        Optional<CostBasis.Electrical> electrical =
                network.flatMap(NetworkReview::bill).map(BillOfMaterials::electrical);
        List<CostItem> items = pricing.items(park, netMwh, electrical, roads.map(RoadReview::totals));
        var flow =
                Optional.of(items).filter(CostItem::pricesTurbines).map(all -> pricing.finance.cashFlow(all, netMwh));
        return new FinancialResult(network, roads, List.copyOf(items), flow, problems);
    }

    private List<Problem> findings(ParkSnapshot park, Settings settings) {
        List<Problem> found = new ArrayList<>();
        int count = park.ownTurbines().size();
        boolean few = count < settings.whole(DesignKeys.LEAST_TURBINES);
        if (few || count > settings.optionalNumber(DesignKeys.MOST_TURBINES).orElse(count)) {
            String limit = few ? "below " + DesignKeys.LEAST_TURBINES : "above " + DesignKeys.MOST_TURBINES;
            String text = "The park has " + Text.count(count, "turbine") + ", which is " + limit;
            found.add(Problem.of(Problem.Kind.BREACH, text));
        }
        cashFlow.ifPresent(flow -> {
            double over = flow.investment()
                    - settings.optionalNumber(DesignKeys.MOST_INVESTMENT).orElse(Double.POSITIVE_INFINITY);
            if (over > 0) {
                String excess = Text.fixed(over, 0) + " " + park.currency() + " above " + DesignKeys.MOST_INVESTMENT;
                found.add(Problem.of(Problem.Kind.BREACH, "The investment is " + excess));
            }
            boolean yearly = costs.stream().anyMatch(item -> item.due() == CostItem.Due.YEARLY);
            String missing = Stream.of(
                            network.isEmpty() ? "cables" : "",
                            roads.isEmpty() ? "tracks" : "",
                            yearly ? "" : "yearly costs")
                    .filter(name -> !name.isEmpty())
                    .collect(Collectors.joining(", no "));
            if (!missing.isEmpty()) {
                found.add(Problem.of(Problem.Kind.NOTE, "The NPV is too high: the park has no " + missing));
            }
        });
        return found;
    }
}

package org.cierzo.design.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.cost.CostBasis;
import org.cierzo.core.cost.CostItem;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.search.Fleet;
import org.cierzo.costs.CashFlow;
import org.cierzo.design.evaluation.DesignKeys;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.design.evaluation.Pricing;
import org.cierzo.network.estimate.CableEstimator;
import org.cierzo.network.estimate.RoadEstimator;

/** Prices a layout with estimates of its cables and tracks, through the park's own evaluators. Threads may share it. */
final class Valuation {
    private static final Set<String> CIVIL = Set.of(CostItem.FOUNDATIONS, CostItem.TRACKS, CostItem.HAULAGE);

    /** How the network enters an estimate. */
    enum Coupling {
        IGNORED,
        /** It costs as much as the civil works. */
        PROXY,
        ESTIMATED,
        /** Estimates are full scores. */
        DESIGNED
    }

    /** A turbine of the park's own, with what the estimators need of it. */
    record Unit(TurbineData turbine, CableEstimator.Spot cable, Optional<RoadEstimator.Spot> road) {
        boolean isReachable() {
            return road.map(RoadEstimator.Spot::isReachable).orElse(true);
        }
    }

    /** What does not depend on the stage. */
    record Tools(
            DesignSpace designSpace,
            Pricing pricing,
            Objective objective,
            double keptShare,
            Optional<CableEstimator> cables,
            Optional<RoadEstimator> roads) {}

    final Tools tools;
    final Coupling coupling;
    private final List<Unit> kept;
    private final boolean lossIsGiven;

    Valuation(Tools tools, Coupling coupling) {
        this.tools = tools;
        this.coupling = coupling;
        kept = Lists.map(tools.designSpace().bare.ownTurbines(), this::unit);
        lossIsGiven = tools.designSpace().bare.settings().containsKey(DesignKeys.ELECTRICAL_LOSS);
    }

    Unit unit(int index, Fleet.Item item) {
        return unit(tools.designSpace().turbine(index, item));
    }

    /** Of all the turbines that a search has placed. */
    Rest of(List<Fleet.Item> standing) {
        return new Rest(Lists.generate(standing.size(), index -> unit(index, standing.get(index))));
    }

    private Unit unit(TurbineData turbine) {
        return new Unit(
                turbine,
                new CableEstimator.Spot(turbine.position(), turbine.ratedPowerKw()),
                tools.roads().map(roads -> roads.spot(turbine.position())));
    }

    /** Some placed turbines, to which one more can be tried cheaply. */
    final class Rest {
        private final int placed;
        private final List<Unit> units;
        private final List<TurbineData> turbines =
                new ArrayList<>(tools.designSpace().bare.turbines());
        private final Optional<Function<Optional<CableEstimator.Spot>, CableEstimator.Estimate>> cables;
        private final Optional<Function<Optional<RoadEstimator.Spot>, CostBasis.Tracks>> roads;

        Rest(List<Unit> standing) {
            placed = standing.size();
            units = Lists.concat(kept, standing);
            standing.forEach(unit -> turbines.add(unit.turbine()));
            cables = tools.cables()
                    .filter(any -> coupling.compareTo(Coupling.ESTIMATED) >= 0)
                    .map(estimator -> estimator.of(Lists.map(units, Unit::cable)));
            roads = tools.roads()
                    .map(estimator ->
                            estimator.of(Lists.map(units, unit -> unit.road().orElseThrow())));
        }

        /**
         * Negative infinity if a cap is broken.
         *
         * @param madeMwh after wakes, before any other loss
         */
        double score(Optional<Unit> extra, double madeMwh) {
            return score(extra, madeMwh, estimate -> estimate);
        }

        double score(Optional<Unit> extra, double madeMwh, UnaryOperator<CableEstimator.Estimate> refine) {
            if (placed + (extra.isPresent() ? 1 : 0) < tools.designSpace().least
                    || extra.isPresent() && !extra.get().isReachable()
                    || !fitsGrid(extra)) {
                return Double.NEGATIVE_INFINITY;
            }
            CashFlow flow = cashFlow(extra, madeMwh, refine);
            return flow.investment() > tools.designSpace().mostInvestment
                    ? Double.NEGATIVE_INFINITY
                    : tools.objective().score(flow);
        }

        double investment() {
            return cashFlow(Optional.empty(), 0, estimate -> estimate).investment();
        }

        boolean fitsGrid(Optional<Unit> extra) {
            double[] ratingsKw = new double[units.size() + 1];
            double extraKw = extra.isPresent() ? extra.get().cable().ratedKw() : 0;
            Arrays.setAll(
                    ratingsKw, i -> i < units.size() ? units.get(i).cable().ratedKw() : extraKw);
            return tools.designSpace().fitsGrid(ratingsKw);
        }

        private CashFlow cashFlow(Optional<Unit> extra, double madeMwh, UnaryOperator<CableEstimator.Estimate> refine) {
            Optional<CableEstimator.Estimate> network =
                    cables.map(estimator -> refine.apply(estimator.apply(extra.map(Unit::cable))));
            double lossMwh =
                    lossIsGiven || network.isEmpty() ? 0 : network.get().lossMwh();
            double netMwh = tools.keptShare() * Math.max(0, madeMwh - lossMwh);
            List<TurbineData> all = new ArrayList<>(turbines);
            extra.ifPresent(unit -> all.add(unit.turbine()));
            var electrical = network.map(CableEstimator.Estimate::electrical);
            var tracks = roads.map(estimator -> estimator.apply(extra.flatMap(Unit::road)));
            ParkSnapshot park = tools.designSpace().bare.withTurbines(all);
            List<CostItem> items = tools.pricing().items(park, netMwh, electrical, tracks);
            if (coupling == Coupling.PROXY) {
                Stream<CostItem> civil = items.stream().filter(item -> CIVIL.contains(item.name()));
                items.add(new CostItem(
                        "Network", civil.mapToDouble(CostItem::amount).sum()));
            }
            return tools.pricing().finance.cashFlow(items, netMwh);
        }
    }
}

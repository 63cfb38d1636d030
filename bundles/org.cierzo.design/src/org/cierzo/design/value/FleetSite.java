package org.cierzo.design.value;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.cost.CostBasis;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.search.Fleet;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.costs.CashFlow;
import org.cierzo.design.evaluation.BalanceOfPlant;
import org.cierzo.design.evaluation.Networks;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.design.evaluation.Pricing;
import org.cierzo.design.layout.CellPlaces;
import org.cierzo.design.layout.LayoutForm;
import org.cierzo.design.layout.LayoutSite;
import org.cierzo.design.layout.Places;
import org.cierzo.energy.EnergyModel;
import org.cierzo.network.estimate.CableEstimator;
import org.cierzo.network.estimate.QuickNetwork;
import org.cierzo.network.estimate.RoadEstimator;

/** What stays the same through a search for value, and the full score of its candidates. Threads may share it. */
final class FleetSite {
    final DesignSpace designSpace;
    final LayoutSite site;
    final Places places;
    final Valuation.Tools tools;
    final SearchMode mode;
    final int items;
    final DesignEvaluator designEvaluator;
    final Workers workers;
    private final Optional<QuickNetwork> quick;

    FleetSite(ParkSnapshot park, Objective objective, Catalog catalog, Workers workers) {
        this.workers = workers;
        Settings settings = catalog.parkSettings(park.settings());
        mode = SearchMode.of(settings);
        if (LayoutForm.of(settings) == LayoutForm.ARRAY) {
            throw new InputException("A search for value goes on free positions or on cells; change " + Keys.FORM);
        }
        Pricing pricing = new Pricing(park.settings(), catalog);
        ParkValidator.refuse(ParkValidator.inputProblems(park, catalog).stream()
                .filter(problem -> problem.isError() && !problem.subjectIds().isEmpty()));
        designSpace = new DesignSpace(park, catalog, pricing);
        boolean cabled = BalanceOfPlant.isCabled(park, catalog);
        Position anywhere = park.site().parcels().stream()
                .flatMap(parcel -> Box.of(parcel.shape()).stream())
                .map(Box::centre)
                .findFirst()
                .orElse(new Position(0, 0));
        ParkSnapshot models = designSpace.models(anywhere, cabled);
        site = new LayoutSite(models, objective, catalog, workers);
        places = site.places();
        items = (int) Math.min(designSpace.most, places.room());
        if (items < Math.max(1, designSpace.least)) {
            throw LayoutSite.noRoom("The site has room for at most " + Text.count(places.room(), "more turbine"));
        }
        RandomGenerator random = new SplittableRandom(1);
        double lossFactor = new Networks(catalog, workers)
                .lossFactor(designSpace.park(Lists.generate(
                        Math.min(items, designSpace.kinds.size()),
                        kind -> new Fleet.Item(site.ground.randomPoint(random), kind + 1))));
        designEvaluator =
                new DesignEvaluator(new BalanceOfPlant(designSpace.bare, catalog), objective, catalog, lossFactor);
        double[] ratingsKw = Lists.doubles(models.ownTurbines(), TurbineData::ratedPowerKw);
        double mostKw = DoubleStream.of(ratingsKw).max().orElseThrow()
                * (items + designSpace.bare.ownTurbines().size());
        quick = Optional.of(park)
                .filter(any -> cabled)
                .map(any -> new QuickNetwork(park, catalog, lossFactor, ratingsKw, mostKw));
        double meanKw = DoubleStream.of(ratingsKw).average().orElseThrow();
        Optional<CableEstimator> cables =
                quick.map(any -> new CableEstimator(park, catalog, lossFactor, meanKw, mostKw));
        Optional<RoadEstimator> roads = designEvaluator.balanceOfPlant().roads().map(RoadEstimator::new);
        tools = new Valuation.Tools(designSpace, pricing, objective, site.keptShare, cables, roads);
    }

    /** The modes that leave the network out have the full energy, and their own estimate of the rest. */
    double score(double[] candidate, Valuation valuation, Workers threads) {
        List<Fleet.Item> standing = FleetCodes.standing(candidate);
        if (!isValid(candidate)) {
            return Double.NEGATIVE_INFINITY;
        }
        if (mode == SearchMode.LAYOUT || mode == SearchMode.PROXY) {
            ParkSnapshot park = designSpace.park(standing);
            EnergyModel model = new EnergyModel(park, designEvaluator.catalog());
            return valuation.of(standing).score(Optional.empty(), site.madeMwh(park, model, threads));
        }
        try {
            return build(candidate, valuation.coupling == Valuation.Coupling.DESIGNED, threads)
                    .validScore();
        } catch (InputException noNetwork) {
            return Double.NEGATIVE_INFINITY;
        }
    }

    /** Where the real cables and tracks break a cap that the estimate has kept, the weakest turbines go. */
    DesignEvaluator.Built build(double[] candidate, boolean ownMethod, Workers threads) {
        DesignEvaluator.Built built =
                designEvaluator.build(designSpace.park(FleetCodes.standing(candidate)), ownMethod, threads);
        Optional<CashFlow> flow = built.financialResult().cashFlow();
        boolean dear = flow.isPresent() && flow.get().investment() > designSpace.mostInvestment;
        if (!dear || FleetCodes.standing(candidate).size() <= designSpace.least) {
            return built;
        }
        FleetState state = new FleetState(site, new Valuation(tools, Valuation.Coupling.ESTIMATED), candidate);
        state.dropWeakest();
        return build(state.candidate(), ownMethod, threads);
    }

    /** Brings a rough estimate to the cost of the quick form, which is closer and too slow for single moves. */
    CableEstimator.Estimate refined(CableEstimator.Estimate rough, double[] candidate) {
        List<TurbineData> own = designSpace.park(FleetCodes.standing(candidate)).ownTurbines();
        QuickNetwork.Estimate closer = quick.orElseThrow()
                .estimate(Lists.map(own, TurbineData::position), Lists.doubles(own, TurbineData::ratedPowerKw));
        double roughCost = tools.cables().orElseThrow().lifetimeCost(rough);
        double ratio = roughCost > 0 && closer.breaches() == 0 ? closer.lifetimeCost() / roughCost : 1;
        CostBasis.Electrical network = rough.electrical();
        double cables = ratio * network.cablesCost();
        double substations = ratio * network.substationsCost();
        double links = ratio * network.linksCost();
        var scaled = new CostBasis.Electrical(network.cablesM(), cables, substations, network.linksM(), links);
        return new CableEstimator.Estimate(scaled, ratio * rough.lossMwh());
    }

    private boolean isValid(double[] candidate) {
        if (candidate.length != 3 * items) {
            throw new IllegalArgumentException("a candidate has " + 3 * items + " values, not " + candidate.length);
        }
        List<Fleet.Item> standing = FleetCodes.standing(candidate);
        return standing.size() >= designSpace.least
                && standing.stream()
                        .allMatch(item -> item.kind() <= designSpace.kinds.size()
                                && Shapes.isOnEarth(item.place())
                                && (!(places instanceof CellPlaces cells) || cells.isNode(item.place())))
                && site.breaches(designSpace.park(standing).turbines()).isEmpty();
    }
}

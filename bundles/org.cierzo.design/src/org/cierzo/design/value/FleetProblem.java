package org.cierzo.design.value;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.search.Fleet;
import org.cierzo.core.search.Placement;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.DesignKeys;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.design.layout.LayoutSite;
import org.cierzo.network.cables.search.NetworkDesign;

/** The search for value in one of its stages. */
public final class FleetProblem implements ValueProblem, Fleet {
    private static final int DRAWS_FOR_START = 200;

    private record Stage(double end, Valuation.Coupling coupling) {}

    private final FleetSite fleet;
    private final List<Stage> stages;
    private final Valuation valuation;
    private final FleetRepair repair;
    private final double[] start;
    private final List<double[]> population;

    private FleetProblem(
            FleetSite fleet, List<Stage> stages, Valuation valuation, double[] start, List<double[]> population) {
        this.fleet = fleet;
        this.stages = stages;
        this.valuation = valuation;
        this.start = start;
        this.population = population;
        repair = new FleetRepair(fleet.site, fleet.places, valuation);
    }

    /** @throws InputException with the reason, if no valid design can be had */
    public static FleetProblem of(ParkSnapshot park, Objective objective, long seed, Catalog catalog, Workers workers) {
        FleetSite fleet = new FleetSite(park, objective, catalog, workers);
        List<Stage> stages = stages(fleet.site.settings);
        Valuation.Coupling last = stages.get(stages.size() - 1).coupling();
        Valuation valuation =
                new Valuation(fleet.tools, last == Valuation.Coupling.DESIGNED ? Valuation.Coupling.ESTIMATED : last);
        return new FleetProblem(
                fleet, stages, valuation, firstStart(fleet, valuation, new SplittableRandom(seed)), List.of());
    }

    @Override
    public List<Double> stageEnds() {
        return stages.stream().map(Stage::end).toList();
    }

    @Override
    public ValueProblem inStage(int stage, double[] from, List<double[]> members) {
        Valuation next = new Valuation(fleet.tools, stages.get(stage).coupling());
        return new FleetProblem(
                fleet,
                stages,
                next,
                new FleetRepair(fleet.site, fleet.places, next)
                        .of(FleetCodes.items(from), new SplittableRandom(stage), false)
                        .orElse(start),
                members);
    }

    @Override
    public Iterator<double[]> otherCounts(double[] candidate, long triesEach, BooleanSupplier stop) {
        return new CountSweep(new FleetState(fleet.site, valuation, candidate), this, triesEach, stop).candidates();
    }

    @Override
    public ParkSnapshot finish(double[] candidate, NetworkDesign design) {
        return fleet.designEvaluator.finish(
                fleet.build(
                        candidate,
                        stages.get(stages.size() - 1).coupling() == Valuation.Coupling.DESIGNED,
                        fleet.workers),
                design,
                fleet.workers);
    }

    @Override
    public Optional<String> caveat(int turbines) {
        return Optional.of("The search has tried no more than " + Text.count(turbines, "turbine")
                        + ", and built them all; set " + DesignKeys.MOST_TURBINES + " to allow more")
                .filter(any -> fleet.designSpace.mostIsAssumed
                        && turbines - fleet.designSpace.bare.ownTurbines().size() == fleet.designSpace.most);
    }

    @Override
    public double score(double[] candidate, Workers workers) {
        return fleet.score(candidate, valuation, workers);
    }

    @Override
    public double estimate(double[] candidate) {
        return valuation.coupling == Valuation.Coupling.DESIGNED
                ? score(candidate, Workers.SINGLE)
                : new FleetState(fleet.site, valuation, candidate).estimate(rough -> fleet.refined(rough, candidate));
    }

    @Override
    public List<Position> layout(double[] candidate) {
        return design(candidate).positions();
    }

    @Override
    public ParkSnapshot design(double[] candidate) {
        return fleet.designSpace.park(FleetCodes.standing(candidate));
    }

    @Override
    public List<Variable> variables() {
        return fleet.site.variables(items(), new Variable(0, kinds()));
    }

    @Override
    public double[] start() {
        return start.clone();
    }

    @Override
    public double[] random(RandomGenerator random) {
        return repair.of(
                        population.isEmpty()
                                ? repair.draw(items(), random)
                                : FleetCodes.items(population.get(random.nextInt(population.size()))),
                        random,
                        false)
                .orElseGet(this::start);
    }

    @Override
    public Optional<double[]> repair(double[] candidate, RandomGenerator random) {
        return repair.of(FleetCodes.items(candidate), random, false);
    }

    @Override
    public Optional<Placement> placement() {
        return Optional.empty();
    }

    @Override
    public Optional<Fleet> fleet() {
        return Optional.of(this);
    }

    @Override
    public int kinds() {
        return fleet.designSpace.kinds.size();
    }

    @Override
    public Changer newChanger(double[] candidate) {
        return valuation.coupling == Valuation.Coupling.DESIGNED
                ? new WholeChanger(this::estimate, candidate)
                : new FleetState(fleet.site, valuation, candidate);
    }

    @Override
    public int items() {
        return fleet.items;
    }

    @Override
    public double pitchM() {
        return Math.sqrt(fleet.site.ground.areaM2() / items());
    }

    @Override
    public OptionalDouble cellM() {
        return fleet.places.cellM();
    }

    @Override
    public Position randomPoint(RandomGenerator random) {
        return fleet.places.random(random);
    }

    @Override
    public Position randomEdgePoint(RandomGenerator random) {
        return fleet.places.randomOnEdge(random);
    }

    @Override
    public Position nearestAllowed(Position point) {
        return fleet.places.nearest(point);
    }

    private static List<Stage> stages(Settings settings) {
        double exact = settings.number("design.exact-from") / 100;
        double approximate = Math.min(exact, settings.number("design.approximate-from") / 100);
        return switch (SearchMode.of(settings)) {
            case LAYOUT -> List.of(new Stage(1, Valuation.Coupling.IGNORED));
            case PROXY -> List.of(new Stage(1, Valuation.Coupling.PROXY));
            case NESTED -> List.of(new Stage(1, Valuation.Coupling.DESIGNED));
            case STAGED ->
                List.of(
                        new Stage(approximate, Valuation.Coupling.IGNORED),
                        new Stage(exact, Valuation.Coupling.ESTIMATED),
                        new Stage(1, Valuation.Coupling.DESIGNED));
            case FAST, NETWORK -> List.of(new Stage(1, Valuation.Coupling.ESTIMATED));
        };
    }

    /** The park's own turbines if they can be mended, or else the first of ever smaller random fleets that can be built. */
    private static double[] firstStart(FleetSite fleet, Valuation valuation, RandomGenerator random) {
        DesignSpace designSpace = fleet.designSpace;
        FleetRepair repair = new FleetRepair(fleet.site, fleet.places, valuation);
        List<Item> last = List.of();
        for (int draw = 0; draw < DRAWS_FOR_START; draw++) {
            int count = Math.max(Math.max(1, designSpace.least), designSpace.replaced.size() >> Math.min(draw, 30));
            boolean own = draw == 0;
            int kind = fleet.site.constraints.isEmpty() ? 1 : 1 + draw % designSpace.kinds.size();
            last = IntStream.range(0, fleet.items)
                    .mapToObj(item -> own && item < designSpace.replaced.size()
                            ? new Item(
                                    designSpace.replaced.get(item).position(),
                                    designSpace.kindOf(designSpace.replaced.get(item)))
                            : new Item(fleet.places.random(random), item < count ? kind : 0))
                    .toList();
            Optional<double[]> found = repair.of(last, random, own);
            if (found.filter(candidate -> Double.isFinite(fleet.score(candidate, valuation, fleet.workers)))
                    .isPresent()) {
                return found.get();
            }
            // Building takes long, so a flaw that several fleets share is taken to be the site's.
            if (found.isPresent() && draw > DRAWS_FOR_START / 20 && Double.isInfinite(designSpace.mostInvestment)) {
                throw new InputException(fleet.build(found.get(), false, fleet.workers)
                        .flaw()
                        .orElse("No design was found that makes energy"));
            }
        }
        throw refusal(fleet, valuation, FleetCodes.standing(last));
    }

    private static InputException refusal(FleetSite fleet, Valuation valuation, List<Item> tried) {
        DesignSpace designSpace = fleet.designSpace;
        String turbines =
                Text.count(tried.size() + designSpace.bare.ownTurbines().size(), "turbine");
        double cheapest = IntStream.rangeClosed(1, designSpace.kinds.size())
                .mapToDouble(kind -> valuation
                        .of(tried.stream()
                                .map(item -> new Item(item.place(), kind))
                                .toList())
                        .investment())
                .min()
                .orElseThrow();
        if (tried.stream().allMatch(item -> valuation.unit(0, item).isReachable())
                && cheapest > designSpace.mostInvestment) {
            return new InputException("No design was found within " + DesignKeys.MOST_INVESTMENT + ", "
                    + Text.fixed(designSpace.mostInvestment, 0) + " " + designSpace.bare.currency() + ": a park of "
                    + turbines
                    + " costs about " + Text.fixed(cheapest, 0));
        }
        return LayoutSite.noRoom("No way was found to build " + turbines
                + " within the rules, the caps and reach of a main road" + fleet.site.underConstraints());
    }
}

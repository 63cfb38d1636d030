package org.cierzo.design.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.cierzo.core.InputException;
import org.cierzo.core.Problem;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.geometry.Spacing;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.search.SearchProblem;
import org.cierzo.core.terrain.AllowedGround;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.LayoutRules;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.design.analysis.Analyses;
import org.cierzo.design.analysis.Analysis;
import org.cierzo.design.constraints.Constraints;
import org.cierzo.design.evaluation.LossBreakdown;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.energy.CurtailmentCase;
import org.cierzo.energy.EnergyModel;
import org.cierzo.energy.surrogate.Surrogate;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;

/** The rules and the energy of a park's layouts, however a search encodes them. Several threads may share it. */
public final class LayoutSite {
    final ParkSnapshot park;
    public final Settings settings;
    final LayoutEncoding encoding;
    public final LayoutRules rules;
    public final AllowedGround ground;
    final Spacing spacing;
    public final List<Position> fixed;
    final ObjectiveModels energy;

    /** With the turbines that stay. Copy it before changing it. */
    public final Constraints constraints;

    /** The share of the energy that the losses in the settings leave. */
    public final double keptShare;

    private final Constraints withoutTurbines;
    private final boolean hasAnalysedLosses;
    private final Catalog catalog;
    private final Workers workers;
    private volatile Surrogate surrogate;

    /** @throws InputException with the reason, if the park cannot be searched */
    public LayoutSite(ParkSnapshot park, Objective objective, Catalog catalog, Workers workers) {
        this.park = park;
        this.catalog = catalog;
        this.workers = workers;
        ParkValidator.refuse(ParkValidator.inputProblems(park, catalog).stream().filter(Problem::isError));
        settings = catalog.parkSettings(park.settings());
        encoding = new LayoutEncoding(park);
        if (encoding.items() == 0) {
            throw new InputException("Every turbine is locked, so there is nothing to move");
        }
        rules = new LayoutRules(park, settings);
        ground = AllowedGround.of(park.site(), rules.terrain()).orElseThrow(this::noGround);
        List<TurbineData> staying = Lists.filter(park.turbines(), turbine -> !turbine.isMovable());
        withoutTurbines = Constraints.of(park, catalog);
        constraints = withoutTurbines.with(staying);
        hasAnalysedLosses = Analyses.mayCauseLosses(park, catalog);
        ParkValidator.refuse(breaches(staying).stream()
                .map(problem -> Problem.of(problem.kind(), problem.cause() + ", and a lock forbids the repair")));
        fixed = Lists.map(staying, TurbineData::position);
        double apartM = 2 * LayoutRules.SAME_POINT_M;
        spacing = rules.spacing().leastM() < apartM ? new Spacing(apartM, apartM, 0) : rules.spacing();
        keptShare = LossBreakdown.keptShare(settings);
        energy = ObjectiveModels.of(park, objective, catalog);
    }

    /** As the park's settings encode it. */
    public LayoutProblem problem(long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        return LayoutForm.of(settings) == LayoutForm.ARRAY
                ? new ArrayProblem(this, random)
                : new PointsProblem(this, places(), random);
    }

    public Places places() {
        return LayoutForm.of(settings) == LayoutForm.CELLS
                ? new CellPlaces(this, settings.optionalNumber(Keys.PITCH).orElse(spacing.leastM()))
                : new FreePlaces(ground, spacing, new LayoutRepair(ground, fixed, spacing));
    }

    /** Those of so many items: the x, the y and any others of each in turn. */
    public List<SearchProblem.Variable> variables(int items, SearchProblem.Variable... others) {
        AllowedGround.Extent extent = ground.extent();
        List<SearchProblem.Variable> ofItem = new ArrayList<>(List.of(
                new SearchProblem.Variable(
                        extent.southWest().x(), extent.northEast().x()),
                new SearchProblem.Variable(
                        extent.southWest().y(), extent.northEast().y())));
        Collections.addAll(ofItem, others);
        return Collections.nCopies(items, ofItem).stream().flatMap(List::stream).toList();
    }

    /** The side of the square of ground that each item has on average. */
    double pitchM() {
        return Math.sqrt(ground.areaM2() / encoding.items());
    }

    /** Of the site's rules or, if those hold, of the constraints. */
    public List<Problem> breaches(List<TurbineData> turbines) {
        List<Problem> ofSite = rules.breaches(turbines);
        return ofSite.isEmpty() ? withoutTurbines.breaches(turbines) : ofSite;
    }

    /** The turbines that the items of a candidate stand for. */
    List<TurbineData> turbines(List<Position> items) {
        return Lists.generate(items.size(), item -> turbine(item, items.get(item)));
    }

    TurbineData turbine(int item, Position place) {
        return park.turbines().get(encoding.turbineOf(item)).at(place);
    }

    double score(List<Position> layout, Workers threads) {
        ParkSnapshot moved = park.withPositions(layout);
        return layout.stream().allMatch(Shapes::isOnEarth)
                        && breaches(moved.turbines()).isEmpty()
                ? keptShare * energy.blend(energy.models(), model -> madeMwh(moved, model, threads))
                : Double.NEGATIVE_INFINITY;
    }

    /** By the park's own turbines, after wakes, curtailment and the losses that analyses find. */
    public double madeMwh(ParkSnapshot design, EnergyModel model, Workers threads) {
        IProgressMonitor monitor = new NullProgressMonitor();
        double[] mwh = model.waked(design.positions(), CurtailmentCase.CURTAILED, threads, monitor)
                .mwh();
        Analysis.Input input = new Analysis.Input(design, model, mwh.clone(), catalog, threads);
        Analyses analyses = hasAnalysedLosses ? Analyses.runForLosses(input, monitor) : Analyses.NONE;
        return model.ownTotal(analyses.afterLosses(mwh));
    }

    double estimate(List<Position> layout) {
        return layout.stream().allMatch(Shapes::isOnEarth)
                ? keptShare * surrogate().layout(layout).totalMwh()
                : Double.NEGATIVE_INFINITY;
    }

    /** Whether the lifted turbine keeps the spacing at a place. It allows twice the repair's slack, so that all that one places is clear. */
    public boolean isClear(Surrogate.Layout layout, Position place) {
        return layout.gap(place, spacing) >= spacing.acrossM() - spacing.tolerance(2 * LayoutRepair.SLACK_M);
    }

    public Surrogate surrogate() {
        return surrogate == null ? tabulate() : surrogate;
    }

    /** As in "16 turbines 260 m apart". */
    String wish() {
        return Text.count(encoding.items(), "turbine") + " " + spacing.describe() + " apart" + underConstraints();
    }

    /** The end of a refusal. */
    public String underConstraints() {
        return constraints.isEmpty() ? "" : " under " + constraints.names();
    }

    public static InputException noRoom(String cause) {
        return new InputException(cause + "; remove turbines, lower " + Keys.SPACING + " or widen the boundary");
    }

    private synchronized Surrogate tabulate() {
        if (surrogate == null) {
            double beyondM = Lists.max(fixed, turbine -> turbine.distanceM(ground.nearest(turbine)));
            List<Surrogate> each = Lists.map(
                    energy.models(), model -> model.surrogate(ground.extent().diagonalM() + beyondM, workers));
            surrogate = each.size() == 1
                    ? each.get(0)
                    : layout -> new BlendedLayout(energy, Lists.map(each, one -> one.layout(layout)));
        }
        return surrogate;
    }

    private InputException noGround() {
        return new InputException(
                park.site().parcels().isEmpty()
                        ? "The park has no boundary to keep the turbines in; import an outline, or set a circle"
                        : "The forbidden zones, the slope limit or gaps in the resource cover the whole boundary");
    }
}

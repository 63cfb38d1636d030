package org.cierzo.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Problem;
import org.cierzo.core.geometry.AllowedGround;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.registry.Overrides;
import org.cierzo.core.search.Placement;
import org.cierzo.core.support.Text;
import org.cierzo.core.support.Workers;
import org.cierzo.core.validation.LayoutRules;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.design.internal.LayoutEncoding;
import org.cierzo.design.internal.LayoutPlacement;
import org.cierzo.design.internal.Packer;
import org.cierzo.energy.EnergyModel;
import org.cierzo.energy.Operation;
import org.eclipse.core.runtime.NullProgressMonitor;

/** Where to put a park's movable turbines, on free positions, for the most net energy. */
public final class LayoutProblem implements ScoredProblem {

    private final ParkSnapshot park;
    private final Workers workers;
    private final LayoutEncoding encoding;
    private final LayoutRules rules;
    private final AllowedGround ground;
    private final double spacingM;
    private final double keptShare;
    private final Packer packer;
    private final EnergyModel energy;
    private final double[] start;
    private Placement placement;

    /**
     * Repairs the park's layout if it breaks a rule.
     *
     * @throws InputException with the reason, if no valid layout can be had
     */
    public LayoutProblem(ParkSnapshot park, Objective objective, long seed, Catalog catalog, Workers workers) {
        this.park = park;
        this.workers = workers;
        ParkValidator.refuse(ParkValidator.inputProblems(park, catalog).stream().filter(Problem::isError));
        encoding = new LayoutEncoding(park);
        if (encoding.items() == 0) {
            throw new InputException("Every turbine is locked, so there is nothing to move");
        }
        rules = new LayoutRules(park, catalog.parkSettings(park.settings()));
        ground = AllowedGround.of(park.site(), rules.terrain()).orElseThrow(this::noGround);
        keptShare = Balance.keptShare(catalog.parkSettings(park.settings()));
        List<TurbineData> fixed =
                park.turbines().stream().filter(t -> !t.isMovable()).toList();
        ParkValidator.refuse(rules.breaches(fixed).stream()
                .map(problem -> Problem.of(problem.kind(), problem.cause() + ", and a lock forbids the repair")));
        spacingM = Math.max(rules.spacingM(), 2 * LayoutRules.SAME_POINT_M);
        packer = new Packer(ground, fixed.stream().map(TurbineData::position).toList(), spacingM);
        start = repairedStart(new SplittableRandom(seed));
        energy = new EnergyModel(objective == Objective.GROSS ? withoutWakes(catalog) : park, catalog);
    }

    public double spacingM() {
        return rules.spacingM();
    }

    /** Where every turbine stands under a candidate. */
    public List<Position> layout(double[] candidate) {
        return encoding.layout(candidate);
    }

    @Override
    public List<Variable> variables() {
        AllowedGround.Extent extent = ground.extent();
        List<Variable> variables = new ArrayList<>();
        for (int item = 0; item < encoding.items(); item++) {
            variables.add(
                    new Variable(extent.southWest().x(), extent.northEast().x()));
            variables.add(
                    new Variable(extent.southWest().y(), extent.northEast().y()));
        }
        return variables;
    }

    @Override
    public double[] start() {
        return start.clone();
    }

    /** On a site so crowded that a fresh packing fails, this is the start. */
    @Override
    public double[] random(RandomGenerator random) {
        List<Position> drawn = Stream.generate(() -> ground.randomPoint(random))
                .limit(encoding.items())
                .toList();
        return packer.pack(drawn, random).map(LayoutEncoding::candidate).orElseGet(this::start);
    }

    @Override
    public Optional<double[]> repair(double[] candidate, RandomGenerator random) {
        List<Position> wanted = encoding.items(candidate).stream()
                .map(place -> Shapes.isOnEarth(place) ? place : ground.randomPoint(random))
                .toList();
        return packer.pack(wanted, random).map(LayoutEncoding::candidate);
    }

    @Override
    public synchronized Optional<Placement> placement() {
        if (placement == null) {
            AllowedGround.Extent extent = ground.extent();
            double farthestM = extent.diagonalM();
            for (Position turbine : encoding.layout(start)) {
                if (!ground.contains(turbine)) {
                    farthestM = Math.max(farthestM, extent.diagonalM() + turbine.distanceM(ground.nearest(turbine)));
                }
            }
            placement = new LayoutPlacement(encoding, ground, spacingM, energy.standIn(farthestM, workers), keptShare);
        }
        return Optional.of(placement);
    }

    @Override
    public double score(double[] candidate, Workers threads) {
        List<Position> layout = encoding.layout(candidate);
        boolean valid = layout.stream().allMatch(Shapes::isOnEarth)
                && rules.breaches(park.withPositions(layout).turbines()).isEmpty();
        return valid
                ? keptShare
                        * energy.ownTotal(energy.waked(layout, Operation.CURTAILED, threads, new NullProgressMonitor())
                                .mwh())
                : Double.NEGATIVE_INFINITY;
    }

    private double[] repairedStart(RandomGenerator random) {
        String wish = Text.count(encoding.items(), "turbine") + " " + Text.length(spacingM) + " apart";
        String advice = "; remove turbines, lower " + Keys.SPACING + " or widen the boundary";
        List<Position> items = encoding.originalItems();
        boolean valid = rules.breaches(park.turbines()).isEmpty();
        long most = ground.mostPoints(spacingM);
        if (!valid && items.size() > most) {
            throw new InputException("The site cannot fit " + wish + ": it has room for at most " + most + advice);
        }
        // A valid layout may stand on a true circle, a hair outside the polygon that the packer knows.
        return LayoutEncoding.candidate(
                valid
                        ? items
                        : packer.pack(items, random)
                                .orElseThrow(() -> new InputException("No way was found to fit " + wish + advice)));
    }

    private InputException noGround() {
        return new InputException(
                park.site().parcels().isEmpty()
                        ? "The park has no boundary to keep the turbines in; import an outline, or set a circle"
                        : "The forbidden zones, the slope limit or gaps in the resource cover the whole boundary");
    }

    private ParkSnapshot withoutWakes(Catalog catalog) {
        return park.withSettings(Overrides.merge(catalog, park.settings(), Map.of(Keys.WAKE_MODEL, "none")));
    }
}

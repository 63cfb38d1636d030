package org.cierzo.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.cierzo.core.Problem;
import org.cierzo.core.Problem.Kind;
import org.cierzo.core.cost.CostEvaluator;
import org.cierzo.core.cost.CostItem;
import org.cierzo.core.geometry.Neighbours;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ContributionException;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.support.Text;
import org.cierzo.core.support.Workers;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.energy.EnergyModel;
import org.eclipse.core.runtime.IProgressMonitor;

/** Scores a park in full: its problems, its energy and its costs. */
public record Evaluator(Catalog catalog, Workers workers) {

    /** The wake models describe the far wake, which begins about here. */
    private static final int NEAR_WAKE_DIAMETERS = 3;

    /**
     * A park that merely breaks a rule is scored, and is not feasible.
     *
     * @throws org.cierzo.core.InputException if the park has a fault
     */
    public Evaluation evaluate(ParkSnapshot park, IProgressMonitor monitor) {
        List<Problem> problems = new ArrayList<>(ParkValidator.problems(park, catalog));
        ParkValidator.refuse(problems.stream().filter(problem -> problem.kind() == Kind.FAULT));
        EnergyModel model = new EnergyModel(park, catalog);
        double[] grossMwh = model.grossMwh();
        double[] wakedMwh = model.wakedMwh(park.positions(), workers, monitor);
        if (model.ownTotal(wakedMwh) != model.ownTotal(grossMwh)) {
            nearWake(park.turbines()).ifPresent(problems::add);
        }
        List<CostItem> costs = costs(park, problems);
        return new Evaluation(
                park,
                model.ownTotal(grossMwh),
                model.ownTotal(wakedMwh),
                IntStream.range(0, grossMwh.length)
                        .mapToObj(
                                i -> new Evaluation.TurbineYield(park.turbines().get(i), grossMwh[i], wakedMwh[i]))
                        .toList(),
                costs,
                ParkValidator.sorted(problems));
    }

    /** A failing evaluator leaves the energy standing, but the park unpriced: the others' sum would be too low. */
    private List<CostItem> costs(ParkSnapshot park, List<Problem> problems) {
        List<CostItem> items = new ArrayList<>();
        for (Contribution<CostEvaluator> contribution : catalog.all(ExtensionPoint.COST_EVALUATORS)) {
            try {
                items.addAll(price(contribution, park));
            } catch (ContributionException e) {
                problems.add(Problem.of(Kind.WARNING, "The park is not priced, because " + e.getMessage()));
                return List.of();
            }
        }
        return items;
    }

    private static List<CostItem> price(Contribution<CostEvaluator> contribution, ParkSnapshot park) {
        CostEvaluator evaluator = contribution.create(park.settings());
        List<CostItem> items = contribution.guard(() -> List.copyOf(evaluator.price(park)));
        for (CostItem item : items) {
            if (item.name() == null || !Double.isFinite(item.amount())) {
                throw contribution.fault("returned " + item.amount() + " for the item '" + item.name() + "'");
            }
        }
        return items;
    }

    private static Optional<Problem> nearWake(List<TurbineData> turbines) {
        double largestM =
                turbines.stream().mapToDouble(TurbineData::rotorDiameterM).max().orElse(0);
        TreeSet<Integer> close = new TreeSet<>();
        Neighbours.closerThan(
                turbines.stream().map(TurbineData::position).toList(), NEAR_WAKE_DIAMETERS * largestM, (a, b, gapM) -> {
                    double rotorM = Math.max(
                            turbines.get(a).rotorDiameterM(), turbines.get(b).rotorDiameterM());
                    if (gapM < NEAR_WAKE_DIAMETERS * rotorM - 1e-3) {
                        close.addAll(List.of(a, b));
                    }
                });
        if (close.isEmpty()) {
            return Optional.empty();
        }
        TurbineData first = turbines.get(close.first());
        String cause = "Turbine '" + first.name() + "' and " + Text.count(close.size() - 1L, "other")
                + " stand within " + NEAR_WAKE_DIAMETERS
                + " rotor diameters of another, in the near wake, where wake models are unreliable";
        List<String> ids = close.stream().map(i -> turbines.get(i).id()).toList();
        return Optional.of(new Problem(Kind.WARNING, cause, ids, Optional.of(first.position())));
    }
}

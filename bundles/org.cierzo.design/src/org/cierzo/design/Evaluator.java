package org.cierzo.design;

import java.util.ArrayList;
import java.util.List;
import org.cierzo.core.Problem;
import org.cierzo.core.Problem.Kind;
import org.cierzo.core.cost.CostEvaluator;
import org.cierzo.core.cost.CostItem;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ContributionException;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.support.Workers;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.design.internal.WakeDoubts;
import org.eclipse.core.runtime.IProgressMonitor;

/** Scores a park in full: its problems, its energy and its costs. */
public record Evaluator(Catalog catalog, Workers workers) {

    /**
     * A park that merely breaks a rule is scored, and is not feasible.
     *
     * @throws org.cierzo.core.InputException if the park has a fault
     */
    public Evaluation evaluate(ParkSnapshot park, IProgressMonitor monitor) {
        List<Problem> problems = new ArrayList<>(ParkValidator.problems(park, catalog));
        ParkValidator.refuse(problems.stream().filter(problem -> problem.kind() == Kind.FAULT));
        Assessment energy = new Assessment(park, catalog, workers, monitor);
        if (energy.balance().wakedMwh() != energy.balance().grossMwh()) {
            problems.addAll(WakeDoubts.of(park, energy.model(), catalog));
        }
        energy.network().ifPresent(network -> problems.addAll(network.problems()));
        List<CostItem> costs = costs(park, problems);
        return new Evaluation(
                park,
                energy.balance(),
                energy.uncertainty(),
                energy.turbines(),
                energy.sectors(),
                energy.rowAepMwh(),
                energy.network(),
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
}

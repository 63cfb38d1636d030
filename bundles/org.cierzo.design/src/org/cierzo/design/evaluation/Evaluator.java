package org.cierzo.design.evaluation;

import java.util.ArrayList;
import java.util.List;
import org.cierzo.core.Problem;
import org.cierzo.core.Problem.Kind;
import org.cierzo.core.concurrent.LongWork;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.validation.ParkValidator;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;

/** Scores a park in full: its problems, its energy and its costs. */
public record Evaluator(Catalog catalog, Workers workers) {

    /**
     * A park that merely breaks a rule is scored, and is not feasible.
     *
     * @throws org.cierzo.core.InputException if the park has a fault
     */
    public Evaluation evaluate(ParkSnapshot park, IProgressMonitor monitor) {
        return catalog.patiently(() -> evaluated(park, monitor));
    }

    private Evaluation evaluated(ParkSnapshot park, IProgressMonitor monitor) {
        LongWork.announce("Checking the park");
        List<Problem> problems = new ArrayList<>(ParkValidator.problems(park, catalog));
        ParkValidator.refuse(problems.stream().filter(problem -> problem.kind() == Kind.FAULT));
        LongWork.announce("Computing the energy");
        YieldAssessment energy = new YieldAssessment(park, catalog, workers, monitor);
        if (energy.lossBreakdown().wakedMwh() != energy.lossBreakdown().grossMwh()) {
            problems.addAll(WakeValidity.of(park, energy.model(), catalog));
        }
        FinancialResult financialResult = FinancialResult.of(park, energy, catalog);
        problems.addAll(financialResult.problems());
        return new Evaluation(
                park,
                energy.lossBreakdown(),
                energy.uncertainty(),
                energy.turbines(),
                energy.sectors(),
                energy.rowAepMwh(),
                financialResult,
                ParkValidator.sorted(problems));
    }

    /** Just what a search for value needs. The park must have no fault, and its layout is not checked. */
    public FinancialResult appraise(ParkSnapshot park) {
        return FinancialResult.of(
                park, new YieldAssessment(park, catalog, workers, new NullProgressMonitor()), catalog);
    }
}

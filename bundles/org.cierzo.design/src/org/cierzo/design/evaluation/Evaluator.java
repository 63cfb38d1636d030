package org.cierzo.design.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.cierzo.core.Problem;
import org.cierzo.core.Problem.Kind;
import org.cierzo.core.concurrent.LongWork;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.design.analysis.Analyses;
import org.cierzo.design.analysis.Analysis;
import org.cierzo.design.constraints.Constraints;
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
        return catalog.patiently(() -> evaluated(park, Analyses::run, monitor));
    }

    /**
     * For a park that is being dragged. It keeps the analyses of the park before the gesture, and so their losses, unless
     * those are for another number of turbines.
     */
    public Evaluation preview(ParkSnapshot park, Analyses before, IProgressMonitor monitor) {
        boolean fit = before.losses().stream()
                .allMatch(loss -> loss.shares().size() == park.turbines().size());
        return fit
                ? catalog.patiently(() -> evaluated(park, (input, any) -> before, monitor))
                : evaluate(park, monitor);
    }

    /** Those that need no energy, gravest first: of the park's data, and of its layout under every rule and constraint. */
    public List<Problem> problems(ParkSnapshot park) {
        List<Problem> problems = new ArrayList<>(ParkValidator.problems(park, catalog));
        if (problems.stream().noneMatch(problem -> problem.kind() == Kind.FAULT)) {
            problems.addAll(Constraints.of(park, catalog).breaches(park.turbines()));
        }
        return ParkValidator.sorted(problems);
    }

    private Evaluation evaluated(
            ParkSnapshot park,
            BiFunction<Analysis.Input, IProgressMonitor, Analyses> analyse,
            IProgressMonitor monitor) {
        LongWork.announce("Checking the park");
        List<Problem> problems = new ArrayList<>(problems(park));
        ParkValidator.refuse(problems.stream().filter(problem -> problem.kind() == Kind.FAULT));
        LongWork.announce("Computing the energy");
        YieldAssessment energy = new YieldAssessment(park, catalog, workers, analyse, monitor);
        LossBreakdown losses = energy.lossBreakdown();
        problems.addAll(energy.analyses().problems());

        FinancialResult financialResult = FinancialResult.of(park, energy, catalog);
        problems.addAll(financialResult.problems());
        return new Evaluation(
                park,
                losses,
                energy.uncertainty(),
                energy.turbines(),
                energy.sectors(),
                energy.rowAepMwh(),
                financialResult,
                energy.analyses(),
                ParkValidator.sorted(problems));
    }

    /** Just what a search for value needs. The park must have no fault, and its layout is not checked. */
    public FinancialResult appraise(ParkSnapshot park) {
        var energy = new YieldAssessment(park, catalog, workers, Analyses::runForLosses, new NullProgressMonitor());
        return FinancialResult.of(park, energy, catalog);
    }
}

package org.cierzo.design;

import java.util.ArrayList;
import java.util.List;
import org.cierzo.core.Problem;
import org.cierzo.core.Problem.Kind;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.support.LongWork;
import org.cierzo.core.support.Workers;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.design.internal.WakeDoubts;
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
        Assessment energy = new Assessment(park, catalog, workers, monitor);
        if (energy.balance().wakedMwh() != energy.balance().grossMwh()) {
            problems.addAll(WakeDoubts.of(park, energy.model(), catalog));
        }
        Appraisal appraisal = Appraisal.of(park, energy, catalog);
        problems.addAll(appraisal.problems());
        return new Evaluation(
                park,
                energy.balance(),
                energy.uncertainty(),
                energy.turbines(),
                energy.sectors(),
                energy.rowAepMwh(),
                appraisal,
                ParkValidator.sorted(problems));
    }

    /** Just what a search for value needs. The park must have no fault, and its layout is not checked. */
    public Appraisal appraise(ParkSnapshot park) {
        return Appraisal.of(park, new Assessment(park, catalog, workers, new NullProgressMonitor()), catalog);
    }
}

package org.cierzo.cli.internal;

import java.io.PrintWriter;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Evaluator;
import org.eclipse.core.runtime.NullProgressMonitor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

@Command(name = "evaluate", description = "Compute a park's annual energy and cost, and list its problems.")
final class EvaluateCommand implements Runnable {

    @ParentCommand
    private CierzoCommand cierzo;

    @Mixin
    private ParkArgument park;

    @Override
    public void run() {
        Evaluator evaluator = new Evaluator(cierzo.catalog(), cierzo.workers());
        ParkSnapshot snapshot = Snapshots.of(park.load(cierzo, cierzo.settings()));
        Evaluation evaluation = park.naming(() -> evaluator.evaluate(snapshot, new NullProgressMonitor()));
        PrintWriter out = cierzo.terminal().out();
        if (cierzo.wantsJson()) {
            Json.print(out, EvaluationOutput.json(evaluation, cierzo.catalog()));
            return;
        }
        EvaluationOutput.printTurbines(out, evaluation);
        out.println();
        EnergyOutput.sectors(evaluation).print(out, "");
        out.println();
        EvaluationOutput.printHeading(out, evaluation, cierzo.catalog());
        out.println();
        EvaluationOutput.printTotals(out, evaluation, cierzo.catalog());
        EvaluationOutput.printProblems(out, evaluation.problems());
    }
}

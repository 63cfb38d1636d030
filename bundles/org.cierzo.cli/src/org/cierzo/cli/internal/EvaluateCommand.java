package org.cierzo.cli.internal;

import java.util.Map;
import org.cierzo.app.parks.Evaluate;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.design.evaluation.Evaluation;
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
        Evaluate operation = new Evaluate();
        Evaluation result = park.perform(cierzo, operation, Snapshots.of(park.load(cierzo, cierzo.settings())));
        cierzo.answer(operation, result, Map.of(), new EvaluationText(result, cierzo.catalog())::print);
    }
}

package org.cierzo.app.parks;

import java.util.Map;
import org.cierzo.app.json.EvaluationJson;
import org.cierzo.app.operations.ParkOperation;
import org.cierzo.app.tasks.Task;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.report.document.Report;
import org.cierzo.report.results.ParkReport;

/** Computes a park's energy, value and problems. */
public final class Evaluate implements ParkOperation<ParkSnapshot, Evaluation> {
    @Override
    public String title() {
        return "Evaluate";
    }

    @Override
    public ParkSnapshot request(Arguments given) {
        return Snapshots.of(given.park());
    }

    @Override
    public Evaluation run(ParkSnapshot park, Task task) {
        return task.evaluator().evaluate(park, task.monitor());
    }

    @Override
    public Map<String, Object> json(Evaluation result, Catalog catalog) {
        return EvaluationJson.of(result, catalog);
    }

    @Override
    public Report report(Evaluation result, Task task) {
        return new ParkReport(result, task.catalog()).report();
    }
}

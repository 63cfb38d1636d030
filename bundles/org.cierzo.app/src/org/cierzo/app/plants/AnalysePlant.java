package org.cierzo.app.plants;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cierzo.app.json.Json;
import org.cierzo.app.operations.Operation;
import org.cierzo.app.tasks.Task;
import org.cierzo.core.registry.Catalog;
import org.cierzo.hybrid.Analyses;
import org.cierzo.hybrid.Design;
import org.cierzo.hybrid.DesignVariable;
import org.cierzo.report.document.Report;
import org.cierzo.report.document.Sheet;
import org.cierzo.report.plant.PlantAnalyses;
import org.cierzo.report.plant.PlantReport;

/** Sweeps a design's controls, and analyses its years of wind and its neighbours. */
public final class AnalysePlant implements Operation<AnalysePlant.Request, AnalysePlant.Result> {
    /** @param swept the one control or size to sweep, in place of all the analyses */
    public record Request(PlantReport simulated, Optional<DesignVariable> swept) {}

    /** The analyses of a simulated design. */
    public record Result(PlantReport simulated, Report analyses) {}

    @Override
    public String title() {
        return "Analyse";
    }

    @Override
    public Result run(Request request, Task task) {
        PlantReport simulated = request.simulated();
        Design design = simulated.simulation().design();
        PlantAnalyses analyses =
                new PlantAnalyses(simulated, new Analyses(simulated.simulator(), design, task.workers()));
        Optional<Report.Section> sweep = request.swept().map(one -> new Report.Section("Sweep", analyses.sweep(one)));
        return new Result(simulated, new Report("", sweep.map(List::of).orElseGet(analyses::sections)));
    }

    @Override
    public Map<String, Object> json(Result result, Catalog catalog) {
        return Json.object(
                "tables", result.analyses().all(Sheet.class).map(Json::table).toList());
    }

    @Override
    public Report report(Result result, Task task) {
        return result.simulated().report(result.analyses().sections());
    }
}

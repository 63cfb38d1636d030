package org.cierzo.app.plants;

import java.nio.file.Path;
import java.util.Map;
import org.cierzo.app.json.RunJson;
import org.cierzo.app.operations.Operation;
import org.cierzo.app.tasks.Task;
import org.cierzo.core.registry.Catalog;
import org.cierzo.model.Plant;
import org.cierzo.report.plant.PlantReport;
import org.cierzo.study.records.Budget;
import org.cierzo.study.run.SizingRun;

/** Searches for a plant's cheapest design, and records the run. */
public final class SizePlant implements Operation<SizePlant.Request, SizingRun.Result> {
    /** The file only says where the record goes. */
    public record Request(Plant plant, Path file, Budget budget, long seed) {}

    @Override
    public String title() {
        return "Size";
    }

    @Override
    public SizingRun.Result run(Request request, Task task) {
        task.setKeepsBest(true);
        Plant plant = request.plant();
        SizingRun run =
                new SizingRun(plant, request.file(), request.budget(), request.seed(), task.catalog(), task.workers());
        return run.run(task.control(), progress -> task.report(progress, SizingRun.scale(plant.getCurrency())));
    }

    @Override
    public Map<String, Object> json(SizingRun.Result result, Catalog catalog) {
        Map<String, Object> json =
                new SimulatePlant().json(PlantReport.of(result.plant(), result.simulator(), result.design()), catalog);
        json.putAll(RunJson.ended(result.folder(), result.folder().bestPlant(), result.record()));
        return json;
    }
}

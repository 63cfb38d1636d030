package org.cierzo.app.plants;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cierzo.app.json.Json;
import org.cierzo.app.operations.Operation;
import org.cierzo.app.tasks.Task;
import org.cierzo.core.Settings;
import org.cierzo.core.registry.Catalog;
import org.cierzo.hybrid.PlantSettings;
import org.cierzo.io.PlantFiles;
import org.cierzo.model.Plant;
import org.cierzo.study.run.PlantTurbines;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Gives a copy of a plant its demand, wind or turbines. */
public final class ImportIntoPlant implements Operation<ImportIntoPlant.Request, ImportIntoPlant.Result> {
    /** A table of demand or of wind, the name of a type in the library, or a park for a whole farm. */
    public enum Source {
        DEMAND,
        WIND,
        TYPE,
        PARK
    }

    /**
     * @param sources a path for each, or the type's name
     * @param options of the importers
     */
    public record Request(Plant plant, Map<Source, String> sources, Map<String, String> options) {}

    /** The notes say what was assumed. */
    public record Result(Plant plant, List<String> notes) {}

    @Override
    public String title() {
        return "Import";
    }

    @Override
    public Result run(Request request, Task task) {
        Plant plant = EcoreUtil.copy(request.plant());
        Catalog catalog = task.catalog();
        Settings settings =
                PlantFiles.readingSettings(catalog, request.options(), PlantSettings.checked(catalog, plant));
        List<String> notes = new ArrayList<>();
        new TreeMap<>(request.sources()).forEach((source, value) -> {
            switch (source) {
                case DEMAND -> PlantFiles.importDemand(plant, Path.of(value), settings, notes::add);
                case WIND -> PlantFiles.importWind(plant, Path.of(value), settings, notes::add);
                case TYPE -> PlantTurbines.useType(plant, value, catalog);
                default -> notes.add(PlantTurbines.usePark(plant, Path.of(value), catalog, task.workers()));
            }
        });
        return new Result(plant, notes);
    }

    @Override
    public Map<String, Object> json(Result result, Catalog catalog) {
        return Json.object("problems", Json.notes(result.notes()));
    }
}

package org.cierzo.app.parks;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.app.json.Json;
import org.cierzo.app.operations.Operation;
import org.cierzo.app.tasks.Task;
import org.cierzo.core.Problem;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.imports.Role;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.design.evaluation.Evaluator;
import org.cierzo.io.Inspection;
import org.cierzo.io.ParkImport;
import org.cierzo.model.Park;
import org.cierzo.model.Site;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reads files, and merges them into a copy of a park. */
public final class ImportFiles implements Operation<ImportFiles.Request, ImportFiles.Result> {
    /**
     * @param role what the files hold, if the user says so
     * @param options checked values of the importers' options
     * @param replace whether the files take the place of what the park has in the same roles
     * @param inspect whether to describe each file too
     */
    public record Request(
            Park park,
            List<Path> files,
            Optional<Role> role,
            Map<String, String> options,
            boolean replace,
            boolean inspect) {}

    /** The park with the files in it. */
    public record Result(Park park, ImportNotes notes, List<Inspection> inspections) {}

    @Override
    public String title() {
        return "Import";
    }

    @Override
    public Result run(Request request, Task task) {
        Park park = EcoreUtil.copy(request.park());
        ParkImport read = ParkImport.read(request.files(), request.role(), request.options(), task.catalog());
        List<Inspection> inspections = request.inspect() ? read.inspections() : List.of();
        ImportNotes notes = new ImportNotes(read.mergeInto(park, request.replace()), read.warnings());
        Parks.assignIds(park);
        return new Result(park, notes, inspections);
    }

    @Override
    public Map<String, Object> json(Result result, Catalog catalog) {
        Map<String, Object> json = Json.object("wind", result.park().getWind() != null);
        json.putAll(counts(result.park()));
        json.put("crs", result.park().getCrs());
        json.put("problems", Json.problems(problems(result, catalog)));
        json.putAll(result.notes().json());
        return json;
    }

    /** The park's, and the notes on the files; gravest first. */
    public static List<Problem> problems(Result result, Catalog catalog) {
        return ParkValidator.sorted(Stream.concat(
                        new Evaluator(catalog, Workers.SINGLE).problems(Snapshots.of(result.park())).stream(),
                        result.notes().problems().stream())
                .toList());
    }

    /** What a park holds, by the keys of the JSON. */
    public static Map<String, Object> counts(Park park) {
        Site site = park.getSite();
        Map<String, Object> counts = Json.object("turbines", park.getTurbines().size());
        counts.put("turbine_types", park.getTurbineTypes().size());
        counts.put("boundary_parcels", site.getParcels().size());
        counts.put("forbidden_zones", site.getForbiddenZones().size());
        counts.put("substations", park.getSubstations().size());
        counts.put("hv_lines", park.getHvLines().size());
        int conductors = park.getMvConductors().size() + park.getHvConductors().size();
        counts.put("catalogue_items", conductors + park.getTransformers().size());
        counts.put("roads", park.getRoads().size());
        counts.put("terrain_grids", (site.getElevation() == null ? 0 : 1) + (site.getRoughness() == null ? 0 : 1));
        counts.put("pictures", site.getPictures().size());
        return counts;
    }
}

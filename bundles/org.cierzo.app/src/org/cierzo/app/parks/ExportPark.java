package org.cierzo.app.parks;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cierzo.app.json.Json;
import org.cierzo.app.operations.Operation;
import org.cierzo.app.tasks.Task;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.io.ParkExport;

/** Writes a park in the format that a file's ending names. Its result is the notes on what was left out or adjusted. */
public final class ExportPark implements Operation<ExportPark.Request, List<String>> {
    /** The exporter's options are among the park's settings. */
    public record Request(ParkSnapshot park, Path file) {}

    @Override
    public String title() {
        return "Export Park";
    }

    @Override
    public List<String> run(Request request, Task task) {
        return ParkExport.write(request.park(), request.file(), task.catalog(), task.workers());
    }

    @Override
    public Map<String, Object> json(List<String> notes, Catalog catalog) {
        return Json.object("problems", Json.notes(notes));
    }
}

package org.cierzo.app.parks;

import java.util.Map;
import java.util.Optional;
import org.cierzo.app.json.Json;
import org.cierzo.app.operations.Edit;
import org.cierzo.app.operations.ParkOperation;
import org.cierzo.app.tasks.Task;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.terrain.Resampling;
import org.cierzo.core.text.Text;
import org.cierzo.model.Park;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Doubles or halves the cells of a park's grids, and of its search. */
public final class ResizeCells implements ParkOperation<ResizeCells.Request, Park> {
    public static final String ID = "grid";

    /** Twice as large, or half. */
    public enum Change {
        COARSEN,
        REFINE
    }

    /** The park is a copy. */
    public record Request(Park park, Change change) {}

    @Override
    public String title() {
        return "Resize Cells";
    }

    @Override
    public Request request(Arguments given) {
        return new Request(
                given.park(), Text.constant(Change.class, given.options().text("cells")));
    }

    @Override
    public Park run(Request request, Task task) {
        Park park = EcoreUtil.copy(request.park());
        if (request.change() == Change.COARSEN) {
            Resampling.coarsen(park);
        } else {
            Resampling.refine(park);
        }
        return park;
    }

    @Override
    public Optional<Edit<Park>> edit(Request request, Park result, Catalog catalog) {
        return Optional.of(
                Edit.replacing(Text.capitalised(Text.id(request.change())) + " Cells", request.park(), result));
    }

    @Override
    public Map<String, Object> json(Park result, Catalog catalog) {
        return Json.object();
    }
}

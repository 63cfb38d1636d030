package org.cierzo.ui.map.internal;

import java.util.List;
import java.util.Optional;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.tasks.LatestTask;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.model.Turbine;
import org.cierzo.report.map.MapStyle;
import org.cierzo.report.map.MapViewport;
import org.cierzo.report.map.Overlays;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.swt.widgets.Widget;

/** Computes the shading and the wake outlines in the background. The last ones stay on the map until new ones come. */
final class LiveOverlays {
    /** One core is left to the window and to the energy. */
    static final Workers WORKERS = new Workers(Math.max(1, Workers.allCores().threads() - 1));

    private final ParkDocument document;
    private final LatestTask<Overlays> job;
    private Overlays current = Overlays.NONE;
    private Overlays.Request asked;

    LiveOverlays(ParkDocument document, Widget owner, Runnable onChange) {
        this.document = document;
        job = UiThread.latest(owner, "Shading the map", outcome -> {
            current = outcome.value().orElse(Overlays.NONE);
            outcome.cause().ifPresent(cause -> document.say("The map is not shaded. " + cause));
            onChange.run();
        });
    }

    Overlays current() {
        return current;
    }

    boolean isBusy() {
        return job.isBusy();
    }

    void update(MapViewport viewport) {
        MapStyle style = document.view().style();
        boolean whereNext = style.shading() == MapStyle.Shading.WHERE_NEXT;
        if (asked != null
                && (asked.style().shading() != style.shading() || asked.style().showsFlow() != style.showsFlow())) {
            job.cancel();
            current = Overlays.NONE;
            asked = null;
        }
        // While a turbine is carried over it, "where next" must stay as it was.
        if (!whereNext && !style.showsFlow() || whereNext && document.isPreviewing()) {
            return;
        }
        List<Turbine> selected = document.selected(Turbine.class);
        Optional<String> turbineId = selected.stream()
                .filter(turbine -> whereNext && selected.size() == 1 && !turbine.isNeighbour())
                .map(Turbine::getId)
                .findFirst();
        Overlays.Request request = new Overlays.Request(document.snapshot(), style, viewport, turbineId);
        if (!request.equals(asked)) {
            if (whereNext) {
                job.cancel();
            }
            asked = request;
            job.submit(task -> Overlays.of(request, task.catalog(), WORKERS, task.monitor()));
        }
    }
}

package org.cierzo.ui.map.internal;

import java.util.Optional;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.tasks.LatestTask;
import org.cierzo.report.map.Backdrop;
import org.cierzo.report.map.MapViewport;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.swt.widgets.Widget;

/** Draws the terrain in the background. The last picture stays on the map until a new one comes. */
final class LiveBackdrop {

    private final ParkDocument document;
    private final LatestTask<Optional<Backdrop>> job;
    private Optional<Backdrop> current = Optional.empty();
    private Backdrop.Request asked;

    LiveBackdrop(ParkDocument document, Widget owner, Runnable onChange) {
        this.document = document;
        job = UiThread.latest(owner, "Drawing the terrain", outcome -> {
            current = outcome.value().orElse(Optional.empty());
            outcome.cause().ifPresent(cause -> document.say("The map is not shaded. " + cause));
            onChange.run();
        });
    }

    Optional<Backdrop> current() {
        return current;
    }

    boolean isBusy() {
        return job.isBusy();
    }

    void update(MapViewport viewport) {
        Backdrop.Request request =
                Backdrop.Request.of(document.snapshot(), document.view().style(), viewport);
        if (!request.isWanted()) {
            job.cancel();
            current = Optional.empty();
        } else if (!request.equals(asked)) {
            job.submit(task -> Backdrop.of(request, task.catalog(), LiveOverlays.WORKERS, task.monitor()));
        }
        asked = request;
    }
}

package org.cierzo.ui.map.internal;

import java.util.Optional;
import org.cierzo.core.InputException;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.text.Text;
import org.cierzo.report.map.Backdrop;
import org.cierzo.report.map.MapViewport;
import org.cierzo.ui.document.LatestJob;
import org.cierzo.ui.document.ParkDocument;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.widgets.Widget;

/** Draws the terrain in the background. The last picture stays on the map until a new one comes. */
final class LiveBackdrop {
    private record Outcome(Optional<Backdrop> backdrop, Optional<String> failure) {}

    private final ParkDocument document;
    private final LatestJob<Outcome> job;
    private Optional<Backdrop> current = Optional.empty();
    private Backdrop.Request asked;

    LiveBackdrop(ParkDocument document, Widget owner, Runnable onChange) {
        this.document = document;
        job = new LatestJob<>("Drawing the terrain", outcome -> {
            current = outcome.backdrop();
            outcome.failure().ifPresent(cause -> document.view().say("The map is not shaded. " + cause));
            onChange.run();
        });
        owner.addDisposeListener(event -> job.cancel());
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
            Catalog catalog = document.catalog();
            job.submit(monitor -> draw(request, catalog, monitor));
        }
        asked = request;
    }

    private static Outcome draw(Backdrop.Request request, Catalog catalog, IProgressMonitor monitor) {
        try {
            return new Outcome(Backdrop.of(request, catalog, LiveOverlays.WORKERS, monitor), Optional.empty());
        } catch (InputException e) {
            return new Outcome(Optional.empty(), Optional.of(Text.capitalised(e.getMessage())));
        }
    }
}

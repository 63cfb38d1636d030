package org.cierzo.ui.map.internal.viewer;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.tasks.LatestTask;
import org.cierzo.app.tasks.Task;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.model.Turbine;
import org.cierzo.report.map.Backdrop;
import org.cierzo.report.map.MapLayers;
import org.cierzo.report.map.MapStyle;
import org.cierzo.report.map.MapViewport;
import org.cierzo.report.map.Overlays;
import org.cierzo.report.map.Shade;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.swt.widgets.Widget;

/** Computes the terrain, the shading, the wake outlines and the layers' rasters in the background. */
final class MapShading {
    /** One core is left to the window and to the energy. */
    private static final Workers WORKERS =
            new Workers(Math.max(1, Workers.allCores().threads() - 1));

    private record RasterRequest(Optional<Evaluation> evaluation, MapStyle style, MapViewport viewport) {}

    private final ParkDocument document;
    private final Widget owner;
    private final Runnable onChange;
    private final Live<Backdrop.Request, Optional<Backdrop>> backdrop;
    private final Live<Overlays.Request, Overlays> overlays;
    private final Live<RasterRequest, List<Shade>> rasters;

    MapShading(ParkDocument document, Widget owner, Runnable onChange) {
        this.document = document;
        this.owner = owner;
        this.onChange = onChange;
        backdrop = new Live<>(
                "Drawing the terrain",
                Optional.empty(),
                (request, task) -> Backdrop.of(request, task.catalog(), WORKERS, task.monitor()));
        overlays = new Live<>(
                "Shading the map",
                Overlays.NONE,
                (request, task) -> Overlays.of(request, task.catalog(), WORKERS, task.monitor()));
        rasters = new Live<>(
                "Drawing the layers",
                List.of(),
                (request, task) -> new MapLayers(request.style())
                        .rasters(request.evaluation(), request.viewport(), task.monitor()));
    }

    Optional<Backdrop> backdrop() {
        return backdrop.current;
    }

    Overlays overlays() {
        return overlays.current;
    }

    List<Shade> rasters() {
        return rasters.current;
    }

    boolean isBusy() {
        return Stream.of(backdrop, overlays, rasters).anyMatch(each -> each.task.isBusy());
    }

    void update(MapViewport viewport) {
        MapStyle style = document.view().style();
        Backdrop.Request terrain = Backdrop.Request.of(document.snapshot(), style, viewport);
        if (terrain.isWanted()) {
            backdrop.ask(terrain);
        } else {
            backdrop.clear();
        }
        updateOverlays(style, viewport);
        Optional<Evaluation> evaluation = document.results().evaluation();
        if (evaluation.isEmpty() || !new MapLayers(style).hasRasters()) {
            rasters.clear();
        } else if (!document.isPreviewing() && !document.results().isBusy()) {
            rasters.ask(new RasterRequest(evaluation, style, viewport));
        }
    }

    private void updateOverlays(MapStyle style, MapViewport viewport) {
        boolean whereNext = style.shading() == MapStyle.Shading.WHERE_NEXT;
        MapStyle before = overlays.asked == null ? style : overlays.asked.style();
        if (before.shading() != style.shading() || before.showsFlow() != style.showsFlow()) {
            overlays.clear();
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
        if (whereNext && !request.equals(overlays.asked)) {
            overlays.task.cancel();
        }
        overlays.ask(request);
    }

    /** The last result stays on the map until a new one comes. */
    private final class Live<Q, R> {
        private final R nothing;
        private final BiFunction<Q, Task, R> work;
        private final LatestTask<R> task;
        private Q asked;
        private R current;

        Live(String name, R nothing, BiFunction<Q, Task, R> work) {
            this.nothing = nothing;
            this.work = work;
            current = nothing;
            task = UiThread.latest(owner, name, outcome -> {
                current = outcome.value().orElse(nothing);
                outcome.cause().ifPresent(cause -> document.say("The map is not shaded. " + cause));
                onChange.run();
            });
        }

        void ask(Q request) {
            if (!request.equals(asked)) {
                asked = request;
                task.submit(running -> work.apply(request, running));
            }
        }

        void clear() {
            task.cancel();
            asked = null;
            current = nothing;
        }
    }
}

package org.cierzo.report.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.cierzo.core.InputException;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ContributionException;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Evaluation;
import org.eclipse.core.runtime.IProgressMonitor;

/** The layers that a style shows. One that fails to draw is left out, and the map says so. */
public final class MapLayers {
    /** They go with the catalogue that declared them. */
    private static final Map<Contribution<MapLayer>, MapLayer> INSTANCES =
            Collections.synchronizedMap(new WeakHashMap<>());

    private final Map<Contribution<MapLayer>, MapLayer> shown = new LinkedHashMap<>();
    private final Set<String> failures = new LinkedHashSet<>();

    public MapLayers(MapStyle style) {
        for (Contribution<MapLayer> declared : installed()) {
            if (style.shows(declared.id())) {
                attempt(
                        declared,
                        () -> shown.put(
                                declared, INSTANCES.computeIfAbsent(declared, any -> declared.create(Map.of()))));
            }
        }
    }

    /** From the bottom up. */
    public static List<Contribution<MapLayer>> installed() {
        List<Contribution<MapLayer>> layers =
                new ArrayList<>(Catalog.installed().byPriority(MapLayer.POINT));
        Collections.reverse(layers);
        return layers;
    }

    public boolean hasRasters() {
        return shown.values().stream().anyMatch(RasterLayer.class::isInstance);
    }

    /** None for a park that has not been scored. */
    public List<Shade> rasters(Optional<Evaluation> evaluation, MapViewport viewport, IProgressMonitor monitor) {
        List<Shade> rasters = new ArrayList<>();
        shown.forEach((declared, layer) -> {
            if (layer instanceof RasterLayer shading && evaluation.isPresent()) {
                declared.guard(() -> shading.raster(evaluation.get(), viewport, monitor))
                        .ifPresent(rasters::add);
            }
        });
        return rasters;
    }

    /** Of each layer, from the bottom up. */
    Map<Contribution<MapLayer>, List<MapSymbol>> symbols(ParkSnapshot park) {
        Map<Contribution<MapLayer>, List<MapSymbol>> symbols = new LinkedHashMap<>();
        shown.forEach((declared, layer) ->
                attempt(declared, () -> symbols.put(declared, List.copyOf(layer.symbols(park)))));
        return symbols;
    }

    void paint(Consumer<MapLayer> painting) {
        shown.forEach((declared, layer) -> attempt(declared, () -> painting.accept(layer)));
    }

    Set<String> failures() {
        return failures;
    }

    private void attempt(Contribution<MapLayer> declared, Runnable call) {
        try {
            declared.guard(() -> {
                call.run();
                return declared;
            });
        } catch (InputException | ContributionException e) {
            failures.add(Text.capitalised(e.getMessage()));
        }
    }
}

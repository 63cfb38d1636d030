package org.cierzo.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.exports.ExportSource;
import org.cierzo.core.exports.Exporter;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.PictureData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Evaluator;
import org.cierzo.report.draw.Picture;
import org.cierzo.report.map.Backdrop;
import org.cierzo.report.map.Findings;
import org.cierzo.report.map.MapLayer;
import org.cierzo.report.map.MapLayers;
import org.cierzo.report.map.MapRaster;
import org.cierzo.report.map.MapScene;
import org.cierzo.report.map.MapStyle;
import org.cierzo.report.map.MapViewport;
import org.cierzo.report.map.Overlays;
import org.cierzo.report.map.Shade;
import org.cierzo.report.map.TerrainView;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;

/** Writes the map of a whole park. A park that cannot be scored is drawn without colours. */
public record MapExporter(Settings settings) implements Exporter {
    @Override
    public void write(ExportSource source, OutputStream out) throws IOException {
        ParkSnapshot park = source.park();
        int widthPx = settings.whole("map.width");
        int heightPx = settings.whole("map.height");
        if (settings.optionalNumber("map.from").isPresent()) {
            TerrainView.Camera camera = new TerrainView.Camera(
                    settings.number("map.from"), settings.number("map.tilt"), settings.number("map.stretch"));
            Picture view = new TerrainView(park, camera).picture();
            boolean svg = Text.lower(source.file().toString()).endsWith(".svg");
            out.write(
                    svg
                            ? view.svg(widthPx, heightPx)
                            : view.bitmap(widthPx, heightPx, 1).png());
            return;
        }
        Catalog catalog = Catalog.installed();
        Workers workers = new Workers(source.threads());
        IProgressMonitor monitor = new NullProgressMonitor();
        MapStyle style = style();
        List<MapRaster> pictures = style.shows(MapLayer.PICTURES) ? pictures(source) : List.of();
        MapViewport viewport = MapViewport.fitting(MapScene.extent(park, pictures), widthPx, heightPx);
        Overlays.Request request = new Overlays.Request(park, style, viewport, turbineId(park));
        Overlays overlays = Overlays.of(request, catalog, workers, monitor);
        Optional<Evaluation> evaluation = Optional.empty();
        try {
            evaluation = Optional.of(new Evaluator(catalog, workers).evaluate(park, monitor));
        } catch (InputException e) {
            source.note("The turbines are not coloured. " + e.getMessage());
        }
        Optional<Backdrop> backdrop =
                Backdrop.of(Backdrop.Request.of(park, style, viewport), catalog, workers, monitor);
        List<Shade> rasters = new MapLayers(style).rasters(evaluation, viewport, monitor);
        MapScene.Extras extras = new MapScene.Extras(
                Findings.of(park, catalog), evaluation, overlays, backdrop, pictures, rasters, List.of());
        out.write(new MapScene(park, style, viewport, extras, Set.of()).picture(source.file(), 1));
    }

    private MapStyle style() {
        MapStyle style = MapStyle.initial()
                .with(Text.constant(MapStyle.Colouring.class, settings.text("map.colour")))
                .with(Text.constant(MapStyle.Shading.class, settings.text("map.shading")))
                .with(new MapStyle.FlowCase(settings.number("map.direction"), settings.number("map.speed")));
        for (String key : List.of("map.show", "map.hide")) {
            for (String id : settings.values().getOrDefault(key, "").split("[, ]+")) {
                style = id.isEmpty() ? style : style.with(layer(key, id), key.equals("map.show"));
            }
        }
        return style;
    }

    private static String layer(String key, String id) {
        List<String> ids = Lists.map(MapLayers.installed(), Contribution::id);
        return Lists.find(ids, id::equalsIgnoreCase)
                .orElseThrow(() ->
                        new InputException(key + " names no layer '" + id + "'; there are: " + String.join(", ", ids)));
    }

    private Optional<String> turbineId(ParkSnapshot park) {
        return Optional.ofNullable(settings.values().get("map.turbine"))
                .map(name -> Lists.find(
                                park.ownTurbines(), turbine -> turbine.name().equals(name))
                        .orElseThrow(() -> new InputException("the park has no turbine '" + name + "' of its own"))
                        .id());
    }

    private static List<MapRaster> pictures(ExportSource source) {
        List<MapRaster> pictures = new ArrayList<>();
        for (PictureData picture : source.park().site().pictures()) {
            try {
                pictures.add(MapRaster.of(picture));
            } catch (InputException e) {
                source.note("A picture is left out. " + e.getMessage());
            }
        }
        return pictures;
    }
}

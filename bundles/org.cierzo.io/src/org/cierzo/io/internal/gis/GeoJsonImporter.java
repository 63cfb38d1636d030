package org.cierzo.io.internal.gis;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.crs.Crs;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Importer;
import org.cierzo.core.park.Position;
import org.cierzo.io.files.TextFiles;
import org.cierzo.model.Park;

/** Reads GeoJSON (RFC 7946), and the coordinate system that its older form may name. */
public record GeoJsonImporter(Settings settings) implements Importer {
    @Override
    public Park read(ImportSource source) {
        JsonNode root;
        try {
            root = new ObjectMapper().readTree(TextFiles.read(source.file(), source::note));
        } catch (JsonProcessingException e) {
            throw new InputException(
                    source.file(),
                    e.getLocation() == null ? 1 : e.getLocation().getLineNr(),
                    "this is not valid JSON: "
                            + e.getOriginalMessage().replaceFirst("(?s) \\((start marker|for ).*|, from `.*", ""));
        }
        GisLayers layers = new GisLayers(source, settings);
        new Reading(source.file(), layers, List.of(root.path("name").asText())).add(root, Map.of(), layers::add);
        JsonNode named = root.path("crs").path("properties");
        String stated = named.has("code")
                ? "EPSG:" + named.get("code").asText()
                : named.path("name").asText();
        // Some programs write metres and name no system.
        layers.endLayer(Optional.of(stated.isEmpty() ? Crs.WGS84 : stated)
                .filter(any -> !stated.isEmpty() || layers.isDegrees()));
        return layers.park();
    }

    private record Reading(Path file, GisLayers layers, List<String> layer) {
        void add(JsonNode node, Map<String, Object> attributes, Consumer<Feature> sink) {
            String type = node.path("type").asText();
            switch (type) {
                case "FeatureCollection" -> node.path("features").forEach(feature -> add(feature, attributes, sink));
                case "GeometryCollection" ->
                    node.path("geometries").forEach(geometry -> add(geometry, attributes, sink));
                case "Feature" -> {
                    Map<String, Object> own = new LinkedHashMap<>();
                    node.path("properties").properties().stream()
                            .filter(entry -> !entry.getValue().isNull())
                            .forEach(entry ->
                                    own.put(entry.getKey(), entry.getValue().asText()));
                    if (node.hasNonNull("geometry")) {
                        List<Feature> parts = new ArrayList<>();
                        add(node.get("geometry"), own, parts::add);
                        layers.addWhole(parts);
                    }
                }
                case "Point", "LineString", "Polygon" -> {
                    layers.count(type);
                    sink.accept(simple(type, node.path("coordinates"), attributes));
                }
                case "MultiPoint", "MultiLineString", "MultiPolygon" -> {
                    layers.count(type);
                    items(node.path("coordinates"))
                            .forEach(part -> sink.accept(simple(type.substring("Multi".length()), part, attributes)));
                }
                default -> {
                    String found = type.isEmpty() ? "an object without a type" : "the type '" + type + "'";
                    throw new InputException(file, "this is not GeoJSON: it has " + found);
                }
            }
        }

        private Feature simple(String type, JsonNode coordinates, Map<String, Object> attributes) {
            boolean empty = coordinates.isArray() && coordinates.isEmpty();
            return switch (type) {
                case "Point" -> {
                    List<List<Position>> parts = empty ? List.of() : List.of(List.of(place(coordinates)));
                    yield new Feature(Feature.Kind.POINT, parts, attributes, layer);
                }
                case "LineString" -> new Feature(Feature.Kind.LINE, List.of(places(coordinates)), attributes, layer);
                default -> {
                    List<List<Position>> rings =
                            items(coordinates).map(this::places).toList();
                    yield new Feature(Feature.Kind.AREA, rings, attributes, layer);
                }
            };
        }

        private List<Position> places(JsonNode list) {
            return items(list).map(this::place).toList();
        }

        private Position place(JsonNode pair) {
            if (!pair.path(0).isNumber() || !pair.path(1).isNumber()) {
                throw new InputException(file, "a position must be two numbers, as [7.83, 55.49]");
            }
            return new Position(pair.get(0).asDouble(), pair.get(1).asDouble());
        }

        private Stream<JsonNode> items(JsonNode list) {
            if (!list.isArray()) {
                throw new InputException(file, "the coordinates of a shape must be a list");
            }
            return list.valueStream();
        }
    }
}

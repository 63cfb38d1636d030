package org.cierzo.io.internal.gis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.crs.Crs;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Importer;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;
import org.cierzo.io.internal.XmlElement;
import org.cierzo.model.Park;

/** Reads the placemarks of KML 2.2, plain or zipped, and of the files beside it that it links. */
public record KmlImporter(Settings settings) implements Importer {
    /** ArcGIS writes the attributes as a table in the description. */
    private static final Pattern TABLE_ROW =
            Pattern.compile("(?i)<t[dh][^<>]*+>([^<>]{1,60}+)</t[dh]>\\s*+<td[^<>]*+>([^<>]*+)</td>");

    private static final int DEEPEST = 200;

    @Override
    public Park read(ImportSource source) throws IOException {
        Reading reading = new Reading(source, new GisLayers(source, settings));
        reading.follow(reading.files.first(source.file()), List.of(), 0);
        reading.remarks.tell(source);
        reading.layers.endLayer(Optional.of(Crs.WGS84));
        if (reading.placemarks == 0 && !reading.remarks.causes().isEmpty()) {
            throw new InputException(source.file(), "it holds no placemarks; " + reading.remarks.causes());
        }
        Park park = reading.layers.park();
        source.fact("placemark_elements", reading.placemarks);
        return park;
    }

    private static final class Reading {
        private final KmlFiles files;
        private final GisLayers layers;
        private final ShapeRemarks remarks = new ShapeRemarks();
        private int placemarks;

        Reading(ImportSource source, GisLayers layers) {
            files = new KmlFiles(source);
            this.layers = layers;
        }

        void follow(KmlFiles.Document document, List<String> outer, int depth) throws IOException {
            Optional<XmlElement> root = files.read(document);
            if (root.isPresent()) {
                walk(root.get(), document, outer, depth);
            }
        }

        private void walk(XmlElement element, KmlFiles.Document document, List<String> outer, int depth)
                throws IOException {
            if (depth > DEEPEST) {
                throw element.error("its folders and links pass the limit of " + DEEPEST + " levels");
            }
            List<String> layer = Stream.concat(element.child("name").map(XmlElement::text).stream(), outer.stream())
                    .toList();
            switch (element.name()) {
                case "Placemark" -> placemark(element, outer);
                case "GroundOverlay" -> remarks.note("its overlays are left out");
                case "NetworkLink" -> {
                    String address = element.all("href").stream()
                            .findFirst()
                            .map(XmlElement::text)
                            .orElse("");
                    Optional<KmlFiles.Document> linked = files.linked(document, address);
                    if (linked.isPresent()) {
                        follow(linked.get(), layer, depth + 1);
                    } else {
                        remarks.warn(
                                "its link to %s is not followed: only files in its archive or folder are read",
                                address.strip());
                    }
                }
                default -> {
                    for (XmlElement child : element.children()) {
                        walk(child, document, layer, depth + 1);
                    }
                }
            }
        }

        private void placemark(XmlElement placemark, List<String> layer) {
            placemarks++;
            Map<String, Object> attributes = attributes(placemark);
            List<Feature> parts = new ArrayList<>();
            placemark
                    .children()
                    .forEach(geometry ->
                            add(geometry, (kind, places) -> parts.add(new Feature(kind, places, attributes, layer))));
            // A turbine may be drawn as several models, its tower and its blades, which stand at its point.
            if (!placemark.all("Model").isEmpty()) {
                List<Feature> distinct = parts.stream().distinct().toList();
                parts.clear();
                parts.addAll(distinct);
            }
            layers.addWhole(parts);
        }

        private void add(XmlElement geometry, BiConsumer<Feature.Kind, List<List<Position>>> sink) {
            switch (geometry.name()) {
                case "MultiGeometry" -> geometry.children().forEach(part -> add(part, sink));
                case "Point", "LineString", "LinearRing" -> {
                    layers.count(geometry.name());
                    sink.accept(
                            geometry.name().equals("Point") ? Feature.Kind.POINT : Feature.Kind.LINE,
                            List.of(places(geometry)));
                }
                case "Model" -> {
                    layers.count("Point");
                    sink.accept(Feature.Kind.POINT, List.of(List.of(location(geometry))));
                }
                case "Polygon" -> {
                    layers.count(geometry.name());
                    List<XmlElement> sides =
                            Lists.concat(geometry.all("outerBoundaryIs"), geometry.all("innerBoundaryIs"));
                    sink.accept(
                            Feature.Kind.AREA,
                            Lists.map(Lists.flatMap(sides, side -> side.all("LinearRing")), KmlImporter::places));
                }
                case "Track", "MultiTrack" -> remarks.note("its recorded tracks are left out");
                default -> {
                    // A style, a view or a description.
                }
            }
        }
    }

    private static Map<String, Object> attributes(XmlElement placemark) {
        Map<String, Object> attributes = new LinkedHashMap<>();
        placemark.child("name").ifPresent(name -> attributes.put("name", name.text()));
        placemark.all("SimpleData").forEach(data -> attributes.putIfAbsent(data.attribute("name"), data.text()));
        placemark
                .all("Data")
                .forEach(data -> attributes.putIfAbsent(
                        data.attribute("name"),
                        data.child("value").map(XmlElement::text).orElse("")));
        placemark.child("description").stream()
                .flatMap(description -> TABLE_ROW.matcher(description.text()).results())
                .forEach(row -> attributes.putIfAbsent(
                        row.group(1).strip(), row.group(2).replace("&lt;Null&gt;", "")));
        return attributes;
    }

    private static Position location(XmlElement model) {
        double[] degrees = Stream.of("longitude", "latitude")
                .flatMap(name -> model.child("Location").flatMap(location -> location.child(name)).stream())
                .flatMapToDouble(number -> Text.parse(number.text()).stream())
                .toArray();
        if (degrees.length < 2 || Math.abs(degrees[0]) > 360 || Math.abs(degrees[1]) > 90) {
            throw model.error("the <Location> of a model needs a longitude and a latitude");
        }
        return new Position(degrees[0], degrees[1]);
    }

    private static List<Position> places(XmlElement geometry) {
        XmlElement coordinates = geometry.child("coordinates").orElse(geometry);
        String text = coordinates.text().replaceAll("\\s++", " ").replaceAll(" ?, ?", ",");
        return Lists.map(Lists.filter(List.of(text.split(" ")), tuple -> !tuple.isEmpty()), tuple -> {
            double[] numbers = Lists.doubles(
                    List.of(tuple.split(",")), number -> Text.parse(number).orElse(Double.NaN));
            if (numbers.length < 2
                    || numbers.length > 3
                    || !(Math.abs(numbers[0]) <= 360 && Math.abs(numbers[1]) <= 90)) {
                throw coordinates.error("'" + Text.clipped(tuple, 60) + "' is not a longitude and a latitude");
            }
            return new Position(numbers[0], numbers[1]);
        });
    }
}

package org.cierzo.io.internal.gis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Importer;
import org.cierzo.core.park.Position;
import org.cierzo.core.support.Text;
import org.cierzo.io.internal.Archive;
import org.cierzo.io.internal.XmlElement;
import org.cierzo.io.internal.geo.Crs;
import org.cierzo.model.Park;

/** Reads the placemarks of KML 2.2, plain or zipped. Links to other files are not followed. */
public record KmlImporter(Settings settings) implements Importer {
    @Override
    public Park read(ImportSource source) throws IOException {
        XmlElement root = root(source.file());
        GisLayers layers = new GisLayers(source, settings);
        walk(root, List.of(), layers);
        if (!root.all("NetworkLink").isEmpty() || !root.all("GroundOverlay").isEmpty()) {
            source.note("its links and overlays are left out");
        }
        Park park = layers.park(Crs.WGS84);
        source.fact("placemark_elements", root.all("Placemark").size());
        return park;
    }

    private static XmlElement root(Path file) throws IOException {
        if (!Text.lower(file.toString()).endsWith(".kmz")) {
            return XmlElement.read(file);
        }
        try (Archive archive = new Archive(file, "a KMZ archive")) {
            return XmlElement.read(
                    file,
                    archive.names(".kml").stream()
                            .min(Comparator.comparing(name -> name.contains("/")))
                            .flatMap(archive::bytes)
                            .orElseThrow(() -> new InputException(file, "the archive holds no KML file")));
        }
    }

    private static void walk(XmlElement holder, List<String> outer, GisLayers layers) {
        List<String> layer = Stream.concat(holder.child("name").map(XmlElement::text).stream(), outer.stream())
                .toList();
        for (XmlElement child : holder.children()) {
            if (child.name().equals("Placemark")) {
                Map<String, Object> attributes = new LinkedHashMap<>();
                child.child("name").ifPresent(name -> attributes.put("name", name.text()));
                child.all("SimpleData").forEach(data -> attributes.putIfAbsent(data.attribute("name"), data.text()));
                child.all("Data")
                        .forEach(data -> attributes.putIfAbsent(
                                data.attribute("name"),
                                data.child("value").map(XmlElement::text).orElse("")));
                child.children().forEach(geometry -> add(geometry, attributes, layer, layers));
            } else {
                walk(child, layer, layers);
            }
        }
    }

    private static void add(XmlElement geometry, Map<String, Object> attributes, List<String> layer, GisLayers layers) {
        switch (geometry.name()) {
            case "MultiGeometry" -> geometry.children().forEach(part -> add(part, attributes, layer, layers));
            case "Point", "LineString", "LinearRing" -> {
                layers.count(geometry.name());
                layers.add(new Feature(
                        geometry.name().equals("Point") ? Feature.Kind.POINT : Feature.Kind.LINE,
                        List.of(places(geometry)),
                        attributes,
                        layer));
            }
            case "Polygon" -> {
                layers.count(geometry.name());
                layers.add(new Feature(
                        Feature.Kind.AREA,
                        Stream.of("outerBoundaryIs", "innerBoundaryIs")
                                .flatMap(side -> geometry.all(side).stream())
                                .flatMap(side -> side.all("LinearRing").stream())
                                .map(KmlImporter::places)
                                .toList(),
                        attributes,
                        layer));
            }
            default -> {
                // A style, a view or a description.
            }
        }
    }

    private static List<Position> places(XmlElement geometry) {
        XmlElement coordinates = geometry.child("coordinates").orElse(geometry);
        return Stream.of(coordinates
                        .text()
                        .replaceAll("\\s++", " ")
                        .replaceAll(" ?, ?", ",")
                        .split(" "))
                .filter(tuple -> !tuple.isEmpty())
                .map(tuple -> {
                    double[] numbers = Stream.of(tuple.split(","))
                            .mapToDouble(number -> Text.parse(number).orElse(Double.NaN))
                            .toArray();
                    if (numbers.length < 2
                            || numbers.length > 3
                            || !(Math.abs(numbers[0]) <= 360 && Math.abs(numbers[1]) <= 90)) {
                        throw coordinates.error("'" + tuple.substring(0, Math.min(60, tuple.length()))
                                + "' is not a longitude and a latitude");
                    }
                    return new Position(numbers[0], numbers[1]);
                })
                .toList();
    }
}

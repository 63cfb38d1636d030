package org.cierzo.io.internal.gis;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Importer;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.io.files.TextFiles;
import org.cierzo.io.internal.Archive;
import org.cierzo.io.internal.Rings;
import org.cierzo.model.Park;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;

/** Reads ESRI shapefiles, loose or zipped, by the technical description of 1998. Heights and measures are left out. */
public record ShapefileImporter(Settings settings) implements Importer {
    static final int MAGIC = 9994;
    static final int HEADER_BYTES = 100;
    static final int POINT = 1;
    static final int LINE = 3;
    static final int AREA = 5;

    private static final int MULTIPOINT = 8;
    private static final int BOX_BYTES = 32;

    @Override
    public Park read(ImportSource source) throws IOException {
        Path file = source.file();
        GisLayers layers = new GisLayers(source, settings);
        if (!Text.lower(file.toString()).endsWith(".zip")) {
            Function<String, Optional<Path>> part = ending -> ending.equals("shp")
                    ? Optional.of(file)
                    : SafeFiles.beside(file, ending)
                            .filter(found -> found.toFile().length() > 0);
            add(file, SafeFiles.stem(file), ending -> part.apply(ending).map(SafeFiles::read), layers);
            return layers.park();
        }
        try (Archive archive = new Archive(file, "a zip archive")) {
            if (archive.names(".shp").isEmpty()) {
                throw new InputException(file, "the archive holds no shapefile");
            }
            for (String name : archive.names(".shp")) {
                String stem = name.substring(0, name.length() - ".shp".length());
                String layer = Archive.inUtf8(stem).replaceFirst("(?s).*/", "");
                if (layers.selection().takesLayer(List.of(layer))) {
                    add(file, layer, ending -> archive.bytes(stem + "." + ending), layers);
                }
            }
        }
        return layers.park();
    }

    private static void add(Path file, String layer, Function<String, Optional<byte[]>> parts, GisLayers layers) {
        ByteBuffer bytes = ByteBuffer.wrap(parts.apply("shp").orElseThrow());
        try {
            if (bytes.getInt() != MAGIC) {
                throw new InputException(file, "this is not a shapefile");
            }
            bytes.limit(2 * bytes.getInt(24)).position(HEADER_BYTES);
            Optional<IntFunction<Map<String, Object>>> rows =
                    parts.apply("dbf").map(table -> Dbase.read(table, parts.apply("cpg")));
            for (int index = 0; bytes.hasRemaining(); index++) {
                int length = 2 * bytes.getInt(bytes.position() + 4);
                ByteBuffer record = bytes.slice(bytes.position() + 8, length).order(ByteOrder.LITTLE_ENDIAN);
                bytes.position(bytes.position() + 8 + length);
                Map<String, Object> attributes = rows.isPresent() ? rows.get().apply(index) : Map.of();
                if (!attributes.containsKey(Dbase.DELETED)) {
                    addShape(
                            file,
                            record,
                            (kind, shape) -> layers.add(new Feature(kind, shape, attributes, List.of(layer))),
                            layers);
                }
            }
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
            throw new InputException(file, "the shapefile or its .dbf is cut short or damaged");
        }
        layers.endLayer(parts.apply("prj")
                .map(text -> TextFiles.decode(file, text, note -> {}))
                .filter(text -> !text.isBlank()));
    }

    private static void addShape(
            Path file, ByteBuffer record, BiConsumer<Feature.Kind, List<List<Position>>> sink, GisLayers layers) {
        int code = record.getInt();
        // Adding 10 or 20 gives the same shape with heights or measures after it.
        switch (code > 0 && code < 30 ? code % 10 : code) {
            case 0 -> layers.count("NONE");
            case POINT -> {
                layers.count("POINT");
                sink.accept(Feature.Kind.POINT, List.of(places(record, 1)));
            }
            case MULTIPOINT -> {
                layers.count("MULTIPOINT");
                places(record, record.position(record.position() + BOX_BYTES).getInt())
                        .forEach(place -> sink.accept(Feature.Kind.POINT, List.of(List.of(place))));
            }
            case LINE -> {
                List<List<Position>> lines = parts(record);
                layers.count(lines.size() > 1 ? "MULTILINESTRING" : "LINESTRING");
                lines.forEach(line -> sink.accept(Feature.Kind.LINE, List.of(line)));
            }
            case AREA -> {
                List<List<List<Position>>> areas = areas(parts(record));
                layers.count(areas.size() > 1 ? "MULTIPOLYGON" : "POLYGON");
                areas.forEach(area -> sink.accept(Feature.Kind.AREA, area));
            }
            default ->
                throw new InputException(
                        file, "its shapes are of kind " + code + ", and not points, lines or polygons");
        }
    }

    private static List<List<Position>> parts(ByteBuffer record) {
        int count = record.position(record.position() + BOX_BYTES).getInt();
        int total = record.getInt();
        List<Integer> starts = new ArrayList<>();
        while (starts.size() < count) {
            starts.add(record.getInt());
        }
        List<Position> places = places(record, total);
        return IntStream.range(0, count)
                .mapToObj(i -> places.subList(starts.get(i), i + 1 < count ? starts.get(i + 1) : total))
                .filter(part -> !part.isEmpty())
                .toList();
    }

    private static List<Position> places(ByteBuffer record, int count) {
        List<Position> places = new ArrayList<>();
        while (places.size() < count) {
            places.add(new Position(record.getDouble(), record.getDouble()));
        }
        return places;
    }

    /** Shells run clockwise. A ring that does not is a hole in the smallest shell around it, or else a careless shell. */
    private static List<List<List<Position>>> areas(List<List<Position>> rings) {
        List<List<List<Position>>> areas = new ArrayList<>();
        rings.stream()
                .filter(ring -> Rings.signedArea(ring) <= 0)
                .sorted(Comparator.comparingDouble(ring -> -Rings.signedArea(ring)))
                .forEach(shell -> areas.add(new ArrayList<>(List.of(shell))));
        for (List<Position> ring : rings) {
            if (!(Rings.signedArea(ring) <= 0)) {
                Lists.find(areas, area -> isInside(ring, area.get(0)))
                        .ifPresentOrElse(area -> area.add(ring), () -> areas.add(new ArrayList<>(List.of(ring))));
            }
        }
        return areas;
    }

    private static boolean isInside(List<Position> ring, List<Position> shell) {
        Coordinate[] around = shell.stream().map(Shapes::coordinate).toArray(Coordinate[]::new);
        return Stream.concat(ring.stream(), shell.stream()).allMatch(Shapes::isOnEarth)
                && ring.stream().limit(3).allMatch(vertex -> PointLocation.isInRing(Shapes.coordinate(vertex), around));
    }
}

package org.cierzo.io.internal.gis;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.crs.Crs;
import org.cierzo.core.exports.ExportSource;
import org.cierzo.core.exports.Exporter;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.Position;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.io.internal.Rings;

/** A shapefile holds one kind of shape, so the one that is named gets the turbines, and each other role a file beside it. */
public final class ShapefileExporter implements Exporter {
    private static final int VERSION = 1000;

    @Override
    public void write(ExportSource source, OutputStream out) throws IOException {
        Map<String, List<Feature>> layers = ParkFeatures.of(source);
        Optional<String> system = source.park().crs().map(Crs::of).map(Crs::wkt);
        List<String> others = new ArrayList<>();
        for (Map.Entry<String, List<Feature>> layer : layers.entrySet()) {
            boolean main = layer.getKey().equals(layers.keySet().iterator().next());
            String stem = SafeFiles.stem(source.file()) + (main ? "" : "-" + layer.getKey());
            List<Feature> features = layer.getValue();
            List<byte[]> records = Lists.map(features, ShapefileExporter::record);
            ByteBuffer shapes = header(
                    features,
                    records.stream().mapToInt(record -> 8 + record.length).sum());
            ByteBuffer index = header(features, 8 * records.size());
            for (int i = 0; i < records.size(); i++) {
                index.putInt(shapes.position() / 2).putInt(records.get(i).length / 2);
                shapes.putInt(i + 1).putInt(records.get(i).length / 2).put(records.get(i));
            }
            if (main) {
                out.write(shapes.array());
            } else {
                source.sibling(stem + ".shp", shapes.array());
                others.add(stem + ".shp");
            }
            source.sibling(stem + ".shx", index.array());
            source.sibling(stem + ".dbf", Dbase.write(Lists.map(features, Feature::attributes)));
            source.sibling(stem + ".cpg", "UTF-8".getBytes(StandardCharsets.US_ASCII));
            system.ifPresent(text ->
                    source.sibling(stem + ".prj", text.replace(", ", ",").getBytes(StandardCharsets.UTF_8)));
        }
        if (!others.isEmpty()) {
            source.note("The other layers are in " + String.join(", ", others));
        }
        if (system.isEmpty()) {
            source.note("The park has no coordinate system, so there is no .prj");
        }
    }

    private static ByteBuffer header(List<Feature> features, int contentBytes) {
        ByteBuffer bytes = ByteBuffer.allocate(ShapefileImporter.HEADER_BYTES + contentBytes);
        bytes.putInt(ShapefileImporter.MAGIC).position(24).putInt(bytes.limit() / 2);
        bytes.order(ByteOrder.LITTLE_ENDIAN).putInt(VERSION).putInt(code(features.get(0)));
        putBox(
                bytes,
                features.stream().flatMap(feature -> feature.parts().stream()).flatMap(List::stream));
        return bytes.order(ByteOrder.BIG_ENDIAN).position(ShapefileImporter.HEADER_BYTES);
    }

    private static byte[] record(Feature feature) {
        List<List<Position>> parts = Lists.generate(
                feature.parts().size(),
                i -> feature.kind() == Feature.Kind.AREA
                        ? Rings.turned(feature.parts().get(i), i > 0)
                        : feature.parts().get(i));
        List<Position> places = parts.stream().flatMap(List::stream).toList();
        boolean point = feature.kind() == Feature.Kind.POINT;
        ByteBuffer bytes = ByteBuffer.allocate(4 + (point ? 0 : 40 + 4 * parts.size()) + 16 * places.size())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(code(feature));
        if (!point) {
            putBox(bytes, places.stream());
            bytes.putInt(parts.size()).putInt(places.size());
            int start = 0;
            for (List<Position> part : parts) {
                bytes.putInt(start);
                start += part.size();
            }
        }
        places.forEach(place -> bytes.putDouble(place.x()).putDouble(place.y()));
        return bytes.array();
    }

    private static void putBox(ByteBuffer bytes, Stream<Position> places) {
        Box box = Box.around(places).orElseThrow();
        bytes.putDouble(box.westM())
                .putDouble(box.southM())
                .putDouble(box.eastM())
                .putDouble(box.northM());
    }

    private static int code(Feature feature) {
        return switch (feature.kind()) {
            case POINT -> ShapefileImporter.POINT;
            case LINE -> ShapefileImporter.LINE;
            case AREA -> ShapefileImporter.AREA;
        };
    }
}

package org.cierzo.io.internal.gis;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.exports.ExportSource;
import org.cierzo.core.exports.Exporter;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;
import org.cierzo.io.internal.Rings;

/** Writes all that is on a park's map as DXF of release 12, which CAD programs still read, with a layer for each role. */
public final class DxfExporter implements Exporter {
    private static final double TEXT_HEIGHT_M = 20;

    @Override
    public void write(ExportSource source, OutputStream out) throws IOException {
        StringBuilder text = new StringBuilder();
        put(text, 0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1009", 0, "ENDSEC", 0, "SECTION", 2, "ENTITIES");
        ParkFeatures.of(source)
                .forEach((role, features) ->
                        features.forEach(feature -> entity(text, role.toUpperCase(Locale.ROOT), feature)));
        put(text, 0, "ENDSEC", 0, "EOF");
        out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
    }

    private static void entity(StringBuilder text, String layer, Feature feature) {
        if (feature.kind() == Feature.Kind.POINT) {
            Position place = feature.parts().get(0).get(0);
            at(text, "POINT", layer, place);
            at(text, "TEXT", "NAMES", place, 40, TEXT_HEIGHT_M, 1, escaped(feature.text("name")));
            double diameterM = Text.parse(feature.text("rotor_m")).orElse(0);
            if (diameterM > 0) {
                at(text, "CIRCLE", "ROTORS", place, 40, diameterM / 2);
            }
            return;
        }
        boolean closed = feature.kind() == Feature.Kind.AREA;
        for (List<Position> part : feature.parts()) {
            put(text, 0, "POLYLINE", 8, layer, 66, 1, 10, 0, 20, 0, 30, 0, 70, closed ? 1 : 0);
            (closed ? Rings.open(part) : part).forEach(place -> at(text, "VERTEX", layer, place));
            put(text, 0, "SEQEND", 8, layer);
        }
    }

    /** What is not plain ASCII, or would start one of DXF's codes, is written by its number. */
    private static String escaped(String name) {
        return name.chars()
                .limit(30)
                .mapToObj(letter -> letter < ' ' || letter > '~' || "\\^%".indexOf(letter) >= 0
                        ? Text.format("\\U+%04X", letter)
                        : Character.toString(letter))
                .collect(Collectors.joining());
    }

    private static void at(StringBuilder text, String entity, String layer, Position place, Object... pairs) {
        put(text, 0, entity, 8, layer, 10, place.x(), 20, place.y(), 30, 0);
        put(text, pairs);
    }
    /** Group codes, each with its value. */
    private static void put(StringBuilder text, Object... pairs) {
        Stream.of(pairs)
                .forEach(item -> text.append(item instanceof Double number ? Text.plain(number) : item)
                        .append("\r\n"));
    }
}

package org.cierzo.io.internal.gis;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.cierzo.core.exports.ExportSource;
import org.cierzo.core.exports.Exporter;

/** Writes all that is on a park's map as GeoJSON (RFC 7946). */
public final class GeoJsonExporter implements Exporter {
    @Override
    public void write(ExportSource source, OutputStream out) throws IOException {
        try (JsonGenerator json = new ObjectMapper().createGenerator(out)) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            json.writeArrayFieldStart("features");
            for (Feature feature : ParkFeatures.inDegrees(source).values().stream()
                    .flatMap(List::stream)
                    .toList()) {
                json.writeStartObject();
                json.writeStringField("type", "Feature");
                json.writeObjectField("properties", feature.attributes());
                json.writeObjectFieldStart("geometry");
                json.writeStringField(
                        "type",
                        switch (feature.kind()) {
                            case POINT -> "Point";
                            case LINE -> "LineString";
                            case AREA -> "Polygon";
                        });
                json.writeFieldName("coordinates");
                json.writeRawValue(coordinates(feature));
                json.writeEndObject();
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static String coordinates(Feature feature) {
        String parts = feature.parts().stream()
                .map(part -> part.stream()
                        .map(place ->
                                "[" + ParkFeatures.degrees(place.x()) + "," + ParkFeatures.degrees(place.y()) + "]")
                        .collect(Collectors.joining(",")))
                .map(places -> feature.kind() == Feature.Kind.POINT ? places : "[" + places + "]")
                .collect(Collectors.joining(","));
        return feature.kind() == Feature.Kind.AREA ? "[" + parts + "]" : parts;
    }
}

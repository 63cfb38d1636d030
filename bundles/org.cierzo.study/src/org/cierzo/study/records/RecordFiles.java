package org.cierzo.study.records;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.cierzo.core.InputException;
import org.cierzo.io.files.SafeFiles;

/** Reads and writes the JSON files of a record. One whose name ends in .gz is compressed. */
final class RecordFiles {

    private static final ObjectMapper JSON = new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private RecordFiles() {}

    static <T> T read(Path file, Class<T> type) {
        InputStream bytes = new ByteArrayInputStream(SafeFiles.read(file));
        try (InputStream stream = isCompressed(file) ? new GZIPInputStream(bytes) : bytes) {
            T value = JSON.readValue(stream, type);
            if (value == null) {
                throw new InputException(file, "the record is damaged: it holds nothing");
            }
            return value;
        } catch (IOException e) {
            throw damaged(file, e);
        }
    }

    static <T> T convert(Path file, JsonNode tree, Class<T> type) {
        try {
            return JSON.treeToValue(tree, type);
        } catch (JsonProcessingException e) {
            throw damaged(file, e);
        }
    }

    static void write(Path file, Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            if (isCompressed(file)) {
                JSON.writeValue(new GZIPOutputStream(bytes), value);
            } else {
                JSON.writerWithDefaultPrettyPrinter().writeValue(bytes, value);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        SafeFiles.write(file, bytes.toByteArray());
    }

    private static boolean isCompressed(Path file) {
        return file.toString().endsWith(".gz");
    }

    /** Jackson's own messages name Java classes, which mean nothing to a user. */
    private static InputException damaged(Path file, IOException cause) {
        String message = "the record is damaged: it is cut short, or is not what Cierzo writes";
        return cause instanceof JsonProcessingException json
                        && json.getLocation() != null
                        && json.getLocation().getLineNr() > 0
                        && !isCompressed(file)
                ? new InputException(file, json.getLocation().getLineNr(), message)
                : new InputException(file, message);
    }
}

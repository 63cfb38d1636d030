package org.cierzo.app.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.cierzo.core.Problem;
import org.cierzo.core.collect.Lists;
import org.cierzo.report.document.Sheet;

/** Prints maps, lists and plain values. Jackson's object mapper would add a fifth to the time of a short command. */
public final class Json {

    private Json() {}

    /** A map that keeps its order, from keys and values in turn. */
    public static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return object;
    }

    public static <T> List<Object> list(Collection<T> items, Function<T, ?> json) {
        return items.stream().<Object>map(json).toList();
    }

    /** The way in which files and folders are given. */
    public static String absolute(Path path) {
        return path.toAbsolutePath().normalize().toString();
    }

    public static List<Object> problems(List<Problem> problems) {
        return list(problems, problem -> {
            Map<String, Object> json = object("severity", problem.kind().severity(), "cause", problem.cause());
            json.put("objects", problem.subjectIds());
            problem.place().ifPresent(place -> json.putAll(object("x", place.x(), "y", place.y())));
            return json;
        });
    }

    /** As problems of the least severity. */
    public static List<Object> notes(List<String> notes) {
        return problems(Lists.map(notes, note -> Problem.of(Problem.Kind.NOTE, note)));
    }

    public static Map<String, Object> table(Sheet sheet) {
        List<Object> rows =
                list(sheet.body(), row -> list(row, cell -> cell.number() == null ? cell.text() : cell.number()));
        return object("title", sheet.title(), "columns", sheet.columns(), "rows", rows);
    }

    public static void print(PrintWriter out, Map<String, ?> object) {
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            write(json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter(), object);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.println();
    }

    private static void write(JsonGenerator json, Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName((String) entry.getKey());
                write(json, entry.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                write(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof OptionalDouble number) {
            json.writeObject(number.isPresent() ? number.getAsDouble() : null);
        } else {
            json.writeObject(value);
        }
    }
}

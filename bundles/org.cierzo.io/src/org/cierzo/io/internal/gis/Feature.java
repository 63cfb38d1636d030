package org.cierzo.io.internal.gis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.park.Position;
import org.cierzo.core.support.Text;

/**
 * One simple shape of a GIS file. The parts of a compound shape are features of their own.
 *
 * @param parts a point's place; a line's vertices; or an area's shell and then its holes
 * @param attributes texts, numbers or flags
 * @param layer the names of what holds it, innermost first
 */
record Feature(Kind kind, List<List<Position>> parts, Map<String, Object> attributes, List<String> layer) {
    enum Kind {
        POINT,
        LINE,
        AREA
    }

    /** The first of the attributes that it has, in any letter case. */
    Optional<String> text(String... keys) {
        return Stream.of(keys)
                .flatMap(key -> attributes.entrySet().stream()
                        .filter(entry -> entry.getKey().replaceAll("[ _-]", "").equalsIgnoreCase(key.replace("_", ""))))
                .map(entry -> (entry.getValue() instanceof Double number
                                ? Text.plain(number)
                                : entry.getValue().toString())
                        .strip())
                .filter(text -> !text.isEmpty())
                .findFirst();
    }

    Optional<Double> number(String... keys) {
        return text(keys)
                .map(text -> Text.parse(text.replace(',', '.').replaceFirst(" ?m$", ""))
                        .orElseThrow(() ->
                                new InputException("'" + text + "' is not a number, as " + keys[0] + " must be")));
    }

    boolean flag(String... keys) {
        return text(keys).filter(text -> text.matches("(?i)true|t|yes|y|1")).isPresent();
    }

    Feature moved(UnaryOperator<Position> move) {
        return new Feature(
                kind,
                parts.stream().map(part -> part.stream().map(move).toList()).toList(),
                attributes,
                layer);
    }
}

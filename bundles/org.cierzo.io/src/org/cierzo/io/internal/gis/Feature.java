package org.cierzo.io.internal.gis;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.Position;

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

    /** Empty if it has no attribute of that very title. */
    String text(String title) {
        return Attributes.text(attributes.getOrDefault(title, ""));
    }

    Feature moved(UnaryOperator<Position> move) {
        return new Feature(kind, Lists.map(parts, part -> Lists.map(part, move)), attributes, layer);
    }
}

package org.cierzo.io.internal.csv;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cierzo.core.imports.Role;
import org.cierzo.core.park.Position;
import org.cierzo.core.support.Text;
import org.cierzo.io.SafeFiles;
import org.cierzo.io.internal.table.Column;
import org.cierzo.io.internal.table.Table;

/** Tells what a table of points stands for: by its columns, then its file's name, then its shape. */
final class PointRoles {

    private static final Map<Role, String> WORDS_IN_FILE_NAME = Map.of(
            Role.TURBINES, "layout|turbine|wtg",
            Role.BOUNDARY, "boundar(y|ie)|outline|border|parcel|perimeter",
            Role.FORBIDDEN, "forbidden|exclusion|obstacle|nogo",
            Role.SUBSTATIONS, "substation",
            Role.HV_LINE, "hv|hvline",
            Role.ROAD, "road");

    private PointRoles() {}

    static Optional<Role> clearRole(Table table, List<Position> points) {
        if (table.has(Column.TURBINE)) {
            return Optional.of(Role.TURBINES);
        }
        if (table.has(Column.SUBSTATION)) {
            return Optional.of(Role.SUBSTATIONS);
        }
        String name = Text.words(SafeFiles.stem(table.file()));
        List<Role> named = WORDS_IN_FILE_NAME.keySet().stream()
                .filter(role -> Pattern.compile("(?<![a-z])(" + WORDS_IN_FILE_NAME.get(role) + ")s?(?![a-z])")
                        .matcher(name)
                        .find())
                .toList();
        if (named.size() == 1) {
            return Optional.of(named.get(0));
        }
        if (table.firstOf(Column.HUB_HEIGHT, Column.LOCKED, Column.NEIGHBOUR).isPresent()) {
            return Optional.of(Role.TURBINES);
        }
        if (table.has(Column.SETBACK)) {
            return Optional.of(Role.FORBIDDEN);
        }
        boolean closed = points.lastIndexOf(points.get(0)) >= 3
                && points.stream().distinct().count() >= 3;
        return closed || table.has(Column.PART) ? Optional.of(Role.BOUNDARY) : Optional.empty();
    }
}

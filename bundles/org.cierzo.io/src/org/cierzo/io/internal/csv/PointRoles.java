package org.cierzo.io.internal.csv;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cierzo.core.imports.Role;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;
import org.cierzo.io.internal.RoleWords;
import org.cierzo.io.internal.table.Column;
import org.cierzo.io.internal.table.Field;
import org.cierzo.io.internal.table.Header;
import org.cierzo.io.internal.table.Table;

/** Tells what a table of points stands for: by its columns, then its file's name, then its shape. */
final class PointRoles {

    private static final Pattern MASTS = Pattern.compile("(?<![a-z])((met|mess)?mast(s|en)?|lidars?|sodars?)(?![a-z])");

    private PointRoles() {}

    static Optional<Role> clearRole(Table table, List<Position> points) {
        boolean closed = points.lastIndexOf(points.get(0)) >= 3
                && points.stream().distinct().count() >= 3;
        return namedRole(table).or(() -> Optional.of(Role.BOUNDARY).filter(any -> closed || table.has(Column.PART)));
    }

    /** By its columns and its name alone. */
    static Optional<Role> namedRole(Table table) {
        Optional<Role> named = RoleWords.of(table.name(), role -> true);
        if (table.has(Column.TURBINE)) {
            return named.filter(Role.NEIGHBOURS::equals).or(() -> Optional.of(Role.TURBINES));
        }
        if (table.has(Column.SUBSTATION)) {
            return Optional.of(Role.SUBSTATIONS);
        }
        if (named.isPresent()) {
            return named;
        }
        if (table.firstOf(Column.HUB_HEIGHT, Column.LOCKED, Column.NEIGHBOUR, Column.DIAMETER, Column.RATED_POWER)
                        .isPresent()
                || table.has(Column.TYPE)
                        && table.rows().stream()
                                .allMatch(row -> table.text(row, Column.TYPE).matches(".*\\d.*"))) {
            return Optional.of(Role.TURBINES);
        }
        return Optional.of(Role.FORBIDDEN).filter(any -> table.has(Column.SETBACK));
    }

    static boolean areMasts(Table table) {
        return !table.has(Column.TURBINE)
                && RoleWords.of(table.name(), role -> true).isEmpty()
                && (MASTS.matcher(Text.words(table.name())).find()
                        || table.unknownFields().stream()
                                .anyMatch(field ->
                                        MASTS.matcher(Text.words(field.title())).find()));
    }

    /** Registers call a turbine a unit, and units of measure repeat. */
    static boolean areNames(Table table, Column column) {
        Field field = table.fields(column).get(0);
        return table.rows().stream().map(row -> row.cells().get(field.index())).noneMatch(Header::isUnit);
    }
}

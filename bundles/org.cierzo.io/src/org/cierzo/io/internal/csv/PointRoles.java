package org.cierzo.io.internal.csv;

import java.util.List;
import java.util.Optional;
import org.cierzo.core.imports.Role;
import org.cierzo.core.park.Position;
import org.cierzo.io.internal.RoleWords;
import org.cierzo.io.internal.table.Column;
import org.cierzo.io.internal.table.Table;

/** Tells what a table of points stands for: by its columns, then its file's name, then its shape. */
final class PointRoles {

    private PointRoles() {}

    static Optional<Role> clearRole(Table table, List<Position> points) {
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

package org.cierzo.io.internal.csv;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.crs.Crs;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.park.Position;
import org.cierzo.io.files.ImportKeys;
import org.cierzo.io.internal.merge.ReadFile;
import org.cierzo.io.internal.table.Column;
import org.cierzo.io.internal.table.Header;
import org.cierzo.io.internal.table.Table;
import org.cierzo.model.Park;
import org.cierzo.model.Point;

/** Finds the coordinate system that a table of points states, in a column or in its titles. */
final class TableSystem {
    private static final Pattern CODE = Pattern.compile("(?i)epsg[ _:-]?(\\d{4,5})");
    private static final Pattern ZONE = Pattern.compile("(?i)(?:utm)?[ _-]?(?:zone)?[ _]?([0-5]?\\d|60) ?([NS])?");
    private static final Pattern OTHER_DATUM = Pattern.compile("(?i)(?<![a-z])(ed ?50|nad ?27|osgb|dhdn|ntf|potsdam)");

    private TableSystem() {}

    /** Degrees go before metres in a table that may span several zones. */
    static boolean usesMetres(Table table) {
        return table.has(Column.X, Column.Y)
                && !(table.has(Column.LONGITUDE, Column.LATITUDE) && table.has(Column.UTM_ZONE));
    }

    static Optional<String> of(Table table, Settings settings, ImportSource source) {
        boolean metres = usesMetres(table);
        String title = table.title(metres ? Column.X : Column.LONGITUDE);
        boolean given = settings.values().containsKey(ImportKeys.CRS);
        Optional<String> zone = metres ? single(table, Column.UTM_ZONE) : Optional.empty();
        Optional<String> stated = CODE.matcher(title)
                .results()
                .map(match -> "EPSG:" + match.group(1))
                .findFirst()
                .or(() -> metres || !table.has(Column.X, Column.Y) ? single(table, Column.CRS) : Optional.empty())
                .or(() -> zone.filter(any -> !given).map(text -> utm(table, text, source)));
        if (!metres) {
            table.accountFor(Column.UTM_ZONE);
        }
        if (stated.isEmpty() && !given && OTHER_DATUM.matcher(title).find()) {
            source.warn("'" + title
                    + "' names a datum, and places may be hundreds of metres off until --crs EPSG:N states it");
        }
        return metres ? stated : stated.or(() -> Optional.of(ReadFile.DEGREES));
    }

    /** Coordinates with a unit have been read as metres, and a system in feet is about to take them for its own. */
    static void restoreUnit(Table table, Park park, Settings settings) {
        Optional<Crs> system = Optional.ofNullable(park.getCrs())
                .or(() -> Optional.ofNullable(settings.values().get(ImportKeys.CRS)))
                .filter(any -> usesMetres(table) && table.statesUnit(Column.X))
                .map(Crs::of)
                .filter(found -> !found.isDegrees() && !found.isMetres());
        if (system.isPresent()) {
            // Whoever writes "ft" beside a state plane means its foot, and the two feet differ by metres at such
            // distances.
            Header header = table.firstField(Column.X).header().orElseThrow();
            double statedM = header.factor().orElse(1);
            double ownM = system.get().unitM();
            double unitM = Math.abs(statedM / ownM - 1) < 1e-4 ? statedM : ownM;
            for (Point point : Parks.all(park, Point.class)) {
                Parks.place(point, new Position(point.getX() / unitM, point.getY() / unitM));
            }
        }
    }

    private static Optional<String> single(Table table, Column column) {
        List<String> values = table.rows().stream()
                .map(row -> table.text(row, column))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
        if (values.size() > 1) {
            throw new InputException(
                    table.file(),
                    "its rows are in several coordinate systems; import those of each with --set \"import.where="
                            + table.title(column) + "=" + values.get(0) + "\"");
        }
        return values.stream().findFirst();
    }

    private static String utm(Table table, String zone, ImportSource source) {
        Matcher parts = ZONE.matcher(zone);
        if (!parts.matches() || Integer.parseInt(parts.group(1)) == 0) {
            throw new InputException(
                    table.file(), "'" + zone + "' is no UTM zone such as 32N; give the system with --crs EPSG:N");
        }
        boolean south = "S".equalsIgnoreCase(parts.group(2));
        String code = "EPSG:" + ((south ? 32_700 : 32_600) + Integer.parseInt(parts.group(1)));
        source.warn("its zone " + zone + " is read as " + code + ", on the datum WGS 84 and "
                + (south ? "south" : "north") + " of the equator; --crs states another system");
        return code;
    }
}

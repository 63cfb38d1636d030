package org.cierzo.io.internal.csv;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.text.Text;
import org.cierzo.io.internal.TurbineStatus;
import org.cierzo.io.internal.table.Column;
import org.cierzo.io.internal.table.Row;
import org.cierzo.io.internal.table.Table;
import org.cierzo.model.TurbineType;

/** Reads what public registers of turbines have beside a place: a status, sizes, and marks for what they do not know. */
final class RegisterRows {

    private final Table table;
    private final ImportSource source;
    private int unknownHubs;

    RegisterRows(Table table, ImportSource source) {
        this.table = table;
        this.source = source;
    }

    /** Without the rows that have neither coordinate. */
    Table withPlaces() {
        List<Column> pair = TableSystem.usesMetres(table)
                ? List.of(Column.X, Column.Y)
                : List.of(Column.LONGITUDE, Column.LATITUDE);
        Map<Boolean, List<Row>> blank = table.rows().stream()
                .collect(Collectors.partitioningBy(row ->
                        pair.stream().allMatch(column -> table.text(row, column).isEmpty())));
        if (blank.get(true).isEmpty() || blank.get(false).isEmpty()) {
            return table;
        }
        source.warn(Text.count(blank.get(true).size(), "row") + " without a place left out, the first on line "
                + blank.get(true).get(0).line());
        return table.only(blank.get(false));
    }

    /** Without the turbines that are gone, or will never be built. */
    List<Row> standing() {
        if (!table.has(Column.STATUS)) {
            return table.rows();
        }
        Map<Boolean, List<Row>> gone = table.rows().stream()
                .collect(Collectors.partitioningBy(row -> TurbineStatus.isGone(table.text(row, Column.STATUS))));
        String choice = "--set \"import.where=" + table.title(Column.STATUS) + "=VALUE\"";
        if (gone.get(false).isEmpty()) {
            throw new InputException(
                    table.file(),
                    "by their status (" + statuses(table.rows()) + ") none of its turbines stands; " + choice
                            + " takes them all the same");
        }
        if (!gone.get(true).isEmpty()) {
            source.warn(Text.count(gone.get(true).size(), "turbine") + " left out by '" + table.title(Column.STATUS)
                    + "': " + statuses(gone.get(true)));
        }
        List<Row> doubtful = gone.get(false).stream()
                .filter(row -> !TurbineStatus.isWorking(table.text(row, Column.STATUS))
                        && !TurbineStatus.isRegion(table.title(Column.STATUS), table.text(row, Column.STATUS)))
                .toList();
        if (!doubtful.isEmpty()) {
            source.warn("turbines of these values of '" + table.title(Column.STATUS) + "' are taken as running: "
                    + statuses(doubtful) + "; " + choice + " keeps only some");
        }

        return gone.get(false);
    }

    Optional<Double> hubHeightM(Row row) {
        Optional<Double> heightM = table.optionalNumber(row, Column.HUB_HEIGHT);
        boolean unknown = heightM.filter(RegisterRows::isMark).isPresent();
        unknownHubs += unknown ? 1 : 0;
        return unknown ? Optional.empty() : heightM;
    }

    /** Gives a type that is only named the rotor of its row, so that the merge can hold a curve against it. */
    void size(TurbineType named, Row row) {
        table.optionalNumber(row, Column.DIAMETER)
                .filter(diameterM -> diameterM > 0)
                .ifPresent(named::setRotorDiameterM);
    }

    void report() {
        if (unknownHubs > 0) {
            source.warn(Text.count(unknownHubs, "turbine")
                    + " with an unknown hub height, marked by 0 or -9999, will have that of the type");
        }
        Stream.of(Column.DIAMETER, Column.RATED_POWER)
                .filter(column -> table.has(column) && !table.has(Column.TYPE))
                .forEach(column -> source.warn("'" + table.title(column)
                        + "' is not used, since sizes come with a turbine type; check that the type suits it"));
    }

    private static boolean isMark(double value) {
        return value == 0 || value == -1 || value == -99 || value == -999 || value == -9999 || value == -99_999;
    }

    private String statuses(List<Row> rows) {
        Map<String, List<Row>> byStatus = Lists.sortedGroups(rows, row -> table.text(row, Column.STATUS));
        return byStatus.entrySet().stream()
                .limit(8)
                .map(status -> status.getValue().size() + " '" + status.getKey() + "'")
                .collect(Collectors.joining(", "));
    }
}

package org.cierzo.io.internal.csv;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.cierzo.core.Settings;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Importer;
import org.cierzo.core.imports.Role;
import org.cierzo.io.internal.table.Column;
import org.cierzo.io.internal.table.CrossTables;
import org.cierzo.io.internal.table.Table;
import org.cierzo.io.internal.table.TableNotes;
import org.cierzo.io.internal.table.TableReader;
import org.cierzo.io.internal.table.TableText;
import org.cierzo.model.Park;

/** Reads a table of points, a turbine curve or a wind; its columns say which. */
public final class CsvImporter implements Importer {

    private final Settings settings;

    public CsvImporter(Settings settings) {
        this.settings = settings;
    }

    @Override
    public Park read(ImportSource source) throws IOException {
        return interpret(table(TableText.of(source.file(), source::note), source), source);
    }

    TableReader reader(TableText text, TableNotes notes) {
        Optional<Character> decimalMark =
                switch (settings.values().getOrDefault("import.decimal", "auto")) {
                    case "point" -> Optional.of('.');
                    case "comma" -> Optional.of(',');
                    default -> Optional.empty();
                };
        return new TableReader(text, decimalMark, notes)
                .preferring(listed("import.columns"))
                .titled(listed(TableReader.TITLES))
                .keeping(settings.values().getOrDefault("import.where", ""));
    }

    Table table(TableText text, ImportSource source) {
        String usualTitles =
                switch (source.role().orElse(Role.TURBINES)) {
                    case TURBINE_TYPE -> "speed power ct";
                    case WIND -> "direction frequency A k";
                    default -> "x y";
                };
        return reader(CrossTables.unfolded(text, source), TableNotes.of(source)).read(List.of(usualTitles.split(" ")));
    }

    /** Returns a new park that holds just what the table holds. */
    public Park interpret(Table table, ImportSource source) {
        Park park = Parks.empty();
        // A layout may have a date and a mean wind for each turbine, and a power curve is no series for having a date.
        boolean undirected = !SeriesTable.hasDirections(table)
                && (table.has(Column.POWER) && !table.has(Column.TIME) || PointTable.hasSeveralPlaces(table));
        if (SeriesTable.isDated(table) && !undirected) {
            new WindTable(table, settings, source).addTo(park);
        } else if (table.has(Column.AMPACITY) || table.has(Column.RATING, Column.LOAD_LOSS)) {
            new CatalogueTable(table).addTo(park);
        } else if (PointTable.hasPlaces(table)
                && (PointTable.hasSeveralPlaces(table) || table.rows().size() == 1 || !WindTable.holdsWind(table))) {
            new PointTable(table, settings, source).addTo(park);
        } else if (table.has(Column.SPEED)
                && table.firstOf(Column.POWER, Column.THRUST, Column.POWER_COEFFICIENT)
                        .isPresent()
                && table.firstOf(Column.DIRECTION, Column.SECTOR).isEmpty()) {
            park.getTurbineTypes().add(CurveTable.read(table, settings, source));
        } else if (WindTable.holdsWind(table)) {
            new WindTable(table, settings, source).addTo(park);
        } else {
            throw table.refusal(
                    "its columns are not those of points, a turbine curve, a wind, conductors or transformers");
        }
        table.reportColumns(TableNotes.of(source));
        return park;
    }

    private List<String> listed(String key) {
        return List.of(settings.values().getOrDefault(key, "").split(","));
    }
}

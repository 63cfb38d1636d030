package org.cierzo.io.internal.csv;

import java.util.List;
import java.util.Optional;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Importer;
import org.cierzo.core.support.Parks;
import org.cierzo.io.internal.table.Column;
import org.cierzo.io.internal.table.Table;
import org.cierzo.io.internal.table.TableReader;
import org.cierzo.model.Park;

/** Reads a table of points, a turbine curve or a wind; its columns say which. */
public final class CsvImporter implements Importer {

    private final Settings settings;

    public CsvImporter(Settings settings) {
        this.settings = settings;
    }

    @Override
    public Park read(ImportSource source) {
        Optional<Character> decimalMark =
                switch (settings.text("import.decimal")) {
                    case "point" -> Optional.of('.');
                    case "comma" -> Optional.of(',');
                    default -> Optional.empty();
                };
        List<String> preferred =
                List.of(settings.values().getOrDefault("import.columns", "").split(","));
        return interpret(
                new TableReader(source.file(), decimalMark, source::note)
                        .preferring(preferred)
                        .read(),
                source);
    }

    /** Returns a new park that holds just what the table holds. */
    public Park interpret(Table table, ImportSource source) {
        Park park = Parks.empty();
        boolean directed = table.firstOf(Column.DIRECTION, Column.SECTOR).isPresent();
        boolean weibull = table.firstOf(Column.WEIBULL_A, Column.WEIBULL_K).isPresent();
        if (table.has(Column.SPEED) && table.firstOf(Column.TIME, Column.DATE).isPresent()) {
            SeriesTable.addTo(park, table, settings, source);
        } else if (table.has(Column.AMPACITY) || table.has(Column.RATING, Column.LOAD_LOSS)) {
            new CatalogueTable(table).addTo(park);
        } else if (table.has(Column.X, Column.Y)) {
            new PointTable(table, source).addTo(park);
        } else if (table.has(Column.LONGITUDE, Column.LATITUDE)) {
            throw PointTable.inDegrees(table);
        } else if (table.has(Column.SPEED)
                && table.firstOf(Column.POWER, Column.THRUST).isPresent()) {
            park.getTurbineTypes().add(CurveTable.read(table, settings, source));
        } else if (!weibull && directed && table.has(Column.SPEED, Column.FREQUENCY)) {
            FrequencyRows.addTo(park, table, source);
        } else if (weibull || table.has(Column.FREQUENCY)) {
            park.setWind(RoseTable.read(table, source));
        } else if (table.has(Column.SPEED, Column.DIRECTION)) {
            SeriesTable.addTo(park, table, settings, source);
        } else {
            throw new InputException(
                    source.file(),
                    "its columns are not those of points (x_m,y_m), a turbine curve, a Weibull rose, a wind series, conductors or transformers");
        }
        return park;
    }
}

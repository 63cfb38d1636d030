package org.cierzo.io.internal.csv;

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

/** Reads a table of points, a turbine curve or a Weibull rose; its columns say which. */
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
        return interpret(new TableReader(source.file(), decimalMark, source::note).read(), source);
    }

    /** Returns a new park that holds just what the table holds. */
    public Park interpret(Table table, ImportSource source) {
        Park park = Parks.empty();
        if (table.has(Column.X, Column.Y)) {
            new PointTable(table, source).addTo(park);
        } else if (table.has(Column.LONGITUDE, Column.LATITUDE)) {
            throw PointTable.inDegrees(table);
        } else if (table.has(Column.SPEED)
                && table.firstOf(Column.POWER, Column.THRUST).isPresent()) {
            park.getTurbineTypes().add(CurveTable.read(table, settings, source));
        } else if (table.firstOf(Column.WEIBULL_A, Column.WEIBULL_K, Column.FREQUENCY)
                .isPresent()) {
            park.setWind(RoseTable.read(table, source));
        } else {
            throw new InputException(
                    source.file(), "its columns are not those of points (x_m,y_m), a turbine curve or a Weibull rose");
        }
        return park;
    }
}

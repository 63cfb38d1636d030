package org.cierzo.io.internal.csv;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Importer;
import org.cierzo.core.imports.Role;
import org.cierzo.core.support.Parks;
import org.cierzo.io.TablePreview;
import org.cierzo.io.internal.table.Column;
import org.cierzo.io.internal.table.Table;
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

    TableReader reader(TableText text, Consumer<String> notes) {
        Optional<Character> decimalMark =
                switch (settings.values().getOrDefault("import.decimal", "auto")) {
                    case "point" -> Optional.of('.');
                    case "comma" -> Optional.of(',');
                    default -> Optional.empty();
                };
        return new TableReader(text, decimalMark, notes)
                .preferring(listed("import.columns"))
                .titled(listed(TablePreview.TITLES));
    }

    Table table(TableText text, ImportSource source) {
        String usualTitles =
                switch (source.role().orElse(Role.TURBINES)) {
                    case TURBINE_TYPE -> "speed power ct";
                    case WIND -> "direction frequency A k";
                    default -> "x y";
                };
        return reader(text, source::note).read(List.of(usualTitles.split(" ")));
    }

    /** Returns a new park that holds just what the table holds. */
    public Park interpret(Table table, ImportSource source) {
        Park park = Parks.empty();
        boolean directed = table.firstOf(Column.DIRECTION, Column.SECTOR).isPresent();
        boolean weibull = table.firstOf(Column.WEIBULL_A, Column.WEIBULL_K).isPresent();
        if (SeriesTable.isDated(table)) {
            SeriesTable.addTo(park, table, settings, source);
        } else if (table.has(Column.AMPACITY) || table.has(Column.RATING, Column.LOAD_LOSS)) {
            new CatalogueTable(table).addTo(park);
        } else if (PointTable.hasPlaces(table)) {
            new PointTable(table, source).addTo(park);
        } else if (table.has(Column.SPEED)
                && table.firstOf(Column.POWER, Column.THRUST, Column.POWER_COEFFICIENT)
                        .isPresent()) {
            park.getTurbineTypes().add(CurveTable.read(table, settings, source));
        } else if (!weibull && directed && table.has(Column.SPEED, Column.FREQUENCY)) {
            FrequencyRows.addTo(park, table, source);
        } else if (weibull || table.has(Column.FREQUENCY)) {
            park.setWind(RoseTable.read(table, source));
        } else if (table.has(Column.SPEED, Column.DIRECTION) || table.has(Column.EAST_WIND, Column.NORTH_WIND)) {
            SeriesTable.addTo(park, table, settings, source);
        } else {
            throw new InputException(
                    table.file(),
                    "its columns are not those of points (x_m,y_m), a turbine curve, a Weibull rose, a wind series, conductors or transformers; --set import.titles=TITLE,TITLE names them");
        }
        return park;
    }

    private List<String> listed(String key) {
        return List.of(settings.values().getOrDefault(key, "").split(","));
    }
}

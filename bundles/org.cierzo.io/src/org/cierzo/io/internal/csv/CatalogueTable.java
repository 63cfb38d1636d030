package org.cierzo.io.internal.csv;

import java.util.List;
import org.cierzo.core.InputException;
import org.cierzo.core.park.CatalogueData;
import org.cierzo.core.snapshots.Infrastructure;
import org.cierzo.core.text.Text;
import org.cierzo.io.internal.table.Column;
import org.cierzo.io.internal.table.Row;
import org.cierzo.io.internal.table.Table;
import org.cierzo.model.Conductor;
import org.cierzo.model.Park;

/** Makes conductors or transformers from a table. */
record CatalogueTable(Table table) {
    void addTo(Park park) {
        if (!table.has(Column.AMPACITY)) {
            requireUnit(Column.RATING, "rating_kva or rating_mva");
            requireUnit(Column.LOAD_LOSS, "load_loss_kw");
            table.require(Column.PRICE, "price");
            table.rows().forEach(row -> park.getTransformers().add(Infrastructure.model(transformer(row))));
            return;
        }
        table.require(Column.SECTION, "section_mm2");
        table.require(Column.RESISTANCE, "resistance_ohm_per_km");
        requireUnit(Column.PRICE_PER_LENGTH, "price_per_m or price_per_km");
        for (Row row : table.rows()) {
            List<Conductor> list =
                    switch (Text.lower(table.text(row, Column.LEVEL))) {
                        case "", "mv" -> park.getMvConductors();
                        case "hv" -> park.getHvConductors();
                        default -> throw table.error(row, "the level must be MV or HV");
                    };
            list.add(Infrastructure.model(conductor(row)));
        }
    }

    private CatalogueData.Conductor conductor(Row row) {
        return new CatalogueData.Conductor(
                name(row),
                positive(row, Column.SECTION),
                positive(row, Column.AMPACITY),
                amount(row, Column.RESISTANCE),
                optional(row, Column.REACTANCE),
                amount(row, Column.PRICE_PER_LENGTH));
    }

    private CatalogueData.Transformer transformer(Row row) {
        return new CatalogueData.Transformer(
                name(row),
                positive(row, Column.RATING),
                amount(row, Column.LOAD_LOSS),
                optional(row, Column.NO_LOAD_LOSS),
                amount(row, Column.PRICE));
    }

    /** Null lets the item go by its size. */
    private String name(Row row) {
        return table.firstOf(Column.NAME, Column.TYPE)
                .map(column -> table.text(row, column))
                .filter(name -> !name.isEmpty())
                .orElse(null);
    }

    private double optional(Row row, Column column) {
        return table.text(row, column).isEmpty() ? 0 : amount(row, column);
    }

    private double amount(Row row, Column column) {
        double value = table.number(row, column);
        if (value < 0) {
            throw table.error(row, "the " + Text.id(column).replace('-', ' ') + " must not be negative");
        }
        return value;
    }

    private double positive(Row row, Column column) {
        double value = table.number(row, column);
        if (value <= 0) {
            throw table.error(row, "the " + Text.id(column) + " must be above zero");
        }
        return value;
    }

    private void requireUnit(Column column, String titles) {
        if (!table.has(column) || !table.statesUnit(column)) {
            throw new InputException(table.file(), "the table has no column " + titles);
        }
    }
}

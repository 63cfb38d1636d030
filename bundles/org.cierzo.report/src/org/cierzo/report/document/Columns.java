package org.cierzo.report.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cierzo.report.document.Sheet.Cell;

/** Makes a sheet with a row for each item, column by column, so that a title stands beside the way to its values. */
public final class Columns<T> {
    private final List<T> items;
    private final Sheet sheet;

    public Columns(String title, Collection<T> items) {
        this.items = List.copyOf(items);
        sheet = new Sheet(title, new ArrayList<>());
        IntStream.rangeClosed(0, items.size()).forEach(row -> sheet.rows().add(new ArrayList<>()));
    }

    public Columns<T> text(String title, Function<T, String> value) {
        return cells(title, item -> Cell.of(value.apply(item)));
    }

    public Columns<T> number(String title, int decimals, ToDoubleFunction<T> value) {
        return cells(title, item -> Cell.of(value.applyAsDouble(item), decimals));
    }

    public Columns<T> cells(String title, Function<T, Cell> cell) {
        sheet.rows().get(0).add(Cell.of(title));
        IntStream.range(0, items.size()).forEach(row -> sheet.body().get(row).add(cell.apply(items.get(row))));
        return this;
    }

    public Sheet sheet() {
        return sheet;
    }
}

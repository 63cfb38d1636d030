package org.cierzo.ui.results.internal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cierzo.report.document.Sheet;
import org.cierzo.ui.edit.EditTarget;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.fields.Field;
import org.cierzo.ui.fields.FieldTable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Shows a sheet. It is saved with every digit, and under its own titles. */
final class SheetTable implements EditTarget {

    private final FieldTable<List<Sheet.Cell>> table;
    private Sheet sheet = Sheet.of("");

    SheetTable(Composite parent) {
        table = new FieldTable<>(parent, Committer.AT_ONCE);
        table.menu().saves(() -> sheet);
        attachTo(table.table());
    }

    SheetTable sortable() {
        table.sortable();
        return this;
    }

    Control control() {
        return table.control();
    }

    void show(Sheet next, List<String> titles) {
        if (!next.equals(sheet)) {
            sheet = next;
            table.show(
                    IntStream.range(0, titles.size())
                            .mapToObj(column -> {
                                Function<List<Sheet.Cell>, String> read = row ->
                                        column < row.size() ? row.get(column).text() : "";
                                return next.isNumeric(column)
                                        ? Field.shown(titles.get(column), "", read)
                                        : Field.shown(titles.get(column), read);
                            })
                            .toList(),
                    next.body());
        }
    }

    @Override
    public void copy() {
        table.copy();
    }

    @Override
    public void paste() {
        Display.getCurrent().beep();
    }

    @Override
    public void delete() {
        Display.getCurrent().beep();
    }

    @Override
    public void selectAll() {
        table.table().selectAll();
    }
}

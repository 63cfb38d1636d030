package org.cierzo.ui.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cierzo.core.collect.Lists;
import org.cierzo.report.document.Sheet;
import org.cierzo.ui.widgets.EditTarget;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Shows a sheet. It is saved with every digit, and under its own titles. */
public final class SheetTable implements EditTarget {

    private final FieldTable<List<Sheet.Cell>> table;
    private Sheet sheet = Sheet.of("");

    public SheetTable(Composite parent) {
        table = new FieldTable<>(parent, Committer.AT_ONCE);
        table.menu().saves(() -> sheet);
        attachTo(table.table());
    }

    public SheetTable sortable() {
        table.sortable();
        return this;
    }

    /** Tells the places in the sheet's body of the rows that the user selects. */
    void onSelection(Consumer<List<Integer>> listener) {
        Supplier<List<Integer>> rows = () -> Lists.map(table.selection(), sheet.body()::indexOf);
        table.table().addListener(SWT.Selection, event -> listener.accept(rows.get()));
    }

    public Control control() {
        return table.control();
    }

    public void show(Sheet next, List<String> titles) {
        if (!next.equals(sheet)) {
            sheet = next;
            List<Field<List<Sheet.Cell>>> fields = new ArrayList<>();
            for (String title : titles) {
                int column = fields.size();
                Function<List<Sheet.Cell>, String> read =
                        row -> column < row.size() ? row.get(column).text() : "";
                fields.add(next.isNumeric(column) ? Field.shown(title, "", read) : Field.shown(title, read));
            }
            table.show(fields, next.body());
        }
    }

    @Override
    public void copy() {
        table.copy();
    }

    @Override
    public void selectAll() {
        table.table().selectAll();
    }
}

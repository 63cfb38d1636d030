package org.cierzo.ui.fields;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.cierzo.core.text.Text;
import org.cierzo.report.document.ReportFiles;
import org.cierzo.report.document.Sheet;
import org.cierzo.ui.widgets.Dialogs;
import org.cierzo.ui.widgets.Menus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;

/** The context menu of a table. Every table can be saved. */
public final class TableMenu {

    private Supplier<Sheet> content;
    private Supplier<Map<String, Runnable>> actions = Map::of;

    TableMenu(Table table, Supplier<Sheet> shown) {
        content = shown;
        table.addListener(SWT.MenuDetect, event -> {
            Map<String, Runnable> offered = new LinkedHashMap<>(actions.get());
            offered.put("Save Table as CSV…", this::save);
            Menus.popUp(table, offered.keySet(), choice -> offered.get(choice).run());
        });
    }

    /** They are asked for when the menu opens. */
    public void offer(Supplier<Map<String, Runnable>> own) {
        actions = own;
    }

    /** For a table that has more digits than it shows. */
    public void saves(Supplier<Sheet> whole) {
        content = whole;
    }

    static Sheet.Cell cell(String shown, boolean numeric) {
        OptionalDouble number = numeric ? Text.parse(shown.replace(",", "")) : OptionalDouble.empty();
        return number.isPresent() ? new Sheet.Cell(shown, number.getAsDouble(), 0) : Sheet.Cell.of(shown);
    }

    private void save() {
        Sheet sheet = content.get();
        Dialogs.save(
                "Save Table", ReportFiles.stem(sheet.title()), List.of("csv"), file -> ReportFiles.save(sheet, file));
    }
}

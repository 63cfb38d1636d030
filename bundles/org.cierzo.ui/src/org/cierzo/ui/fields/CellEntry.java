package org.cierzo.ui.fields;

import java.util.function.Consumer;
import org.cierzo.ui.widgets.Menus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/** Lets the user enter one cell of a table: by typing, from a menu, or by flipping a flag. */
final class CellEntry {
    /** Moves on after Tab (a step of 1) or Shift+Tab (-1). */
    interface Mover {
        void move(int row, int column, int step);
    }

    private final Table table;
    private final TableEditor overlay;
    private final Mover mover;
    private Text text;

    CellEntry(Table table, Mover mover) {
        this.table = table;
        this.mover = mover;
        overlay = new TableEditor(table);
        overlay.grabHorizontal = true;
    }

    void open(int row, int column, Field.Look look, String value, Consumer<String> entry) {
        cancel();
        switch (look.kind()) {
            case FLAG -> entry.accept(value.isEmpty() ? Field.YES : "");
            case CHOICE -> Menus.popUp(table, look.choices(), entry);
            default -> type(row, column, value, entry);
        }
    }

    void cancel() {
        Text open = text;
        text = null;
        if (open != null) {
            if (open.isFocusControl()) {
                table.setFocus();
            }
            open.dispose();
        }
    }

    private void type(int row, int column, String value, Consumer<String> entry) {
        Text opened = new Text(table, SWT.BORDER);
        text = opened;
        Runnable finish = () -> {
            if (text == opened) {
                String typed = opened.getText();
                cancel();
                if (!typed.equals(value)) {
                    entry.accept(typed);
                }
            }
        };
        // The control must outlive the event that ends it.
        Consumer<Runnable> later = task -> table.getDisplay().asyncExec(() -> {
            if (!table.isDisposed()) {
                task.run();
            }
        });
        opened.addListener(SWT.FocusOut, event -> later.accept(finish));
        opened.addListener(SWT.Traverse, event -> {
            int detail = event.detail;
            if (detail == SWT.TRAVERSE_ESCAPE || detail == SWT.TRAVERSE_RETURN) {
                later.accept(detail == SWT.TRAVERSE_ESCAPE ? this::cancel : finish);
            } else if (detail == SWT.TRAVERSE_TAB_NEXT || detail == SWT.TRAVERSE_TAB_PREVIOUS) {
                later.accept(finish);
                later.accept(() -> mover.move(row, column, detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1));
            } else {
                return;
            }
            event.detail = SWT.TRAVERSE_NONE;
            event.doit = true;
        });
        Committer.onFlush(opened, finish);
        opened.setText(value);
        overlay.setEditor(opened, table.getItem(row), column);
        opened.selectAll();
        opened.setFocus();
    }
}

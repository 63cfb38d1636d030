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

    private static final int LEAST_WIDTH_PX = 100;
    private static final int RELEASE_MS = 200;

    private final Table table;
    private final TableEditor overlay;
    private final Mover mover;
    private Text text;

    CellEntry(Table table, Mover mover) {
        this.table = table;
        this.mover = mover;
        overlay = new TableEditor(table);
        overlay.grabHorizontal = true;
        overlay.horizontalAlignment = SWT.LEFT;
        overlay.minimumWidth = LEAST_WIDTH_PX;
    }

    void open(int row, int column, Field.Look look, String value, Consumer<String> entry) {
        cancel();
        switch (look.kind()) {
            case FLAG -> entry.accept(value.isEmpty() ? Field.YES : "");
            // A long menu opens under the mouse, where the end of the double-click would pick an item.
            case CHOICE ->
                table.getDisplay().timerExec(RELEASE_MS, () -> {
                    if (!table.isDisposed()) {
                        Menus.popUp(table, look.choices(), entry);
                    }
                });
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
            // The control must outlive the event that ends it.
            open.setVisible(false);
            open.getDisplay().asyncExec(open::dispose);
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
        // The focus must be left to go where it is going.
        opened.addListener(
                SWT.FocusOut,
                event -> table.getDisplay().asyncExec(() -> {
                    if (!opened.isDisposed()) {
                        finish.run();
                    }
                }));
        opened.addListener(SWT.Traverse, event -> {
            switch (event.detail) {
                case SWT.TRAVERSE_ESCAPE -> cancel();
                case SWT.TRAVERSE_RETURN -> finish.run();
                case SWT.TRAVERSE_TAB_NEXT, SWT.TRAVERSE_TAB_PREVIOUS -> {
                    finish.run();
                    mover.move(row, column, event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1);
                }
                default -> {
                    return;
                }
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

package org.cierzo.ui.widgets;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.cierzo.core.text.Text;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;

/** The system's clipboard, and cells on it as spreadsheets have them. */
public final class Clipboards {
    private Clipboards() {}

    /** Empty if the clipboard holds no text. */
    public static String text() {
        return Objects.toString(get(TextTransfer.getInstance()), "");
    }

    public static void copyCells(List<List<String>> rows) {
        set(new Object[] {cells(rows)}, TextTransfer.getInstance());
    }

    /** A spreadsheet would take a name such as =1+1 for a formula, so it gets the apostrophe that marks text. */
    public static String cells(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> cell.replaceAll("\\p{Cntrl}", " "))
                        .map(cell -> cell.matches("\\s*[=+@\"-].*")
                                        && Text.parse(cell).isEmpty()
                                ? "'" + cell
                                : cell)
                        .collect(Collectors.joining("\t", "", System.lineSeparator())))
                .collect(Collectors.joining());
    }

    public static void set(Object[] data, Transfer... transfers) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(data, transfers);
        clipboard.dispose();
    }

    public static Object get(Transfer transfer) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        Object contents = clipboard.getContents(transfer);
        clipboard.dispose();
        return contents;
    }
}

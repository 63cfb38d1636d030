package org.cierzo.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.report.document.Sheet;

/** Columns of text, padded to line up. */
final class TextTable {

    private final String alignment;
    private final List<String[]> rows = new ArrayList<>();

    /** The alignment has an l or an r for each column. */
    TextTable(String alignment) {
        this.alignment = alignment;
    }

    TextTable row(String... cells) {
        rows.add(cells);
        return this;
    }

    void print(PrintWriter out, String indent) {
        int[] widths = new int[alignment.length()];
        for (String[] row : rows) {
            for (int i = 0; i < row.length; i++) {
                widths[i] = Math.max(widths[i], row[i].length());
            }
        }
        for (String[] row : rows) {
            StringBuilder line = new StringBuilder(indent);
            for (int i = 0; i < row.length; i++) {
                String padding = " ".repeat(widths[i] - row[i].length());
                line.append(alignment.charAt(i) == 'r' ? padding + row[i] : row[i] + padding)
                        .append("  ");
            }
            out.println(line.toString().stripTrailing());
        }
    }

    static void print(PrintWriter out, Sheet sheet) {
        TextTable table = new TextTable(IntStream.range(0, sheet.columns().size())
                .mapToObj(column -> sheet.isNumeric(column) ? "r" : "l")
                .collect(Collectors.joining()));
        // A name from someone else's record must not send commands to the terminal.
        sheet.rows()
                .forEach(row -> table.row(row.stream()
                        .map(cell -> cell.text().replaceAll("\\p{Cc}", " "))
                        .toArray(String[]::new)));
        table.print(out, "");
    }

    static void printAll(PrintWriter out, Stream<Sheet> sheets) {
        printAll(out, sheets, false);
    }

    /** Each with an empty line after it. */
    static void printAll(PrintWriter out, Stream<Sheet> sheets, boolean titled) {
        sheets.forEach(sheet -> {
            if (titled) {
                out.println(sheet.title());
            }
            print(out, sheet);
            out.println();
        });
    }
}

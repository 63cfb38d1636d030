package org.cierzo.report.document;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.cierzo.core.text.Text;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a report's tables as a workbook, and its paragraphs as the last sheet. No cell is ever a formula. */
final class XlsxReport {

    /** Excel allows 31 characters, and a number may have to be added. */
    private static final int LONGEST_NAME = 26;

    private static final int WIDEST_COLUMN = 100;
    private static final int LONGEST_TEXT = 32_767;

    private XlsxReport() {}

    static byte[] of(Report report) {
        Sheet notes = Sheet.of("Notes", report.title());
        report.all(Report.Paragraph.class).forEach(paragraph -> notes.add(paragraph.text()));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Set<String> taken = new HashSet<>();
        try (Workbook book = new Workbook(bytes, "Cierzo", null)) {
            Stream.concat(report.all(Sheet.class), Stream.of(notes))
                    .forEach(sheet -> fill(book.newWorksheet(name(sheet.title(), taken)), sheet));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A title that is too long for the tab stands in the first row. */
    private static void fill(Worksheet tab, Sheet sheet) {
        int top = tab.getName().equals(sheet.title()) ? 0 : 1;
        if (top > 0) {
            tab.value(0, 0, sheet.title());
        }
        for (int column = 0; column < sheet.columns().size(); column++) {
            int widest = 0;
            for (int row = 0; row < sheet.rows().size(); row++) {
                Sheet.Cell cell = sheet.rows().get(row).get(column);
                widest = Math.max(widest, cell.text().length());
                if (cell.number() != null) {
                    tab.value(top + row, column, cell.number());
                    tab.style(top + row, column)
                            .format("#,##0" + (cell.decimals() > 0 ? "." + "0".repeat(cell.decimals()) : ""))
                            .set();
                } else if (!cell.text().isEmpty()) {
                    String text = cell.text();
                    tab.value(top + row, column, text.substring(0, Math.min(LONGEST_TEXT, text.length())));
                }
            }
            tab.style(top, column).bold().set();
            tab.width(column, Math.min(WIDEST_COLUMN, widest + 3));
        }
        tab.freezePane(0, top + 1);
    }

    private static String name(String title, Set<String> taken) {
        String plain = title.replaceAll("[^\\p{L}\\p{N} ,.()=-]", "_");
        String stem = plain.substring(0, Math.min(LONGEST_NAME, plain.length())).strip();
        String name = stem;
        for (int copy = 2; !taken.add(Text.lower(name)); copy++) {
            name = stem + " " + copy;
        }
        return name;
    }
}

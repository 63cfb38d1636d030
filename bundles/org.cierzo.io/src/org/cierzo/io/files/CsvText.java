package org.cierzo.io.files;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.cierzo.core.text.Text;

/** Writes CSV in which users' text stays text when a spreadsheet opens it. */
public final class CsvText {

    private static final String FORMULA_STARTS = "=+-@\t\r";

    private CsvText() {}

    /** A cell is a number, with every digit; null, for none; or anything else, as text. */
    public static String of(List<? extends List<?>> rows) {
        return rows.stream()
                .map(row ->
                        CSVFormat.RFC4180.format(row.stream().map(CsvText::cell).toArray()) + "\n")
                .collect(Collectors.joining());
    }

    private static String cell(Object value) {
        if (value instanceof Number number) {
            return Text.plain(number.doubleValue());
        }
        String text = value == null ? "" : value.toString();
        return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }
}

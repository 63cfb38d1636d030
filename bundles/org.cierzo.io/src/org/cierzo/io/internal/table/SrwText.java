package org.cierzo.io.internal.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.List;
import org.cierzo.core.InputException;
import org.cierzo.core.text.Text;

/**
 * SAM's .srw has a line of the place, the year and the hours of a step; a description; and a line each of the columns'
 * quantities, units and heights. Its records have no times.
 */
public final class SrwText {
    private static final int YEAR = 4;
    private static final int STEP = 8;
    private static final int HEADER_ROWS = 8;

    private SrwText() {}

    /** As a table with titles and times, line for line. */
    public static TableText titled(TableText text) throws IOException {
        for (char delimiter : new char[] {',', ';', '\t'}) {
            List<Row> rows = Records.head(text.head(), delimiter, HEADER_ROWS);
            for (int i = 1; i + 2 < rows.size(); i++) {
                if (rows.get(i).cells().stream().anyMatch(cell -> cell.matches("(?i)(wind ?)?(speed|velocity)"))) {
                    return titled(text, delimiter, rows.get(0), rows.subList(i, i + 3));
                }
            }
        }
        throw new InputException(
                text.file(), "this is no SAM wind file, whose third line names the columns Speed and Direction");
    }

    private static TableText titled(TableText text, char delimiter, Row place, List<Row> header) throws IOException {
        StringBuilder table = new StringBuilder("\n".repeat((int) header.get(2).line() - 1)).append("time");
        for (int i = 0;
                i < header.get(0).cells().size() && !header.get(0).cell(i).isEmpty();
                i++) {
            if (!Numerals.isNumber(header.get(2).cell(i))) {
                throw new InputException(
                        text.file(), header.get(2).line(), "this line must hold the height of each column");
            }
            table.append(delimiter)
                    .append((header.get(0).cell(i) + " " + header.get(2).cell(i).replace(',', '.') + "m ("
                                    + header.get(1).cell(i) + ")")
                            .replace(delimiter, ' '));
        }
        double hours = Text.parse(place.cell(STEP).replace(',', '.')).orElse(1);
        LocalDateTime time = LocalDateTime.of(
                place.cell(YEAR).matches("(19|20)\\d\\d") ? Integer.parseInt(place.cell(YEAR)) : 2001, 1, 1, 0, 0);
        long stepS = 60 * Math.round(60 * (hours >= 1.0 / 60 && hours <= 24 ? hours : 1));
        try (BufferedReader lines = new BufferedReader(text.whole().open())) {
            for (String line : lines.lines().skip(header.get(2).line()).toList()) {
                table.append('\n');
                if (!line.replace(delimiter, ' ').isBlank() && !line.startsWith("#")) {
                    table.append(time).append(delimiter).append(line);
                    time = time.plusSeconds(stepS);
                }
            }
        }
        return TableText.of(text.file(), text.name(), table.toString());
    }
}

package org.cierzo.io.internal.table;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.cierzo.core.support.Text;

/**
 * How a table starts.
 *
 * @param rows the first that are not blank
 * @param index of the header among them, or -1 if the first row is data
 */
public record Heading(char delimiter, List<Row> rows, int index) {
    private static final char[] DELIMITERS = {'\t', ';', ',', '|', ' '};
    private static final int WITHIN_ROWS = 200;

    /** The header is the row with the most known titles, under whichever delimiter. */
    public static Optional<Heading> byTitles(String text) {
        return byTitles(text, 2);
    }

    static Optional<Heading> byTitles(String text, int leastKnown) {
        Heading best = null;
        long most = leastKnown - 1;
        for (char delimiter : DELIMITERS) {
            List<Row> rows = Records.head(text, delimiter, WITHIN_ROWS);
            // A title line, split at its spaces, can hold any number of known words.
            boolean tried = best == null || delimiter != ' ';
            for (int i = 0; i < rows.size() && tried; i++) {
                long known = knownTitles(rows.get(i));
                if (known > most || known == most && best != null && best.yieldsTo(delimiter, i)) {
                    best = new Heading(delimiter, rows, i);
                    most = known;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** For titles that are not known: the data starts at the first row with two numbers that is as wide as the last. */
    public static Optional<Heading> byShape(String text) {
        Heading best = null;
        long most = 1;
        for (char delimiter : DELIMITERS) {
            List<Row> rows = Records.head(text, delimiter, WITHIN_ROWS);
            Row last = rows.isEmpty() ? new Row(0, List.of()) : rows.get(rows.size() - 1);
            if (numbers(last) > most && (best == null || delimiter != ' ' && delimiter != ',')) {
                most = numbers(last);
                best = new Heading(
                        delimiter,
                        rows,
                        (int) rows.stream()
                                        .takeWhile(row -> numbers(row) < 2
                                                || row.cells().size()
                                                        != last.cells().size())
                                        .count()
                                - 1);
            }
        }
        return Optional.ofNullable(best);
    }

    /** Nothing but rows of so many columns. A rose may start its rows with compass names. */
    static Optional<Heading> bare(String text, int columns) {
        for (char delimiter : DELIMITERS) {
            List<Row> rows = Records.head(text, delimiter, WITHIN_ROWS);
            if (!rows.isEmpty()
                    && rows.stream()
                            .allMatch(row -> row.cells().size() == columns && numbers(row) >= Math.min(columns, 3))) {
                return Optional.of(new Heading(delimiter, rows, -1));
            }
        }
        return Optional.empty();
    }

    /** Its cells are empty if there is none. */
    public Row header() {
        return index < 0 ? new Row(0, Collections.nCopies(rows.get(0).cells().size(), "")) : rows.get(index);
    }

    public List<Row> below() {
        return rows.subList(index + 1, rows.size());
    }

    /** The id of what a title means. */
    public static Optional<String> meaning(String title) {
        return Header.of(title).map(header -> Text.id(header.column()).replace('-', ' '));
    }

    static long numbers(Row row) {
        return row.cells().stream().filter(Numerals::isNumber).count();
    }

    private static long knownTitles(Row row) {
        return row.cells().stream()
                .filter(cell -> !Numerals.isNumber(cell))
                .flatMap(cell -> Header.of(cell).stream())
                .map(Header::column)
                .filter(column -> column.isNumeric() || column == Column.TIME)
                .distinct()
                .count();
    }

    /** Between two rows with as many known titles and no data between them, the later is the header. */
    private boolean yieldsTo(char other, int later) {
        return delimiter == other && rows.subList(index, later).stream().allMatch(row -> numbers(row) < 2);
    }
}

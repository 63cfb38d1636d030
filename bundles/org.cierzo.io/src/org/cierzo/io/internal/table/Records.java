package org.cierzo.io.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The records that are not blank, under one delimiter.
 *
 * @param brokenLine where a quote went wrong and reading ended
 */
record Records(char delimiter, List<Row> rows, OptionalLong brokenLine) {

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cntrl}]+");

    /** A space as the delimiter stands for any run of spaces and tabs. */
    static Records split(String text, char delimiter, int mostRows) {
        String spaced = delimiter == ' '
                ? text.replaceAll("[ \\t]+", " ").replaceAll("(?m)^ | $", "").replaceAll(" (?=[(\\[])", "")
                : text;
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(delimiter != ' ' && delimiter != '\t')
                .setTrailingData(true)
                .get();
        List<Row> rows = new ArrayList<>();
        long line = 1;
        try (CSVParser parser = CSVParser.parse(spaced, format)) {
            for (CSVRecord record : parser) {
                List<String> cells = record.stream().map(Records::tidy).toList();
                if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                    rows.add(new Row(line, cells));
                }
                if (rows.size() == mostRows) {
                    break;
                }
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            return new Records(delimiter, rows, OptionalLong.of(line));
        }
        return new Records(delimiter, rows, OptionalLong.empty());
    }

    private static String tidy(String cell) {
        return SPACES.matcher(cell.replace("\u200B", "")).replaceAll(" ").strip();
    }
}

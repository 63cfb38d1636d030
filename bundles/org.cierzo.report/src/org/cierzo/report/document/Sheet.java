package org.cierzo.report.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.CsvText;

/** A table for any medium. Its first row is the titles. */
public record Sheet(String title, List<List<Cell>> rows) implements Report.Part {

    /**
     * A text, or a number with the way it is shown.
     *
     * @param number null for a text
     */
    public record Cell(String text, Double number, int decimals) {

        public static Cell of(String text) {
            return new Cell(text, null, 0);
        }

        /** Empty for null. */
        public static Cell of(Double number, int decimals) {
            return number == null ? of("") : new Cell(Text.fixed(number, decimals), number, decimals);
        }

        public static Cell of(OptionalDouble number, int decimals) {
            return number.isPresent() ? of(number.getAsDouble(), decimals) : of("");
        }

        public static Cell whole(long number) {
            return of((double) number, 0);
        }

        /** With a sign even if it is positive. */
        public static Cell change(double number, int decimals) {
            return new Cell(Text.signed(number, decimals), number, decimals);
        }
    }

    public static Sheet of(String title, List<String> columns) {
        return new Sheet(title, new ArrayList<>(List.of(Lists.map(columns, Cell::of))));
    }

    public static Sheet of(String title, String... columns) {
        return of(title, List.of(columns));
    }

    /** A value is a cell, a stream of values, or else a text. */
    public Sheet add(Object... values) {
        rows.add(Arrays.stream(values)
                .<Object>flatMap(value -> value instanceof Stream<?> several ? several : Stream.of(value))
                .map(value -> value instanceof Cell cell ? cell : Cell.of(value.toString()))
                .toList());
        return this;
    }

    public List<String> columns() {
        return Lists.map(rows.get(0), Cell::text);
    }

    public List<List<Cell>> body() {
        return rows.subList(1, rows.size());
    }

    public boolean isNumeric(int column) {
        return body().stream().anyMatch(row -> row.get(column).number() != null);
    }

    public String csv() {
        return CsvText.of(Lists.map(
                rows,
                row -> row.stream()
                        .<Object>map(cell -> cell.number() != null ? cell.number() : cell.text())
                        .toList()));
    }
}

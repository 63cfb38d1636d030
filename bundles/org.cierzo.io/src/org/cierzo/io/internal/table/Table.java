package org.cierzo.io.internal.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.cierzo.core.InputException;
import org.cierzo.core.support.Text;

/** The rows of a file, read by the meaning of their columns. */
public final class Table {

    /** Where a column is, and the factor of the unit that it states. */
    record Place(int index, String title, OptionalDouble factor, OptionalDouble heightM) {}

    private static final Set<String> MISSING = Set.of(
            "", "nan", "-nan", "na", "n/a", "#n/a", "#div/0!", "#value!", "null", "none", "-", "--", "?", "inf",
            "-inf");

    private static final Set<String> YES = Set.of("true", "yes", "y", "1", "x");
    private static final Set<String> NO = Set.of("false", "no", "n", "0", "");

    private final Path file;
    private final String name;
    private final Map<Column, Place> places;
    private final List<Row> rows;
    private final char decimalMark;

    Table(TableText text, Map<Column, Place> places, List<Row> rows, char decimalMark) {
        file = text.file();
        name = text.name();
        this.places = places;
        this.rows = rows;
        this.decimalMark = decimalMark;
    }

    public Path file() {
        return file;
    }

    /** Its file's or its sheet's. */
    public String name() {
        return name;
    }

    public String title(Column column) {
        return places.get(column).title();
    }

    /** There is at least one. */
    public List<Row> rows() {
        return rows;
    }

    public boolean has(Column... columns) {
        return places.keySet().containsAll(Arrays.asList(columns));
    }

    /** The first of the columns that the table has. */
    public Optional<Column> firstOf(Column... columns) {
        return Arrays.stream(columns).filter(places::containsKey).findFirst();
    }

    /** Refuses a table that lacks the column; the title is the one to suggest. */
    public void require(Column column, String title) {
        if (!has(column)) {
            throw new InputException(file, "the table has no column " + title);
        }
    }

    public boolean statesUnit(Column column) {
        return places.get(column).factor().isPresent();
    }

    /** Empty if the table lacks the column. */
    public String text(Row row, Column column) {
        Place place = places.get(column);
        String cell = place == null ? "" : row.cell(place.index());
        // An apostrophe keeps a spreadsheet from taking a name for a formula.
        return cell.length() > 1 && cell.charAt(0) == '\'' && "=+-@".indexOf(cell.charAt(1)) >= 0
                ? cell.substring(1)
                : cell;
    }

    /** In metres, m/s, kW, degrees or as a fraction, if the column states its unit; otherwise as written. */
    public double number(Row row, Column column) {
        Place place = places.get(column);
        String cell = text(row, column);
        double value = (column == Column.LONGITUDE || column == Column.LATITUDE
                        ? Numerals.degrees(cell, decimalMark)
                        : Numerals.parse(cell, decimalMark))
                .orElseThrow(() -> error(
                        row,
                        cell.isEmpty()
                                ? "the column '" + place.title() + "' is empty"
                                : "'" + cell + "' in the column '" + place.title() + "' is not a number"
                                        + (Numerals.isNumber(cell) ? " with the decimal mark of the others" : "")));
        double factor = cell.endsWith("%") && column.units() == Units.SHARE
                ? 0.01
                : place.factor().orElse(1);
        return factor == 1 ? value : Text.scaled(value, factor);
    }

    /** As {@link #number}, but NaN where a logger or a spreadsheet has marked the value as missing. */
    public double reading(Row row, Column column) {
        return MISSING.contains(Text.lower(text(row, column))) ? Double.NaN : number(row, column);
    }

    /** Of the sensor, if the column's title states it. */
    public OptionalDouble heightM(Column column) {
        return places.get(column).heightM();
    }

    public Optional<Double> optionalNumber(Row row, Column column) {
        return text(row, column).isEmpty() ? Optional.empty() : Optional.of(number(row, column));
    }

    public boolean flag(Row row, Column column) {
        String word = Text.lower(text(row, column));
        if (!YES.contains(word) && !NO.contains(word)) {
            throw error(
                    row, "'" + word + "' in the column '" + places.get(column).title() + "' must be yes or no");
        }
        return YES.contains(word);
    }

    public InputException error(Row row, String cause) {
        return new InputException(file, row.line(), cause);
    }
}

package org.cierzo.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.text.Text;

/** The rows of a file, read by the meaning of their columns. It remembers which were read, so that none is passed over unsaid. */
public final class Table {
    private static final int MOST_NAMED = 8;
    private static final Set<String> YES =
            Set.of("true", "yes", "y", "1", "x", "ja", "wahr", "si", "sí", "verdadero", "oui", "vrai");
    private static final Set<String> NO = Set.of("false", "no", "n", "0", "", "nein", "falsch", "falso", "non", "faux");

    private final TableText text;
    private final List<Field> fields;
    private final List<Row> rows;
    private final char decimalMark;
    private final String advice;
    private final Map<Column, List<Field>> ofColumn = new EnumMap<>(Column.class);
    private final Map<Column, Field> single = new EnumMap<>(Column.class);
    private final BitSet read;

    Table(TableText text, List<Field> fields, List<Row> rows, char decimalMark, String advice) {
        this(text, fields, rows, decimalMark, advice, new BitSet());
    }

    private Table(TableText text, List<Field> fields, List<Row> rows, char decimalMark, String advice, BitSet read) {
        this.text = text;
        this.fields = fields;
        this.rows = rows;
        this.decimalMark = decimalMark;
        this.advice = advice;
        this.read = read;
        fields.forEach(field -> field.header()
                .ifPresent(header -> ofColumn.computeIfAbsent(header.column(), any -> new ArrayList<>())
                        .add(field)));
    }

    public Path file() {
        return text.file();
    }

    /** Its file's or its sheet's. */
    public String name() {
        return text.name();
    }

    public String title(Column column) {
        return firstField(column).title();
    }

    /** There is at least one. */
    public List<Row> rows() {
        return rows;
    }

    /** Some of its rows. What is read from them counts as read here. */
    public Table only(List<Row> some) {
        return new Table(text, fields, some, decimalMark, advice, read);
    }

    /** Without the columns that state another height. */
    public Table atHeight(double heightM) {
        List<Field> kept = Lists.filter(fields, field -> field.heightM().orElse(heightM) == heightM);
        return new Table(text, kept, rows, decimalMark, advice, read);
    }

    /** With a column taken for something that its title does not say. */
    public Table taking(Field unknown, Column column) {
        Header header = new Header(column, OptionalDouble.empty(), OptionalDouble.empty(), false, false);
        Field known = new Field(unknown.index(), unknown.title(), Optional.of(header));
        return new Table(
                text, Lists.map(fields, field -> field == unknown ? known : field), rows, decimalMark, advice, read);
    }

    public boolean has(Column... columns) {
        return ofColumn.keySet().containsAll(Arrays.asList(columns));
    }

    /** The first of the columns that the table has. */
    public Optional<Column> firstOf(Column... columns) {
        return Arrays.stream(columns).filter(ofColumn::containsKey).findFirst();
    }

    /** The first field of the first of the columns that the table has; it must have one. */
    public Field firstField(Column... columns) {
        return fields(firstOf(columns).orElseThrow()).get(0);
    }

    /** A column's cells as they are written, without counting it as read. */
    public Stream<String> cells(Field field) {
        return rows.stream().map(row -> row.cells().get(field.index()));
    }

    /** How many different texts a column holds. */
    public int countTexts(Column column) {
        return Set.copyOf(Lists.map(rows, row -> text(row, column))).size();
    }
    /** All of one meaning, as a mast has several sensors. */
    public List<Field> fields(Column column) {
        return ofColumn.getOrDefault(column, List.of());
    }

    /** Those that hold none of some meanings, and that the user has not left out. */
    public List<Field> fieldsBeside(Column... columns) {
        return fields.stream()
                .filter(field -> field.index() >= 0
                        && !field.title().equals(TableReader.LEFT_OUT)
                        && Stream.of(columns).noneMatch(field::is))
                .toList();
    }

    /** Those whose titles are not known, and that the user has not left out. */
    public List<Field> unknownFields() {
        return fieldsBeside(Column.values());
    }

    /** Refuses a table that lacks the column; the title is the one to suggest. */
    public void require(Column column, String title) {
        if (!has(column)) {
            throw refusal("the table has no column " + title);
        }
    }

    /** For titles that do not serve: it shows them, and a setting that would. */
    public InputException refusal(String cause) {
        return new InputException(file(), cause + "; " + advice);
    }

    /** The setting that gives one column another title, and keeps the rest. */
    public String retitling(Field field, String title) {
        return "--set " + TableReader.TITLES + "=" + ",".repeat(fields.indexOf(field)) + title;
    }

    /** In its title, its cells or a column of units. */
    public boolean statesUnit(Column column) {
        Field field = field(column);
        return field.statesUnit()
                || rows.stream().anyMatch(row -> unitInRow(row, field).isPresent());
    }

    /** Empty if the table lacks the column. */
    public String text(Row row, Column column) {
        return ofColumn.containsKey(column) ? text(row, field(column)) : "";
    }

    public String text(Row row, Field field) {
        read.set(field.index());
        String cell = row.cell(field.index());
        // An apostrophe keeps a spreadsheet from taking a name for a formula.
        return cell.length() > 1 && cell.charAt(0) == '\'' && "=+-@".indexOf(cell.charAt(1)) >= 0
                ? cell.substring(1)
                : cell;
    }

    /** In metres, m/s, kW, degrees or as a fraction, if the table states the unit; otherwise as written. */
    public double number(Row row, Column column) {
        return number(row, field(column));
    }

    public double number(Row row, Field field) {
        String cell = text(row, field);
        boolean angle = field.is(Column.LONGITUDE) || field.is(Column.LATITUDE);
        OptionalDouble plain = angle ? Numerals.degrees(cell, decimalMark) : Numerals.parse(cell, decimalMark);
        Optional<Double> ofRow =
                plain.isPresent() && !ofColumn.containsKey(Column.UNIT) ? Optional.empty() : unitInRow(row, field);
        OptionalDouble found =
                plain.isPresent() || ofRow.isEmpty() ? plain : Numerals.parse(Cells.withoutUnit(cell), decimalMark);
        if (found.isEmpty()) {
            String column = "the column '" + field.title() + "' is ";
            String mark = Numerals.isNumber(cell) ? " with the decimal mark of the others" : "";
            throw error(row, cell.isEmpty() ? column + "empty" : "'" + cell + "' in " + column + "not a number" + mark);
        }
        OptionalDouble stated = field.header().orElseThrow().factor();
        if (ofRow.isPresent() && stated.isPresent() && ofRow.get() != stated.getAsDouble()) {
            throw error(row, "the unit of '" + cell + "' contradicts the title '" + field.title() + "'");
        }
        double factor = cell.endsWith("%") && field.header().get().column().units() == Units.SHARE
                ? 0.01
                : ofRow.orElse(stated.orElse(1));
        return Text.scaled(found.getAsDouble(), factor);
    }

    /** As {@link #number}, but NaN where a logger or a spreadsheet has marked the value as missing. */
    public double reading(Row row, Column column) {
        return reading(row, field(column));
    }

    public double reading(Row row, Field field) {
        return Cells.isMissing(text(row, field)) ? Double.NaN : number(row, field);
    }

    /** The number in a cell as it is written, in any column and without counting it as read; NaN if there is none. */
    public double peek(Row row, Field field) {
        return Numerals.parse(row.cell(field.index()), decimalMark).orElse(Double.NaN);
    }

    /** Of the sensor, if the table states it. */
    public OptionalDouble heightM(Column column) {
        return field(column).heightM();
    }

    public Optional<Double> optionalNumber(Row row, Column column) {
        return Cells.isMissing(text(row, column)) ? Optional.empty() : Optional.of(number(row, column));
    }

    public boolean flag(Row row, Column column) {
        String word = Text.lower(text(row, column));
        if (!YES.contains(word) && !NO.contains(word)) {
            throw error(row, "'" + word + "' in the column '" + title(column) + "' must be yes or no");
        }
        return YES.contains(word);
    }

    public InputException error(Row row, String cause) {
        return new InputException(file(), row.line(), cause);
    }

    /** For a column that is not read because it changes nothing here. */
    public void accountFor(Column column) {
        fields(column).forEach(field -> read.set(field.index()));
    }

    /** Call it once the table has been read. */
    public void reportColumns(TableNotes notes) {
        List<String> weighty = new ArrayList<>();
        List<String> idle = new ArrayList<>();
        for (Field field : fields) {
            if (field.index() >= 0 && read.get(field.index())) {
                if (field.header().filter(Header::doubtful).isPresent()) {
                    notes.warn("the brackets of the column '" + field.title()
                            + "' hold no known unit, and are ignored; import.titles can give one");
                }
            } else if (!field.title().isEmpty() && !field.title().equals(TableReader.LEFT_OUT)) {
                (field.bearsOnMeaning() ? weighty : idle).add(field.title());
            }
        }
        if (!weighty.isEmpty()) {
            notes.warn("these columns may change what the table means, and are not used: " + String.join(", ", weighty)
                    + ". import.titles says what a column holds, and import.where=TITLE=VALUE keeps only some rows");
        }
        if (!idle.isEmpty()) {
            notes.note("these columns are not used: " + Text.listed(idle, MOST_NAMED));
        }
    }

    /** Of numbers there must be just one, or several that agree. Of sensors it is the highest, and of texts the first. */
    private Field field(Column column) {
        return single.computeIfAbsent(
                column, any -> fields(column).stream().reduce(this::better).orElseThrow());
    }

    private Field better(Field first, Field second) {
        if (first.heightM().isPresent() && second.heightM().isPresent()) {
            return second.heightM().getAsDouble() > first.heightM().getAsDouble() ? second : first;
        }
        Column column = first.header().orElseThrow().column();
        if (column.isNumeric()
                && column != Column.RATED_POWER
                && !rows.stream().allMatch(row -> isSame(row, first, second))) {
            String pick = "pick one with --set \"import.columns=" + first.title() + "\"";
            throw new InputException(
                    file(), "'" + first.title() + "' and '" + second.title() + "' name the same; " + pick);
        }
        return first;
    }

    private boolean isSame(Row row, Field first, Field second) {
        Function<Field, OptionalDouble> factor =
                field -> field.header().orElseThrow().factor();
        return row.cell(first.index()).equals(row.cell(second.index()))
                        && factor.apply(first).equals(factor.apply(second))
                || first.statesUnit()
                        && second.statesUnit()
                        && Math.abs(reading(row, first) - reading(row, second)) <= 0.1;
    }

    /** A column of units speaks for the columns that state none. */
    private Optional<Double> unitInRow(Row row, Field field) {
        Header header = field.header().orElseThrow();
        return Cells.unit(row.cell(field.index()))
                .flatMap(header::factorOf)
                .or(() -> fields(Column.UNIT).stream()
                        .filter(units -> !field.statesUnit()
                                && header.factorOf(row.cell(units.index())).isPresent())
                        .findFirst()
                        .flatMap(units -> header.factorOf(text(row, units))));
    }
}

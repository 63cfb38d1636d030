package org.cierzo.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cierzo.core.InputException;
import org.cierzo.core.support.Text;
import org.cierzo.io.internal.TextFiles;

/** Reads a table as people save it. What is ambiguous is refused with its cause, not guessed. */
public final class TableReader {

    private static final char[] DELIMITERS = {'\t', ';', ',', '|', ' '};
    private static final int HEADER_WITHIN_ROWS = 50;
    private static final int MOST_ROWS = 2_000_000;

    private record HeaderRow(char delimiter, int index, long known) {}

    private final Path file;
    private final Optional<Character> decimalMark;
    private final Consumer<String> notes;
    private List<String> preferredTitles = List.of();

    /** Without a decimal mark from the user, the numbers must show which one they have. */
    public TableReader(Path file, Optional<Character> decimalMark, Consumer<String> notes) {
        this.file = file;
        this.decimalMark = decimalMark;
        this.notes = notes;
    }

    /** Of several columns with one meaning, these are the ones to read. */
    public TableReader preferring(List<String> titles) {
        preferredTitles = titles.stream().filter(title -> !title.isBlank()).toList();
        return this;
    }

    public Table read() {
        return read(TextFiles.read(file, notes), List.of("x", "y"));
    }

    /** The titles serve if the text has no header, and as many columns of numbers. */
    public Table read(String text, List<String> usualTitles) {
        HeaderRow found = findHeader(text, usualTitles);
        Records records = Records.split(text, found.delimiter(), MOST_ROWS + 1);
        if (records.brokenLine().isPresent()) {
            throw new InputException(file, records.brokenLine().getAsLong(), "a quote is opened and never closed");
        }
        if (records.rows().size() > MOST_ROWS) {
            throw new InputException(file, "the table has more than the limit of " + Text.count(MOST_ROWS, "row"));
        }
        List<Row> rows = new ArrayList<>(
                records.rows().subList(found.index() + 1, records.rows().size()));
        Row header =
                found.index() < 0 ? new Row(1, usualTitles) : records.rows().get(found.index());
        rows.removeIf(row -> row.cells().equals(header.cells()) || isComment(row));
        Row titles = !rows.isEmpty() && isUnits(header, rows.get(0)) ? withUnits(header, rows.remove(0)) : header;
        if (rows.isEmpty()) {
            throw new InputException(file, header.line(), "the table has a header and no rows");
        }
        rows.forEach(row -> checkWidth(header, row));
        Map<Column, Table.Place> places = new Places(file, header, titles, preferredTitles, notes).find();
        // A logger's file has more lines of units and of how it has sampled.
        while (places.containsKey(Column.TIME)
                && rows.size() > 1
                && rows.get(0).cells().stream().noneMatch(cell -> cell.matches("\\d.*"))) {
            rows.remove(0);
        }
        return new Table(file, places, rows, decimalMark.orElseGet(() -> findMark(places, rows, found.delimiter())));
    }

    /** The header is the row with the most known titles, under whichever delimiter. */
    private HeaderRow findHeader(String text, List<String> usualTitles) {
        HeaderRow best = null;
        HeaderRow headerless = null;
        for (char delimiter : DELIMITERS) {
            List<Row> rows = Records.split(text, delimiter, HEADER_WITHIN_ROWS).rows();
            // A title line, split at its spaces, can hold any number of known words.
            for (int i = 0; i < rows.size() && (best == null || delimiter != ' ' || best.delimiter() == ' '); i++) {
                long known = knownTitles(rows.get(i));
                if (known >= 2 && (best == null || known > best.known() || isBetter(best, delimiter, known, rows, i))) {
                    best = new HeaderRow(delimiter, i, known);
                }
            }
            if (headerless == null
                    && !rows.isEmpty()
                    && rows.stream().allMatch(row -> isBareData(row, usualTitles.size()))) {
                headerless = new HeaderRow(delimiter, -1, 0);
            }
        }
        if (best == null && headerless == null) {
            throw new InputException(
                    file,
                    "no header row was found; expected x_m,y_m or wind_speed_ms,power_kw,ct"
                            + " or sector_centre_deg,frequency,weibull_a_ms,weibull_k");
        }
        if (best == null) {
            notes.accept("it has no header, so its columns are read as " + String.join(", ", usualTitles));
            return headerless;
        }
        return best;
    }

    private static long knownTitles(Row row) {
        return row.cells().stream()
                .flatMap(cell -> Header.of(cell).stream())
                .map(Header::column)
                .filter(column -> column.isNumeric() || column == Column.TIME)
                .distinct()
                .count();
    }

    /** Between two rows with as many known titles and no data between them, the later is the header. */
    private static boolean isBetter(HeaderRow best, char delimiter, long known, List<Row> rows, int index) {
        return best.delimiter() == delimiter
                && known == best.known()
                && rows.subList(best.index(), index).stream().allMatch(row -> numbers(row) < 2);
    }

    /** A rose may start its rows with compass names. */
    private static boolean isBareData(Row row, int columns) {
        return row.cells().size() == columns && numbers(row) >= Math.min(columns, 3);
    }

    private static long numbers(Row row) {
        return row.cells().stream().filter(Numerals::isNumber).count();
    }

    /** A turbine may be called #1, so a row of numbers is data even then. */
    private static boolean isComment(Row row) {
        return row.cell(0).startsWith("#") && numbers(row) < 2;
    }

    private static boolean isUnits(Row header, Row row) {
        return numbers(row) == 0
                && IntStream.range(0, header.cells().size())
                        .anyMatch(i -> Header.of(header.cell(i))
                                .flatMap(title -> title.factorOf(row.cell(i)))
                                .isPresent());
    }

    /** A title may state its unit itself, but then the same one. */
    private Row withUnits(Row header, Row units) {
        List<String> titles = new ArrayList<>();
        for (int i = 0; i < header.cells().size(); i++) {
            String unit = units.cell(i);
            Optional<Header> stating =
                    Header.of(header.cell(i)).filter(title -> title.factor().isPresent());
            if (stating.filter(
                            title -> title.factorOf(unit).orElse(title.factor().getAsDouble())
                                    != title.factor().getAsDouble())
                    .isPresent()) {
                throw new InputException(
                        file, units.line(), "the unit '" + unit + "' contradicts the title '" + header.cell(i) + "'");
            }
            titles.add(header.cell(i) + (unit.isEmpty() || stating.isPresent() ? "" : " (" + unit + ")"));
        }
        return new Row(header.line(), titles);
    }

    private void checkWidth(Row header, Row row) {
        int titled = header.cells().size();
        while (header.cell(titled - 1).isEmpty()) {
            titled--;
        }
        if (row.cells().stream().skip(titled).anyMatch(cell -> !cell.isEmpty())) {
            throw new InputException(
                    file,
                    row.line(),
                    "the row has more cells than the header's " + titled
                            + "; if numbers or names hold commas, separate the cells with semicolons");
        }
    }

    private char findMark(Map<Column, Table.Place> places, List<Row> rows, char delimiter) {
        InputException doubt = null;
        for (Row row : rows) {
            for (Map.Entry<Column, Table.Place> place : places.entrySet()) {
                String cell =
                        place.getKey().isNumeric() ? row.cell(place.getValue().index()) : "";
                Optional<Character> proven = Numerals.provenMark(cell);
                if (proven.isPresent()) {
                    return proven.get();
                }
                // Semicolons come from countries where a point groups thousands.
                if (doubt == null && Numerals.isAmbiguous(cell) && (cell.contains(",") || delimiter == ';')) {
                    doubt = new InputException(
                            file,
                            row.line(),
                            "'" + cell + "' may hold a decimal mark or a thousands separator; settle it with"
                                    + " --set import.decimal=point or --set import.decimal=comma");
                }
            }
        }
        if (doubt != null) {
            throw doubt;
        }
        return '.';
    }
}

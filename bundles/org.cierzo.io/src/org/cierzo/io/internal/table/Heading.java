package org.cierzo.io.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cierzo.core.collect.Lists;

/**
 * How a table starts. The data are found first, as the largest block of rows with values, and the header is a row of words
 * above them. Known titles only choose among such rows, so no word in a cell can make a row of data the header.
 *
 * @param rows the first that are not blank
 * @param index of the header among them, or -1 if there is none
 * @param start of the data among them
 */
public record Heading(char delimiter, List<Row> rows, int index, int start) {
    private static final char[] DELIMITERS = {'\t', ';', ',', '|', ' ', Records.ALIGNED};

    /** A logger describes each of its channels in some ten lines. */
    private static final int WITHIN_ROWS = 1500;

    private static final int ENOUGH_ROWS = 60;

    /** Titles, units, how a logger has sampled, and comments. */
    private static final int MOST_TITLE_ROWS = 8;

    /** A table that other lines follow is less likely the one that the file is for. */
    private static final double NOT_LAST = 0.25;

    /** Spaces also part the words of a cell, and a date from its time. */
    private static final double BY_SPACES = 0.4;

    private static final double TOO_NARROW = 0.4;

    private record Candidate(Heading heading, double score) {}

    /** Empty if the text holds neither values nor a row of known titles. */
    public static Optional<Heading> of(String text) {
        List<Candidate> candidates = new ArrayList<>();
        for (char delimiter : DELIMITERS) {
            // A line of prose, split at its spaces, can hold any number of known words.
            Predicate<Candidate> titled =
                    found -> found.score() >= 1 && found.heading().hasKnownTitles();
            if (delimiter == ' ' && candidates.stream().anyMatch(titled)) {
                break;
            }
            List<Row> rows = Records.head(text, delimiter, WITHIN_ROWS);
            candidates.addAll(blocks(delimiter, rows));
            // Without any value below it, so that the message can be about the rows.
            Predicate<Row> onlyTitles = row -> row.cells().stream().noneMatch(Cells::isValue)
                    && knownTitles(row)
                            >= Math.max(2, delimiter == ' ' ? row.cells().size() : 0);
            IntStream.range(0, Math.min(rows.size(), ENOUGH_ROWS))
                    .filter(i -> onlyTitles.test(rows.get(i)))
                    .limit(1)
                    .forEach(i ->
                            candidates.add(new Candidate(new Heading(delimiter, rows, i, i + 1), Double.MIN_NORMAL)));
        }
        return candidates.stream()
                .filter(candidate -> candidate.score() > 0)
                .max(Comparator.comparingDouble(Candidate::score))
                .map(Candidate::heading);
    }

    /** Its cells are empty if there is none. */
    public Row header() {
        if (index < 0) {
            int columns = data().stream().mapToInt(row -> row.cells().size()).reduce(0, Math::max);
            return new Row(0, Collections.nCopies(columns, ""));
        }
        List<String> cells = rows.get(index).cells();
        boolean marked = delimiter == ' '
                && cells.get(0).equals("#")
                && start < rows.size()
                && cells.size() > rows.get(start).cells().size();
        return new Row(rows.get(index).line(), marked ? cells.subList(1, cells.size()) : cells);
    }

    public boolean hasKnownTitles() {
        return knownTitles(header()) >= 2;
    }

    /** The rows before the header, or before the data if there is none. */
    List<Row> above() {
        return rows.subList(0, index < 0 ? start : index);
    }

    List<Row> below() {
        return rows.subList(index < 0 ? start : index + 1, rows.size());
    }

    /** The first rows that hold values. */
    public List<Row> data() {
        return rows.stream()
                .skip(start)
                .filter(row ->
                        !values(row).isEmpty() && (row == rows.get(start) || !TableReader.isSummary(row.cells())))
                .limit(ENOUGH_ROWS)
                .toList();
    }

    /** A turbine may be called #1, so a row of numbers is data even then. */
    static boolean isComment(List<String> cells) {
        return cells.get(0).stripLeading().startsWith("#")
                && !cells.get(0).contains("!")
                && (cells.get(0).strip().matches("(?s)#+(\\s.*)?")
                        || cells.stream().filter(Numerals::isNumber).count() < 2);
    }

    static BitSet values(Row row) {
        BitSet columns = new BitSet();
        for (int i = isComment(row.cells()) ? row.cells().size() : 0;
                i < row.cells().size();
                i++) {
            columns.set(i, Cells.isValue(row.cell(i)));
        }
        return columns;
    }

    /** A block runs from a row with values to the next row of titles that is not its own header again. */
    private static List<Candidate> blocks(char delimiter, List<Row> rows) {
        List<Candidate> found = new ArrayList<>();
        List<Row> block = new ArrayList<>();
        int start = 0;
        int free = 0;
        for (int i = 0;
                i < rows.size()
                        && (block.size() < ENOUGH_ROWS
                                || values(block.get(0)).cardinality() < 2
                                        && block.get(0).cells().size() > 1);
                i++) {
            Row row = rows.get(i);
            if (isTitles(row, i + 1 < rows.size() ? rows.get(i + 1) : row)) {
                if (!block.isEmpty()
                        && rows.subList(free, start).stream()
                                .noneMatch(title -> title.cells().equals(row.cells()))) {
                    found.add(candidate(delimiter, rows, free, start, block));
                    block = new ArrayList<>();
                    free = i;
                }
            } else if (!values(row).isEmpty()) {
                start = block.isEmpty() ? i : start;
                block.add(row);
            }
        }
        if (!block.isEmpty()) {
            found.add(candidate(delimiter, rows, free, start, block));
        }
        for (int i = 0; i < found.size() - 1; i++) {
            found.set(i, new Candidate(found.get(i).heading(), found.get(i).score() * NOT_LAST));
        }
        return found;
    }

    /** Words alone; or, as where years are titles too, known titles above values. */
    private static boolean isTitles(Row row, Row next) {
        if (values(row).isEmpty()) {
            return row.cells().stream().filter(Cells::isWord).count()
                    >= Math.min(2, next.cells().size());
        }
        List<String> above = values(next).stream().mapToObj(row::cell).toList();
        return knownTitles(new Row(0, Lists.filter(above, Cells::isWord))) >= 2;
    }

    private static Candidate candidate(char delimiter, List<Row> rows, int free, int start, List<Row> block) {
        BitSet columns = values(block.get(Math.min(1, block.size() - 1)));
        int index = IntStream.range(Math.max(free, start - MOST_TITLE_ROWS), start)
                .boxed()
                .filter(i -> knownTitles(rows.get(i)) >= 2
                        || covered(rows.get(i), columns)
                                >= Math.max(Math.min(2, columns.cardinality()), columns.cardinality() / 2))
                .max(Comparator.<Integer>comparingLong(i -> knownTitles(rows.get(i)))
                        .thenComparing(i -> !isComment(rows.get(i).cells()))
                        .thenComparing(i -> rows.get(i).cells().stream()
                                        .filter(cell -> Units.isUsual(cell))
                                        .count()
                                < 2)
                        .thenComparingLong(i -> covered(rows.get(i), columns))
                        .thenComparingInt(i -> i))
                // A comment or a title is the header only if its words are known.
                .filter(i -> knownTitles(rows.get(i)) > 0
                        || !isComment(rows.get(i).cells())
                                && rows.get(i).cells().size() > 1)
                .orElse(-1);
        Heading heading = new Heading(delimiter, rows, index, start);
        double cells = block.stream()
                .limit(ENOUGH_ROWS)
                .mapToLong(row -> values(row).cardinality()
                        - 2 * row.cells().stream().filter(Cells::isRunTogether).count())
                .sum();
        Row header = heading.header();
        boolean fits = header.cells().size() >= columns.length()
                && (delimiter != ' '
                        || header.cells().size() <= block.get(0).cells().size());
        double bySpaces = delimiter == ' ' || delimiter == Records.ALIGNED ? BY_SPACES : 1;
        return new Candidate(
                heading, cells * Math.pow(1 + knownTitles(header), 2) * (fits ? 1 : TOO_NARROW) * bySpaces);
    }

    private static long covered(Row titles, BitSet columns) {
        return columns.stream().mapToObj(titles::cell).filter(Cells::isWord).count();
    }

    private static long knownTitles(Row row) {
        return row.cells().stream()
                .flatMap(cell -> Header.of(cell).stream())
                .map(Header::column)
                .filter(column -> column.isNumeric() || column == Column.TIME || column == Column.DATE)
                .distinct()
                .count();
    }
}

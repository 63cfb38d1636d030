package org.cierzo.io.internal.table;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.support.Text;
import org.cierzo.io.SafeFiles;

/** Reads a table as people save it. What is ambiguous is refused with its cause, not guessed. */
public final class TableReader {

    private static final int MOST_ROWS = 2_500_000;

    private static final String LEFT_OUT = "-";
    private static final Pattern SUMMARY =
            Pattern.compile("(?i)((grand |farm )?totals?|sum|summe|suma|gesamt|all|mean|average|promedio):?");

    private final TableText text;
    private final Path file;
    private final Optional<Character> decimalMark;
    private final Consumer<String> notes;
    private List<String> preferredTitles = List.of();
    private List<String> givenTitles = List.of();
    private int leastTitles = 2;

    /** Without a decimal mark from the user, the numbers must show which one they have. */
    public TableReader(TableText text, Optional<Character> decimalMark, Consumer<String> notes) {
        this.text = text;
        file = text.file();
        this.decimalMark = decimalMark;
        this.notes = notes;
    }

    /** Of several columns with one meaning, these are the ones to read. */
    public TableReader preferring(List<String> titles) {
        preferredTitles = titles.stream().filter(title -> !title.isBlank()).toList();
        return this;
    }

    /** Titles in the order of the columns, in place of the table's. An empty one keeps its own, and a dash leaves it out. */
    public TableReader titled(List<String> titles) {
        givenTitles = titles.stream().map(String::strip).toList();
        return this;
    }

    /** One known title then makes a header. */
    public TableReader allowingOneColumn() {
        leastTitles = 1;
        return this;
    }

    /** The titles serve if the text has no header, and as many columns of numbers. */
    public Table read(List<String> usualTitles) {
        Heading heading = findHeading(usualTitles);
        Row own = heading.header();
        Row header = retitled(own);
        List<Row> below = new ArrayList<>(heading.below());
        below.removeIf(row -> isComment(row.cells()) || row.cells().equals(own.cells()));
        long lastLine = own.line();
        Row titles = header;
        if (!below.isEmpty() && isUnits(header, below.get(0))) {
            lastLine = below.get(0).line();
            titles = withUnits(header, below.remove(0));
        }
        List<String> picked = Stream.concat(
                        preferredTitles.stream(),
                        givenTitles.stream().filter(title -> !title.isEmpty() && !title.equals(LEFT_OUT)))
                .toList();
        Map<Column, Table.Place> places = new Places(file, header, titles, picked, notes).find();
        // A logger's file has more lines of units and of how it has sampled.
        while (places.containsKey(Column.TIME)
                && below.size() > 1
                && below.get(0).cells().stream().noneMatch(cell -> cell.matches("\\d.*"))) {
            lastLine = below.remove(0).line();
        }
        List<Row> rows = rows(
                heading,
                lastLine,
                places.values().stream().mapToInt(Table.Place::index).toArray(),
                width(header));
        if (rows.isEmpty()) {
            throw new InputException(file, header.line(), "the table has a header and no rows");
        }
        List<Column> order = List.copyOf(places.keySet());
        places.replaceAll((column, place) ->
                new Table.Place(order.indexOf(column), place.title(), place.factor(), place.heightM()));
        return new Table(text, places, rows, decimalMark.orElseGet(() -> findMark(places, rows, heading.delimiter())));
    }

    private Heading findHeading(List<String> usualTitles) {
        Optional<Heading> titled = Heading.byTitles(text.head(), leastTitles);
        boolean given = givenTitles.stream().anyMatch(title -> !title.isEmpty());
        Optional<Heading> found =
                titled.or(() -> given ? Heading.byShape(text.head()) : Heading.bare(text.head(), usualTitles.size()));
        if (titled.isEmpty() && !given && found.isPresent()) {
            notes.accept("it has no header, so its columns are read as " + String.join(", ", usualTitles));
            givenTitles = usualTitles;
        }
        return found.orElseThrow(
                () -> new InputException(
                        file,
                        "no header row was found; expected titles such as x_m,y_m or wind_speed_ms,power_kw,ct, or give them with --set import.titles=TITLE,TITLE"));
    }

    private Row retitled(Row own) {
        if (givenTitles.size() > own.cells().size()) {
            throw new InputException(
                    file,
                    "import.titles has " + givenTitles.size() + " titles for "
                            + Text.count(own.cells().size(), "column"));
        }
        List<String> titles = new ArrayList<>(own.cells());
        for (int i = 0; i < givenTitles.size(); i++) {
            titles.set(i, givenTitles.get(i).isEmpty() ? titles.get(i) : givenTitles.get(i));
        }
        List<String> plain = titles.stream().map(Header::squash).toList();
        // Each alone is a speed, and together they are its components.
        for (String unit : List.of("", "ms")) {
            if (plain.containsAll(List.of("u" + unit, "v" + unit))) {
                titles.set(plain.indexOf("u" + unit), "eastward wind");
                titles.set(plain.indexOf("v" + unit), "northward wind");
            }
        }
        return new Row(Math.max(1, own.line()), titles);
    }

    /** Keeps only the cells that are used, since a mast has dozens in each of a million rows. */
    private List<Row> rows(Heading heading, long afterLine, int[] used, int width) {
        List<String> repeated = pick(heading.header().cells(), used);
        List<Row> rows = new ArrayList<>();
        Set<Long> summaries = new HashSet<>();
        try (Reader whole = text.whole().open()) {
            Records.each(whole, heading.delimiter(), (line, cells) -> {
                        List<String> kept = pick(cells, used);
                        if (line > afterLine && !isComment(cells) && (heading.index() < 0 || !kept.equals(repeated))) {
                            if (heading.index() >= 0 && !Records.isBlank(cells, width)
                                    || !Records.isBlank(
                                            cells, heading.header().cells().size())) {
                                throw new InputException(
                                        file,
                                        line,
                                        "the row has more cells than the header's " + width
                                                + "; if numbers or names hold commas, separate the cells with semicolons");
                            }
                            rows.add(new Row(line, kept));
                            if (isSummary(cells)) {
                                summaries.add(line);
                            }
                        }
                        return rows.size() <= MOST_ROWS;
                    })
                    .ifPresent(line -> {
                        throw new InputException(file, line, "a quote is opened and never closed");
                    });
        } catch (IOException e) {
            throw new InputException(file, "cannot be read: " + SafeFiles.cause(e));
        }
        if (rows.size() > MOST_ROWS) {
            throw new InputException(file, "the table has more than the limit of " + Text.count(MOST_ROWS, "row"));
        }
        while (rows.size() > 1 && summaries.contains(rows.get(rows.size() - 1).line())) {
            notes.accept("line " + rows.remove(rows.size() - 1).line() + " sums the table up, and is left out");
        }
        return rows;
    }

    private static boolean isSummary(List<String> cells) {
        for (String cell : cells) {
            if (!cell.isBlank()) {
                return SUMMARY.matcher(cell.strip()).matches();
            }
        }
        return false;
    }

    private static List<String> pick(List<String> cells, int[] used) {
        String[] kept = new String[used.length];
        for (int i = 0; i < used.length; i++) {
            kept[i] = used[i] < cells.size() ? Records.tidy(cells.get(used[i])) : "";
        }
        return List.of(kept);
    }

    private static int width(Row header) {
        int titled = header.cells().size();
        while (titled > 0 && header.cell(titled - 1).isEmpty()) {
            titled--;
        }
        return titled;
    }

    /** A turbine may be called #1, so a row of numbers is data even then. */
    private static boolean isComment(List<String> cells) {
        return cells.get(0).stripLeading().startsWith("#") && Heading.numbers(new Row(0, cells)) < 2;
    }

    private static boolean isUnits(Row header, Row row) {
        return Heading.numbers(row) == 0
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

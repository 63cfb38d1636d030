package org.cierzo.io.internal.table;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.SafeFiles;

/** Reads a table as people save it. What is ambiguous is refused with its cause, not guessed. */
public final class TableReader {
    /** The setting that gives the columns other titles. */
    public static final String TITLES = "import.titles";

    static final String LEFT_OUT = "-";

    private static final int MOST_ROWS = 2_500_000;
    private static final long MOST_CELLS = 60_000_000;
    private static final int MOST_TITLES_SHOWN = 30;

    /** Of a wider table, the cells of unknown columns are not kept. */
    private static final int NARROW = 12;

    /** A logger's readings repeat, so a long table shares its texts. */
    private static final int MOST_SHARED_TEXTS = 200_000;

    private static final Pattern SUMMARY = Pattern.compile(
            "(?i)((grand |farm )?totals?|sum|summe|suma|somme|gesamt|all|mean|average|promedio|moyenne):?");

    private final TableText text;
    private final Path file;
    private final Optional<Character> decimalMark;
    private final TableNotes notes;
    private List<String> preferredTitles = List.of();
    private List<String> givenTitles = List.of();
    private Optional<RowFilter> filter = Optional.empty();

    /** Without a decimal mark from the user, the numbers must show which one they have. */
    public TableReader(TableText text, Optional<Character> decimalMark, TableNotes notes) {
        this.text = text;
        file = text.file();
        this.decimalMark = decimalMark;
        this.notes = notes;
    }

    /** Of several columns with one meaning, these are the ones to read. */
    public TableReader preferring(List<String> titles) {
        preferredTitles = Lists.filter(titles, title -> !title.isBlank());
        return this;
    }

    /** Titles in the order of the columns, in place of the table's. An empty one keeps its own, and a dash leaves it out. */
    public TableReader titled(List<String> titles) {
        givenTitles = titles.stream().allMatch(String::isBlank) ? List.of() : Lists.map(titles, String::strip);
        return this;
    }

    /** @param condition as TITLE=VALUE,VALUE; a blank one keeps all rows */
    public TableReader keeping(String condition) {
        filter = condition.isBlank() ? Optional.empty() : Optional.of(RowFilter.parse(condition));
        return this;
    }

    /** The titles serve if the text has no header, and as many columns of numbers. */
    public Table read(List<String> usualTitles) {
        String refusal =
                "no header row and no rows of numbers were found; a table starts with titles such as x_m,y_m or wind_speed_ms,power_kw,ct";
        Heading heading = Heading.of(text.head()).orElseThrow(() -> new InputException(file, refusal));
        if (heading.header().cells().size() > Records.MOST_COLUMNS) {
            throw new InputException(
                    file, "the table has more than the limit of " + Text.count(Records.MOST_COLUMNS, "column"));
        }
        String advice = advice(heading);
        Row own = heading.header();
        boolean untitled = heading.index() < 0 && givenTitles.isEmpty();
        Row header = retitled(own, untitled ? inferred(heading, usualTitles, advice) : givenTitles);
        List<Row> below = new ArrayList<>(heading.below());
        below.removeIf(row -> Heading.isComment(row.cells()) || row.cells().equals(own.cells()));
        long firstLine =
                heading.index() < 0 ? heading.rows().get(heading.start()).line() : own.line() + 1;
        Row titles = header;
        if (!below.isEmpty() && isUnits(header, below.get(0))) {
            firstLine = below.get(0).line() + 1;
            titles = withUnits(header, below.remove(0));
        }
        List<Field> fields = fields(heading, titles);
        // A logger's file has more lines of units and of how it has sampled.
        while (fields.stream().anyMatch(field -> field.is(Column.TIME))
                && below.size() > 1
                && Heading.values(below.get(0)).isEmpty()) {
            firstLine = below.remove(0).line() + 1;
        }
        reportAbove(heading);
        int[] kept = fields.stream()
                .filter(field -> field.header().isPresent() || fields.size() <= NARROW)
                .mapToInt(Field::index)
                .toArray();
        List<Row> rows = rows(heading, firstLine, kept, Math.max(width(own), width(header)));
        if (rows.isEmpty()) {
            throw new InputException(
                    file, header.line(), filter.map(RowFilter::noMatch).orElse("the table has a header and no rows"));
        }
        List<Field> placed = Lists.map(
                fields,
                field -> new Field(
                        Math.max(-1, Arrays.binarySearch(kept, field.index())), field.title(), field.header()));
        return new Table(
                text, placed, rows, decimalMark.orElseGet(() -> findMark(placed, rows, heading.delimiter())), advice);
    }

    private List<Field> fields(Heading heading, Row titles) {
        List<String> picked = Stream.concat(
                        preferredTitles.stream(),
                        givenTitles.stream().filter(title -> !title.isEmpty() && !title.equals(LEFT_OUT)))
                .toList();
        List<Field> fields = new ArrayList<>(Fields.of(heading, titles.cells(), picked, notes));
        for (String title : picked) {
            if (fields.stream()
                    .noneMatch(field -> field.isCalled(title) && field.header().isPresent())) {
                String cause = "there is no column '" + title.strip() + "' with a title that Cierzo knows; ";
                throw new InputException(file, titles.line(), cause + advice(heading));
            }
        }
        // What the user has filtered by is accounted for.
        filter.map(condition -> condition.column(file, heading.header()))
                .filter(i -> fields.get(i).header().isEmpty() || fields.get(i).is(Column.STATUS))
                .ifPresent(i -> fields.set(i, new Field(i, LEFT_OUT, Optional.empty())));
        return fields;
    }

    private static String advice(Heading heading) {
        List<String> own = heading.header().cells();
        String shown =
                Lists.join(own.subList(0, Math.min(own.size(), MOST_TITLES_SHOWN)), title -> "'" + title + "'", ", ");
        String found = heading.index() < 0
                ? "it has " + Text.count(own.size(), "column") + " and no header"
                : "its titles are " + shown + (own.size() > MOST_TITLES_SHOWN ? " and more" : "");
        String set = "--set " + TITLES + "=";
        String usual = ". Name the columns in their order, with - for one to skip, as in " + set + "name,x_m,y_m,-";
        Optional<String> guess = TitleGuess.of(heading).map(titles -> String.join(",", titles));
        return found + (guess.isPresent() ? ". By its values, this may fit: " + set + guess.get() : usual);
    }

    /** A guess is taken only if it is the kind of table that was expected. */
    private List<String> inferred(Heading heading, List<String> usualTitles, String advice) {
        int columns = usualTitles.size();
        Optional<List<String>> guess = TitleGuess.of(heading)
                .filter(titles -> kinds(titles).containsAll(kinds(usualTitles.subList(0, Math.min(2, columns)))));
        // A rose may start its rows with compass names.
        boolean usual = heading.data().stream()
                .allMatch(row ->
                        row.cells().size() == columns && Heading.values(row).cardinality() >= Math.min(columns, 3));
        List<String> titles = usual
                        && guess.filter(found -> found.contains("latitude")).isEmpty()
                ? usualTitles
                : guess.orElseThrow(() -> new InputException(file, "nothing says what its columns hold; " + advice));
        String read = "it has no header, so its columns are read as " + String.join(", ", titles);
        List<Integer> idle = TitleGuess.numbersLeftOut(heading, titles);
        if (!idle.isEmpty() || titles.contains("latitude")) {
            notes.warn(read
                    + idle.stream()
                            .map(column -> "; the numbers of column " + column + " are not used")
                            .collect(Collectors.joining())
                    + ". If that is wrong, change --set " + TITLES + "=" + String.join(",", titles));
        } else {
            notes.note(read);
        }
        return titles;
    }

    private static Set<Column> kinds(List<String> titles) {
        return titles.stream()
                .flatMap(title -> Header.of(title).stream())
                .map(Header::column)
                .map(column -> column == Column.LONGITUDE ? Column.X : column == Column.LATITUDE ? Column.Y : column)
                .collect(Collectors.toSet());
    }

    /** Rows that look like the table's own must not go unsaid. */
    private void reportAbove(Heading heading) {
        List<BitSet> own = heading.data().stream()
                .map(Heading::values)
                .filter(columns -> columns.cardinality() > 1)
                .distinct()
                .toList();
        List<Row> alike = Lists.filter(heading.above(), row -> own.contains(Heading.values(row)));
        if (!alike.isEmpty()) {
            notes.warn("the numbers above the table, from line " + alike.get(0).line() + " on, are left out");
        }
    }

    private Row retitled(Row own, List<String> given) {
        if (given.stream().skip(own.cells().size()).anyMatch(title -> !title.isEmpty() && !title.equals(LEFT_OUT))) {
            throw new InputException(
                    file,
                    TITLES + " has " + given.size() + " titles for "
                            + Text.count(own.cells().size(), "column"));
        }
        List<String> titles = new ArrayList<>(own.cells());
        for (int i = 0; i < Math.min(given.size(), titles.size()); i++) {
            titles.set(i, given.get(i).isEmpty() ? titles.get(i) : given.get(i));
        }
        return new Row(Math.max(1, own.line()), titles);
    }

    /** Keeps only some cells, since a mast has dozens in each of a million rows. */
    private List<Row> rows(Heading heading, long firstLine, int[] kept, int width) {
        List<String> repeated = heading.header().cells();
        int filtered = filter.map(condition -> condition.column(file, heading.header()))
                .orElse(-1);
        Map<String, String> texts = new HashMap<>();
        List<Row> rows = new ArrayList<>();
        Set<Long> footers = new HashSet<>();
        long most = Math.min(MOST_ROWS, MOST_CELLS / Math.max(1, kept.length));
        try (Reader whole = text.whole().open()) {
            Records.each(whole, heading.delimiter(), (line, cells) -> {
                        if (line < firstLine
                                || Heading.isComment(cells)
                                || heading.index() >= 0 && isRepeat(cells, repeated)
                                || filtered >= 0
                                        && !filter.get().keeps(filtered < cells.size() ? cells.get(filtered) : "")) {
                            return true;
                        }
                        if (isSummary(cells) || kept.length > 1 && isRemark(cells)) {
                            footers.add(line);
                        } else {
                            requireWithin(cells, heading.index() < 0 ? repeated.size() : width, line);
                        }

                        rows.add(new Row(line, pick(cells, kept, texts)));
                        return rows.size() <= most;
                    })
                    .ifPresent(line -> {
                        throw new InputException(file, line, "a quote is opened and never closed");
                    });
        } catch (IOException e) {
            throw new InputException(file, "cannot be read: " + SafeFiles.cause(e));
        }
        if (rows.size() > most) {
            throw new InputException(file, "the table has more than the limit of " + Text.count(most, "row"));
        }
        while (rows.size() > 1 && footers.contains(rows.get(rows.size() - 1).line())) {
            notes.note("line " + rows.remove(rows.size() - 1).line()
                    + " sums the table up or remarks on it, and is left out");
        }
        return rows;
    }

    private void requireWithin(List<String> cells, int width, long line) {
        if (!Records.isBlank(cells, width)) {
            throw new InputException(
                    file,
                    line,
                    "the row has more cells than the header's " + width
                            + "; if numbers or names hold commas, separate the cells with semicolons");
        }
    }

    private static boolean isRemark(List<String> cells) {
        return Records.isBlank(cells, 1) && Cells.isWord(Records.tidy(cells.get(0)));
    }

    private static boolean isRepeat(List<String> cells, List<String> header) {
        return IntStream.range(0, Math.min(cells.size(), header.size()))
                .allMatch(i -> Records.tidy(cells.get(i)).equals(header.get(i)));
    }

    static boolean isSummary(List<String> cells) {
        for (String cell : cells) {
            if (!cell.isBlank()) {
                return SUMMARY.matcher(cell.strip()).matches();
            }
        }
        return false;
    }

    private static List<String> pick(List<String> cells, int[] kept, Map<String, String> texts) {
        String[] picked = new String[kept.length];
        for (int i = 0; i < kept.length; i++) {
            String cell = kept[i] < cells.size() ? Records.tidy(cells.get(kept[i])) : "";
            boolean room = cell.length() < 8 && texts.size() < MOST_SHARED_TEXTS;
            picked[i] = room ? texts.computeIfAbsent(cell, same -> same) : texts.getOrDefault(cell, cell);
        }
        return List.of(picked);
    }

    private static int width(Row header) {
        int titled = header.cells().size();
        while (titled > 0 && header.cell(titled - 1).isEmpty()) {
            titled--;
        }
        return titled;
    }

    private static boolean isUnits(Row header, Row row) {
        return row.cells().stream().allMatch(cell -> cell.matches("[(\\[]?-?[)\\]]?"))
                || row.cells().stream().noneMatch(Numerals::isNumber)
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

    private char findMark(List<Field> fields, List<Row> rows, char delimiter) {
        Predicate<Field> isNumeric =
                field -> field.header().filter(h -> h.column().isNumeric()).isPresent();
        List<Field> numeric = Lists.filter(fields, field -> field.index() >= 0 && isNumeric.test(field));
        InputException doubt = null;
        for (Row row : rows) {
            for (Field field : numeric) {
                String cell = Cells.withoutUnit(row.cell(field.index()));
                Optional<Character> proven = Numerals.provenMark(cell);
                if (proven.isPresent()) {
                    return proven.get();
                }
                // Semicolons come from countries where a point groups thousands.
                if (doubt == null && Numerals.isAmbiguous(cell) && (cell.contains(",") || delimiter == ';')) {
                    String cause = "'" + cell + "' may hold a decimal mark or a thousands separator; settle it with"
                            + " --set import.decimal=point or --set import.decimal=comma";
                    doubt = new InputException(file, row.line(), cause);
                }
            }
        }
        if (doubt != null) {
            throw doubt;
        }
        return '.';
    }
}

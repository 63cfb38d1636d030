package org.cierzo.io.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cierzo.core.collect.Lists;

/** Works out what each column of a table holds, from its title, its neighbours and its values. */
final class Fields {
    private Fields() {}

    /** @param picked titles that the user has named; other columns of their meaning are then not read */
    static List<Field> of(Heading heading, List<String> titles, List<String> picked, TableNotes notes) {
        Preamble preamble = new Preamble(heading);
        List<String> meant = inContext(titles, heading.data());
        List<Field> fields = new ArrayList<>();
        for (int i = 0; i < titles.size(); i++) {
            String title = titles.get(i);
            Optional<Header> header = Header.of(preamble.described(meant.get(i)));
            fields.add(new Field(i, title, header.map(found -> preamble.complete(found, title, notes))));
        }
        // Alone, u80 or v80 is a speed.
        List<Field> all = List.copyOf(fields);
        fields.replaceAll(field -> isLoneComponent(field, all) ? retyped(field, Column.SPEED) : field);
        Set<Column> chosen = fields.stream()
                .filter(field -> picked.stream().anyMatch(field::isCalled))
                .flatMap(field -> field.header().stream())
                .map(Header::column)
                .collect(Collectors.toSet());
        Predicate<Field> outvoted =
                field -> chosen.stream().anyMatch(field::is) && picked.stream().noneMatch(field::isCalled);
        fields.replaceAll(
                field -> outvoted.test(field) ? new Field(field.index(), field.title(), Optional.empty()) : field);
        return fields;
    }

    /** Some short titles mean one thing or another by those beside them. */
    private static List<String> inContext(List<String> titles, List<Row> data) {
        List<String> meant = new ArrayList<>(titles);
        List<String> plain = Lists.map(titles, title -> Header.squash(title.replaceFirst(" \\(.*", "")));
        for (String unit : List.of("", "ms", "mps", "kmh", "mph", "kt", "knots")) {
            if (plain.containsAll(List.of("u" + unit, "v" + unit))) {
                rename(meant, plain.indexOf("u" + unit), "(?i)u", "eastward wind ");
                rename(meant, plain.indexOf("v" + unit), "(?i)v", "northward wind ");
            }
        }
        // Weather services write FF and DD, with the minutes of the mean behind them, and the German one also F and D.
        String speed = plain.contains("messdatum") ? "ff?(10)?" : "ff";
        if (plain.stream().anyMatch(title -> title.matches(speed))) {
            for (int i = 0; i < plain.size(); i++) {
                String other = plain.get(i).matches("dd?(10)?") ? "direction" : "$0";
                rename(meant, i, "(?i)^[\\w]+", plain.get(i).matches(speed) ? "speed" : other);
            }
        }
        nameClock(meant, plain);
        boolean timed = meant.stream()
                .flatMap(title -> Header.of(title).stream())
                .anyMatch(header -> header.column() == Column.TIME || header.column() == Column.DATE);
        IntStream.range(0, timed || data.isEmpty() ? 0 : titles.size())
                .filter(i -> !titles.get(i).equals(TableReader.LEFT_OUT))
                .filter(i -> data.stream()
                        .allMatch(
                                row -> Cells.isDate(row.cell(i)) && row.cell(i).contains(":")))
                .limit(1)
                .forEach(i -> meant.set(i, "time"));
        return meant;
    }

    /** Beside a day, hh is no hub height, and mm is first the month and then the minute. */
    private static void nameClock(List<String> titles, List<String> plain) {
        if (plain.contains("hh")
                && !Collections.disjoint(plain, List.of("yyyymmdd", "dd", "day", "date"))
                && Collections.disjoint(plain, List.of("x", "xm", "easting", "lat", "latitude"))) {
            Map<String, String> names = Map.of("hh", "hour", "yy", "year", "mn", "minute", "mm", "month");
            for (int i = 0; i < plain.size(); i++) {
                titles.set(
                        i,
                        plain.get(i).equals("mm") && i > plain.indexOf("hh")
                                ? "minute"
                                : names.getOrDefault(plain.get(i), titles.get(i)));
            }
        }
    }

    private static void rename(List<String> titles, int index, String pattern, String replacement) {
        titles.set(index, titles.get(index).replaceFirst(pattern, replacement));
    }

    private static boolean isLoneComponent(Field field, List<Field> all) {
        Column other = field.is(Column.EAST_WIND) ? Column.NORTH_WIND : Column.EAST_WIND;
        return (field.is(Column.EAST_WIND) || field.is(Column.NORTH_WIND))
                && field.title().matches("(?i)(.*~)?[uv][\\W_]?\\d.*")
                && all.stream().noneMatch(each -> each.is(other));
    }

    private static Field retyped(Field field, Column column) {
        return new Field(
                field.index(),
                field.title(),
                field.header().map(old -> new Header(column, old.factor(), old.heightM(), old.mean(), old.doubtful())));
    }
}

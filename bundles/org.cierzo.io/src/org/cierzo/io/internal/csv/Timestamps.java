package org.cierzo.io.internal.csv;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.text.Text;
import org.cierzo.io.internal.table.Column;
import org.cierzo.io.internal.table.Row;
import org.cierzo.io.internal.table.Table;

/** Reads the times of a table's rows, as seconds since 1970. A zone is applied if it is stated. */
final class Timestamps {
    private static final String CLOCK =
            "(?:[T ,_-]+(\\d{1,2})(?:[:.h]?(\\d\\d)(?:[:.]?(\\d\\d)(?:[.,]\\d+)?)?)? ?([AP]M)?)? ?(?:Z|UTC|GMT|([+-]\\d\\d):?(\\d\\d)?)?";
    private static final Pattern SEPARATED = Pattern.compile(
            "(\\d{1,4}|\\p{L}{3,10})[-/. ]+(\\d{1,2}|\\p{L}{3,10})[-/., ]+(\\d{1,4})" + CLOCK,
            Pattern.CASE_INSENSITIVE);
    private static final Pattern COMPACT = Pattern.compile(
            "(19\\d\\d|20\\d\\d)(\\d\\d)(\\d\\d)" + CLOCK.replace("_-]+", "_-]*"), Pattern.CASE_INSENSITIVE);
    private static final int DAY_S = 86_400;
    private static final Map<String, Integer> MONTHS = new ConcurrentHashMap<>();

    /** Spreadsheets count days from the end of 1899. */
    private static final int SERIAL_OF_1970 = 25_569;

    /** Where the day and the month are not told apart by their form, the two readings differ. */
    private record Reading(OptionalLong dayFirst, OptionalLong monthFirst) {}

    private Timestamps() {}

    /** @param order auto, day-first or month-first */
    static long[] of(Table table, List<Row> rows, String order, Consumer<String> notes) {
        List<Reading> readings = rows.stream().map(row -> read(table, row)).toList();
        Optional<long[]> dayFirst = all(readings, Reading::dayFirst).filter(any -> !order.equals("month-first"));
        Optional<long[]> monthFirst = all(readings, Reading::monthFirst).filter(any -> !order.equals("day-first"));
        if (dayFirst.isEmpty() && monthFirst.isEmpty()) {
            throw mixed(table, rows, readings, order);
        }
        if (dayFirst.isEmpty() || monthFirst.isEmpty() || Arrays.equals(dayFirst.get(), monthFirst.get())) {
            return dayFirst.or(() -> monthFirst).orElseThrow();
        }
        long ofDayFirst = breaks(dayFirst.get());
        long ofMonthFirst = breaks(monthFirst.get());
        if (ofDayFirst == ofMonthFirst) {
            throw table.error(
                    rows.get(0),
                    "'" + text(table, rows.get(0))
                            + "' may have the day or the month first; settle it with --set import.dates=day-first or --set import.dates=month-first");
        }
        notes.accept("the dates are read with the " + (ofDayFirst < ofMonthFirst ? "day" : "month")
                + " first, since only so do the days follow each other");
        return (ofDayFirst < ofMonthFirst ? dayFirst : monthFirst).get();
    }

    private static Optional<long[]> all(List<Reading> readings, Function<Reading, OptionalLong> way) {
        return Optional.of(readings.stream()
                        .map(way)
                        .takeWhile(OptionalLong::isPresent)
                        .mapToLong(OptionalLong::getAsLong)
                        .toArray())
                .filter(times -> times.length == readings.size());
    }

    private static long breaks(long[] times) {
        return IntStream.range(1, times.length)
                .filter(i -> Math.abs(times[i] - times[i - 1]) > DAY_S)
                .count();
    }

    /** Names the first row that does not fit the order of the rows before it. */
    private static InputException mixed(Table table, List<Row> rows, List<Reading> readings, String order) {
        Stream<Reading> dayFirst =
                readings.stream().takeWhile(each -> each.dayFirst().isPresent());
        Stream<Reading> monthFirst =
                readings.stream().takeWhile(each -> each.monthFirst().isPresent());
        long asDay = order.equals("month-first") ? 0 : dayFirst.count();
        long asMonth = order.equals("day-first") ? 0 : monthFirst.count();
        Row row = rows.get((int) Math.max(asDay, asMonth));
        String other = order.equals("auto") ? "the dates before it" : order;
        return table.error(row, "'" + text(table, row) + "' has day and month in another order than " + other);
    }

    static String text(Table table, Row row) {
        String clock = table.text(row, Column.TIME);
        // A logger writes ten past midnight as 10.
        if (table.has(Column.TIME) && table.title(Column.TIME).equalsIgnoreCase("hhmm") && clock.length() < 4) {
            clock = "0".repeat(4 - clock.length()) + clock;
        }
        if (table.has(Column.DATE) || !table.has(Column.YEAR, Column.MONTH, Column.DAY) || clock.length() > 8) {
            return (table.text(row, Column.DATE) + " " + clock).strip();
        }
        String minute = "0" + table.text(row, Column.MINUTE);
        return (table.text(row, Column.YEAR) + "-" + table.text(row, Column.MONTH) + "-" + table.text(row, Column.DAY)
                        + " " + clock + (minute.length() > 1 ? ":" + minute.substring(minute.length() - 2) : ""))
                .strip();
    }

    private static Reading read(Table table, Row row) {
        String text = text(table, row);
        Matcher parts = SEPARATED.matcher(text);
        Reading reading;
        if (parts.matches() || parts.usePattern(COMPACT).matches()) {
            reading = parts.group(1).length() == 4
                            && Character.isDigit(parts.group(1).charAt(0))
                    ? both(seconds(parts, 1, 2, 3))
                    : new Reading(seconds(parts, 3, 2, 1), seconds(parts, 3, 1, 2));
        } else {
            reading = both(number(text));
        }
        if (reading.dayFirst().isEmpty() && reading.monthFirst().isEmpty()) {
            throw table.error(row, "'" + text + "' is not a date and time, such as 2016-01-09 15:30");
        }
        return reading;
    }

    private static Reading both(OptionalLong seconds) {
        return new Reading(seconds, seconds);
    }

    /** A spreadsheet's days, to the minute, or Unix time in seconds or their thousandths, millionths or billionths. */
    private static OptionalLong number(String text) {
        if (text.matches("[1-6]\\d{4}([.,]\\d+)?")) {
            return OptionalLong.of(
                    60 * Math.round((Double.parseDouble(text.replace(',', '.')) - SERIAL_OF_1970) * DAY_S / 60));
        }
        double unix = Text.parse(text.replace(',', '.')).orElse(0);
        return DoubleStream.of(1, 1e3, 1e6, 1e9)
                .map(perSecond -> unix / perSecond)
                .filter(seconds -> seconds >= 1e8 && seconds < 1e10)
                .mapToLong(Math::round)
                .findFirst();
    }

    private static OptionalLong seconds(Matcher parts, int yearGroup, int monthGroup, int dayGroup) {
        int year = whole(parts, yearGroup);
        int month = month(parts.group(monthGroup));
        int day = Character.isDigit(parts.group(dayGroup).charAt(0)) ? whole(parts, dayGroup) : 0;
        int hour = parts.group(7) == null
                ? whole(parts, 4)
                : whole(parts, 4) % 12 + (parts.group(7).equalsIgnoreCase("PM") ? 12 : 0);
        year += year >= 100 ? 0 : year < 70 ? 2000 : 1900;
        boolean isDay = month >= 1
                && month <= 12
                && day >= 1
                && day <= YearMonth.of(year, month).lengthOfMonth();
        if (!isDay || hour > 24 || whole(parts, 5) > 59) {
            return OptionalLong.empty();
        }
        int zoneMinutes = 60 * whole(parts, 8)
                + (parts.group(8) != null && parts.group(8).startsWith("-") ? -1 : 1) * whole(parts, 9);
        return OptionalLong.of(LocalDate.of(year, month, day).toEpochDay() * DAY_S
                + 60L * (60 * hour + whole(parts, 5) - zoneMinutes)
                + whole(parts, 6));
    }

    private static int month(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return Integer.parseInt(text);
        }
        return MONTHS.computeIfAbsent(plain(text), Timestamps::monthNamed);
    }

    private static int monthNamed(String wanted) {
        return Stream.of(Locale.ENGLISH, Locale.GERMAN, Locale.FRENCH, Locale.forLanguageTag("es"))
                .flatMap(language -> Stream.of(Month.values())
                        .filter(month -> plain(month.getDisplayName(TextStyle.FULL, language))
                                .startsWith(wanted)))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(wanted.equals("mrz") ? Month.MARCH.getValue() : 0);
    }

    private static String plain(String name) {
        return Text.lower(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("\\p{M}", "");
    }

    private static int whole(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }
}

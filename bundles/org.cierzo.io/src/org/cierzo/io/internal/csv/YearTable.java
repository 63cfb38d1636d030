package org.cierzo.io.internal.csv;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.io.internal.table.Column;
import org.cierzo.io.internal.table.Row;
import org.cierzo.io.internal.table.Sheets;
import org.cierzo.io.internal.table.Table;
import org.cierzo.io.internal.table.TableNotes;
import org.cierzo.io.internal.table.TableText;
import org.cierzo.io.internal.wind.Sensor;
import org.cierzo.model.HourlyYear;
import org.cierzo.model.ParkFactory;

/** Makes the 8,760 hours of a calendar year from a table of demand or wind, and says what that took. */
public record YearTable(Table table, Column column, Settings settings, Consumer<String> notes) {
    private static final int HOURS = 8760;
    private static final int HOUR_S = 3600;
    private static final int LONGEST_BRIDGED_HOURS = 6;
    private static final double MOST_MISSING = 0.1;

    public static YearTable read(Path file, boolean demand, Settings settings, Consumer<String> told) {
        Consumer<String> notes = note -> told.accept(file + ": " + note);
        SafeFiles.requireFile(file);
        try {
            TableText text = Text.lower(file.toString()).endsWith(".xlsx")
                    ? Sheets.read(file).stream()
                            .findFirst()
                            .orElseThrow(() -> new InputException(file, "the workbook is empty"))
                    : TableText.of(file, notes);
            Table table = new CsvImporter(settings)
                    .reader(text, new TableNotes(notes, notes))
                    .read(List.of(demand ? "demand_kw" : "speed"));
            Column column = (demand ? table.firstOf(Column.DEMAND, Column.POWER) : table.firstOf(Column.SPEED))
                    .orElseThrow(() -> new InputException(
                            file, "the table has no column " + (demand ? "demand_kw" : "wind_speed_ms")));
            if (demand && !table.statesUnit(column)) {
                notes.accept("the demand states no unit of power, and is read as kW");
            }
            return new YearTable(table, column, settings, notes);
        } catch (IOException e) {
            throw new InputException(file, "cannot be read: " + SafeFiles.cause(e));
        }
    }

    /** Present for 24 or 288 rows without dates. */
    public Optional<List<Double>> profile() {
        return Optional.of(table.rows())
                .filter(rows -> !isDated() && (rows.size() == 24 || rows.size() == 288))
                .map(rows -> Lists.map(rows, row -> {
                    if (Double.isNaN(value(row))) {
                        throw table.error(row, "a profile needs every hour");
                    }
                    return value(row);
                }));
    }

    public HourlyYear year() {
        long[] times = isDated() ? dated() : counted();
        long first = Math.floorDiv(LongStream.of(times).min().orElseThrow(), HOUR_S) * HOUR_S;
        LocalDateTime start = LocalDateTime.ofEpochSecond(first, 0, ZoneOffset.UTC);
        long end = start.plusYears(1).toEpochSecond(ZoneOffset.UTC);
        double[] sums = new double[HOURS];
        int[] counts = new int[HOURS];
        Set<String> said = new LinkedHashSet<>();
        for (int i = 0; i < times.length; i++) {
            LocalDateTime time = LocalDateTime.ofEpochSecond(times[i], 0, ZoneOffset.UTC);
            double value = value(table.rows().get(i));
            if (times[i] >= end) {
                said.add("only its first year is read");
            } else if (time.getMonthValue() == 2 && time.getDayOfMonth() == 29) {
                said.add("29 February is left out");
            } else if (!Double.isNaN(value)) {
                int hour = 24 * (time.withYear(2001).getDayOfYear() - 1) + time.getHour();
                sums[hour] += value;
                if (++counts[hour] == 2) {
                    said.add("the records of an hour are averaged");
                }
            }
        }
        said.forEach(notes);
        table.reportColumns(new TableNotes(notes, notes));
        Arrays.setAll(sums, hour -> sums[hour] / counts[hour]);
        HourlyYear year = ParkFactory.eINSTANCE.createHourlyYear();
        year.setSource(table.name());
        year.setYear(isDated() ? start.plusMonths(6).minusHours(1).getYear() : 0);
        DoubleStream.of(filled(sums))
                .mapToObj(value -> Text.significant(value, 9))
                .forEach(year.getValues()::add);
        table.heightM(column)
                .ifPresent(heightM -> notes.accept(
                        "its wind is that of " + Text.plain(heightM) + " m; wind.series-factor brings it to the hub"));
        return year;
    }

    private double value(Row row) {
        double value = table.reading(row, column);
        if (column != Column.SPEED && value < 0) {
            throw table.error(row, "the demand must not be negative; leave a missing value empty");
        }
        return column == Column.SPEED && (value < 0 || value > Sensor.FASTEST_MS) ? Double.NaN : value;
    }

    private boolean isDated() {
        return table.firstOf(Column.DATE, Column.DAY).isPresent()
                || table.text(table.rows().get(0), Column.TIME).length() > "23:00:00".length();
    }

    private long[] dated() {
        long[] times =
                Timestamps.of(table, table.rows(), settings.values().getOrDefault("import.dates", "auto"), notes);
        if (Timestamps.text(table, table.rows().get(0))
                        .matches("(?i).*:\\d\\d(\\.\\d+)? ?(Z|UTC|GMT|[+-]\\d\\d(:?\\d\\d)?)|\\d{9,10}|1\\d{12}")
                || table.has(Column.TIME)
                        && Text.lower(table.title(Column.TIME)).contains("utc")) {
            double offsetH = settings.number("plant.utc-offset");
            notes.accept("its times state a zone, and are brought to UTC"
                    + Text.signed(offsetH, offsetH % 1 == 0 ? 0 : 2) + "; plant.utc-offset sets the plant's");
            Arrays.setAll(times, i -> times[i] + Math.round(offsetH * HOUR_S));
        }
        return times;
    }

    /** Rows without dates must fill a year evenly. */
    private long[] counted() {
        int rows = table.rows().size();
        int hours = rows % HOURS == 0 ? HOURS : HOURS + 24;
        if (rows % hours != 0) {
            throw new InputException(
                    table.file(),
                    "it has no dates and " + Text.count(rows, "row")
                            + ", which do not match the 8,760 or 8,784 hours of a year");
        }
        notes.accept("it has no dates, so its rows are read as one year from 1 January");
        long first = LocalDateTime.of(hours == HOURS ? 2001 : 2004, 1, 1, 0, 0).toEpochSecond(ZoneOffset.UTC);
        return LongStream.range(0, rows)
                .map(row -> first + row * hours * HOUR_S / rows)
                .toArray();
    }

    /** A short gap is bridged, and a longer one repeats the days before it. */
    private double[] filled(double[] known) {
        int[] missing = IntStream.range(0, HOURS)
                .filter(hour -> Double.isNaN(known[hour]))
                .toArray();
        if (missing.length > MOST_MISSING * HOURS) {
            String cause =
                    Text.count(missing.length, "hour") + " of 8,760 have no value, and at most a tenth are filled";
            throw new InputException(table.file(), "it does not match a year: " + cause);
        }
        IntToDoubleFunction at = hour -> known[Math.floorMod(hour, HOURS)];
        double mean = DoubleStream.of(known).filter(Double::isFinite).average().orElseThrow();
        double[] values = known.clone();
        for (int hour : missing) {
            int before = stepsToValue(at, hour, -1);
            int after = stepsToValue(at, hour, 1);
            values[hour] = before + after - 1 <= LONGEST_BRIDGED_HOURS
                    ? (after * at.applyAsDouble(hour - before) + before * at.applyAsDouble(hour + after))
                            / (before + after)
                    : IntStream.range(0, 365)
                            .mapToDouble(day -> at.applyAsDouble(hour - 24 * (day + (before + after + 22) / 24)))
                            .filter(Double::isFinite)
                            .findFirst()
                            .orElse(mean);
        }
        if (missing.length > 0) {
            notes.accept("gaps of " + Text.count(missing.length, "hour")
                    + " in all are filled: straight across up to 6 hours, and beyond that from the days before");
        }
        return values;
    }

    private static int stepsToValue(IntToDoubleFunction at, int hour, int way) {
        int steps = 1;
        while (Double.isNaN(at.applyAsDouble(hour + way * steps))) {
            steps++;
        }
        return steps;
    }
}

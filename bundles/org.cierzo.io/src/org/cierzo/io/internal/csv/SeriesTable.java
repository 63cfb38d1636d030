package org.cierzo.io.internal.csv;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.text.Text;
import org.cierzo.io.internal.table.Column;
import org.cierzo.io.internal.table.Field;
import org.cierzo.io.internal.table.Row;
import org.cierzo.io.internal.table.Table;
import org.cierzo.io.internal.wind.MastRecords;
import org.cierzo.io.internal.wind.Sensor;

/** Makes a time series, for each height, from a table of times, speeds and directions. */
final class SeriesTable {
    private static final int HOUR_S = 3600;

    /** No site has such a mean in m/s. */
    private static final double HIGHEST_MEAN_MS = 16;

    private static final int LEAST_TO_JUDGE = 24;

    private static final Set<String> NINES = Set.of("99.9", "99.99", "99,9", "99,99");

    private SeriesTable() {}

    static boolean isDated(Table table) {
        return hasSpeeds(table)
                && table.firstOf(Column.TIME, Column.DATE, Column.DAY).isPresent();
    }

    static boolean hasDirections(Table table) {
        return table.has(Column.SPEED, Column.DIRECTION) || table.has(Column.EAST_WIND, Column.NORTH_WIND);
    }

    private static boolean hasSpeeds(Table table) {
        return table.has(Column.SPEED) || table.has(Column.EAST_WIND, Column.NORTH_WIND);
    }

    /** @param heightM of the sensors that state none */
    static MastRecords read(Table table, OptionalDouble heightM, Settings settings, ImportSource source) {
        MastRecords mast = new MastRecords(source, table.file(), times(table, settings, source));
        boolean components =
                !table.has(Column.SPEED, Column.DIRECTION) && table.has(Column.EAST_WIND, Column.NORTH_WIND);
        for (Field east : components ? table.fields(Column.EAST_WIND) : List.<Field>of()) {
            Field north = Lists.find(
                            table.fields(Column.NORTH_WIND),
                            field -> field.heightM().equals(east.heightM()))
                    .orElseThrow(
                            () -> table.refusal("'" + east.title() + "' has no northward component at its height"));
            mast.addComponents(east.title(), height(east, heightM), readings(table, east), readings(table, north));
        }
        for (Field field : components ? List.<Field>of() : table.fields(Column.SPEED)) {
            mast.addSpeeds(Sensor.speeds(field.title(), height(field, heightM), speedsMs(table, field, source)));
        }
        for (Field field : components ? List.<Field>of() : table.fields(Column.DIRECTION)) {
            UnaryOperator<String> english = RoseTable.inEnglish(table, field);
            ToDoubleFunction<Row> directionDeg = row -> RoseTable.compassDeg(english.apply(table.text(row, field)), 0)
                    .orElseGet(() -> table.reading(row, field));
            mast.addDirections(Sensor.directions(
                    field.title(), height(field, heightM), Lists.doubles(table.rows(), directionDeg)));
        }
        for (Field field : table.fields(Column.TURBULENCE)) {
            double[] shares = readings(table, field);
            mast.addTurbulence(Sensor.of(field.title(), height(field, heightM), shares.length, i -> shares[i]));
        }
        mast.describe();
        source.fact("first", Timestamps.text(table, table.rows().get(0)));
        source.fact("last", Timestamps.text(table, table.rows().get(table.rows().size() - 1)));
        if (!hasDirections(table)
                && (table.has(Column.SECTOR)
                        || table.unknownFields().stream().anyMatch(field -> mayBeDirections(table, field)))) {
            throw table.refusal("the table has no column direction_deg, which wakes depend on");
        }
        return mast;
    }

    private static boolean mayBeDirections(Table table, Field field) {
        return table.rows().stream()
                        .mapToDouble(row -> table.peek(row, field))
                        .anyMatch(value -> value > 100 && value <= 360)
                || table.rows().stream()
                        .anyMatch(row -> RoseTable.compassDeg(row.cells().get(field.index()), 0)
                                .isPresent());
    }

    private static OptionalDouble height(Field field, OptionalDouble usualM) {
        return field.heightM().isPresent() ? field.heightM() : usualM;
    }

    private static double[] readings(Table table, Field field) {
        return Lists.doubles(table.rows(), row -> table.reading(row, field));
    }

    /** In knots or mph, a mark of 99.9 would pass for a storm. */
    private static double[] speedsMs(Table table, Field field, ImportSource source) {
        double[] speedsMs = Lists.doubles(
                table.rows(), row -> NINES.contains(table.text(row, field)) ? Double.NaN : table.reading(row, field));
        DoubleSummaryStatistics valid = DoubleStream.of(speedsMs)
                .filter(speed -> speed >= 0 && speed < 999)
                .summaryStatistics();
        if (!field.statesUnit() && valid.getCount() >= LEAST_TO_JUDGE && valid.getAverage() > HIGHEST_MEAN_MS) {
            source.warn("'" + field.title() + "' states no unit, and its mean of " + Text.fixed(valid.getAverage(), 1)
                    + " is too high for m/s; give one, as in " + table.retitling(field, "speed_kmh"));
        }
        return speedsMs;
    }

    private static long[] times(Table table, Settings settings, ImportSource source) {
        boolean counted = table.firstOf(Column.DATE, Column.DAY).isEmpty()
                && table.rows().stream()
                        .map(row -> table.text(row, Column.TIME))
                        .allMatch(text -> text.length() <= 6 && text.chars().allMatch(Character::isDigit)
                                || text.matches("\\d\\d?:\\d\\d(:\\d\\d)?"));
        if (counted) {
            source.note("it has no dates, so its rows are read as one hour after another");
            return LongStream.range(0, table.rows().size())
                    .map(hour -> hour * HOUR_S)
                    .toArray();
        }
        return Timestamps.of(table, table.rows(), settings.values().getOrDefault("import.dates", "auto"), source::note);
    }
}

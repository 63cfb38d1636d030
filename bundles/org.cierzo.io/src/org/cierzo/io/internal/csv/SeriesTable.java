package org.cierzo.io.internal.csv;

import java.nio.FloatBuffer;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.park.WindData;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.support.Parks;
import org.cierzo.core.support.Text;
import org.cierzo.io.internal.table.Column;
import org.cierzo.io.internal.table.Row;
import org.cierzo.io.internal.table.Table;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.TimeSeries;

/** Makes a time series from a table of times, speeds and directions. */
final class SeriesTable {
    /** Above any mean that has been measured, and below the marks of missing data such as 99.99 and 999. */
    private static final double FASTEST_MS = 90;

    private static final int HOUR_S = 3600;

    private SeriesTable() {}

    static boolean isDated(Table table) {
        return (table.has(Column.SPEED) || table.has(Column.EAST_WIND, Column.NORTH_WIND))
                && table.firstOf(Column.TIME, Column.DATE, Column.DAY).isPresent();
    }

    static void addTo(Park park, Table table, Settings settings, ImportSource source) {
        List<Row> rows = table.rows();
        boolean components =
                !table.has(Column.SPEED, Column.DIRECTION) && table.has(Column.EAST_WIND, Column.NORTH_WIND);
        Column sensor = components ? Column.EAST_WIND : Column.SPEED;
        double[] speedsMs = rows.stream()
                .mapToDouble(row -> components
                        ? Math.hypot(table.reading(row, sensor), table.reading(row, Column.NORTH_WIND))
                        : table.reading(row, sensor))
                .map(speedMs -> speedMs >= 0 && speedMs <= FASTEST_MS ? speedMs : Double.NaN)
                .toArray();
        long[] times = times(table, settings, source);
        describe(table, sensor, speedsMs, source);
        if (!components) {
            table.require(Column.DIRECTION, "direction_deg, which wakes depend on");
        }
        int[] order = IntStream.range(0, times.length)
                .boxed()
                .sorted(Comparator.comparingLong(i -> times[i]))
                .mapToInt(i -> i)
                .toArray();
        FloatBuffer records = FloatBuffer.allocate(WindData.Series.VALUES_PER_RECORD * order.length);
        for (int i = 0; i < order.length; i++) {
            long gapS = i == 0 ? 0 : times[order[i]] - times[order[i - 1]];
            if (i == 0 || gapS > 0) {
                Row row = rows.get(order[i]);
                records.put(gapS)
                        .put((float) speedsMs[order[i]])
                        .put(within(components ? bearing(table, row) : direction(table, row), 360));
            }
        }
        int repeated = records.remaining() / WindData.Series.VALUES_PER_RECORD;
        if (repeated > order.length / 3) {
            throw new InputException(
                    table.file(),
                    Text.count(repeated, "row")
                            + " repeat the time of another; a series is of one place, and needs the time of day");
        }
        if (repeated > 0) {
            source.note(Text.count(repeated, "row") + " with the time of an earlier one left out");
        }
        TimeSeries series = ParkFactory.eINSTANCE.createTimeSeries();
        series.setStart(
                LocalDateTime.ofEpochSecond(times[order[0]], 0, ZoneOffset.UTC).toString());
        series.setRecords(Parks.numbers(Arrays.copyOf(records.array(), records.position())));
        park.setWind(series);
        table.heightM(sensor)
                .ifPresent(heightM -> Parks.setSettings(park, Map.of(Keys.WIND_HEIGHT, Text.plain(heightM))));
    }

    private static long[] times(Table table, Settings settings, ImportSource source) {
        boolean counted = table.firstOf(Column.DATE, Column.DAY).isEmpty()
                && table.rows().stream()
                        .map(row -> table.text(row, Column.TIME))
                        .allMatch(text -> text.length() <= 6 && text.chars().allMatch(Character::isDigit));
        if (counted) {
            source.note("it has no dates, so its rows are read as one hour after another");
            return LongStream.range(0, table.rows().size())
                    .map(hour -> hour * HOUR_S)
                    .toArray();
        }
        return Timestamps.of(table, table.rows(), settings.values().getOrDefault("import.dates", "auto"), source::note);
    }

    private static double direction(Table table, Row row) {
        return RoseTable.compassDeg(table.text(row, Column.DIRECTION), 0)
                .orElseGet(() -> table.reading(row, Column.DIRECTION));
    }

    private static float within(double value, double greatest) {
        return value >= 0 && value <= greatest ? (float) value : Float.NaN;
    }

    /** The components say where the air goes. */
    private static double bearing(Table table, Row row) {
        return (Math.toDegrees(Math.atan2(table.reading(row, Column.EAST_WIND), table.reading(row, Column.NORTH_WIND)))
                        + 180)
                % 360;
    }

    private static void describe(Table table, Column sensor, double[] speedsMs, ImportSource source) {
        DoubleSummaryStatistics valid =
                DoubleStream.of(speedsMs).filter(Double::isFinite).summaryStatistics();
        source.fact("records", speedsMs.length);
        source.fact("first", Timestamps.text(table, table.rows().get(0)));
        source.fact("last", Timestamps.text(table, table.rows().get(speedsMs.length - 1)));
        source.fact("column", table.title(sensor).replaceFirst(" \\(.*", ""));
        source.fact("numeric_values", valid.getCount());
        source.fact("missing", speedsMs.length - valid.getCount());
        if (valid.getCount() > 0) {
            source.fact("min", valid.getMin());
            source.fact("max", valid.getMax());
            source.fact("mean", valid.getAverage());
            source.fact("mean_speed_ms", valid.getAverage());
        }
    }
}

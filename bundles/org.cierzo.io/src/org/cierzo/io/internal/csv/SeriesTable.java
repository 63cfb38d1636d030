package org.cierzo.io.internal.csv;

import java.nio.FloatBuffer;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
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

    static void addTo(Park park, Table table, Settings settings, ImportSource source) {
        table.require(Column.DIRECTION, "direction_deg, which wakes depend on");
        List<Row> rows = table.rows();
        long[] times = times(table, settings, source);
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
                        .put(within(table.reading(row, Column.SPEED), FASTEST_MS))
                        .put(within(direction(table, row), 360));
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
        table.heightM(Column.SPEED)
                .ifPresent(heightM -> Parks.setSettings(park, Map.of(Keys.WIND_HEIGHT, Text.plain(heightM))));
    }

    private static long[] times(Table table, Settings settings, ImportSource source) {
        boolean counted = table.rows().stream()
                        .allMatch(row -> table.text(row, Column.TIME).matches("\\d{0,6}"))
                && !table.has(Column.DATE);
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
}

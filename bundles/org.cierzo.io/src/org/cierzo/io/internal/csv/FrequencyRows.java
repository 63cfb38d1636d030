package org.cierzo.io.internal.csv;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.WindChecks;
import org.cierzo.io.internal.table.Column;
import org.cierzo.io.internal.table.Row;
import org.cierzo.io.internal.table.Table;
import org.cierzo.io.internal.wind.ClosedRoses;
import org.cierzo.io.internal.wind.FrequencyBins;
import org.cierzo.model.FrequencyTable;

/** Makes a frequency table from rows of a direction, a speed, and the share of the year, or the weight, that has both. */
final class FrequencyRows {

    private FrequencyRows() {}

    static FrequencyTable read(Table table, ImportSource source) {
        Column weight = table.firstOf(Column.FREQUENCY, Column.WEIGHT).orElseThrow();
        ToDoubleFunction<Row> direction = RoseTable.directionsDeg(table, source);
        List<Row> rows = opened(table, weight, direction, source);
        // Flow cases may differ in what Cierzo takes the mean of, and weighted records may repeat.
        boolean mayRepeat = weight == Column.WEIGHT
                || table.has(Column.TURBULENCE)
                || SeriesTable.isDated(table)
                || rows == table.rows() && isClosed(rows, direction);
        FrequencyBins bins = new FrequencyBins();
        for (Row row : rows) {
            double share = table.number(row, weight);
            double speedMs = table.number(row, Column.SPEED);
            if (share < 0 || speedMs < 0 || speedMs > WindChecks.FASTEST_MS) {
                throw table.error(row, "the frequency must not be negative, and the speed must be from 0 to 200 m/s");
            }
            if (!bins.add(direction.applyAsDouble(row), speedMs, share) && !mayRepeat) {
                String advice = table.retitling(table.firstField(weight), "weight");
                throw table.error(
                        row, "this direction and speed are listed twice; if such rows add up, give " + advice);
            }
        }
        if (bins.directions() < 360) {
            source.note("wakes are solved at its " + Text.count(bins.directions(), "direction")
                    + " alone; if they stand for sectors, set " + Keys.DIRECTIONS + "=degrees");
        }
        Stream<Double> speedsMs = rows.stream().map(row -> table.number(row, Column.SPEED));
        if (rows.size() == bins.directions()
                && rows.size() > 3
                && speedsMs.distinct().count() > 1) {
            source.warn("each direction is read as blowing at one speed alone; if those are the means of sectors, add "
                    + table.retitling(table.fields(Column.SPEED).get(0), "mean_speed_ms"));
        }
        return bins.table(RoseTable.factor(table, weight, bins.sum(), source));
    }

    private static boolean isClosed(List<Row> rows, ToDoubleFunction<Row> direction) {
        DoubleSummaryStatistics degrees = rows.stream().mapToDouble(direction).summaryStatistics();
        return degrees.getMax() - degrees.getMin() == 360;
    }

    /** Without the rows at 360° if they only repeat those at 0°. */
    private static List<Row> opened(Table table, Column weight, ToDoubleFunction<Row> direction, ImportSource source) {
        if (!isClosed(table.rows(), direction) || SeriesTable.isDated(table)) {
            return table.rows();
        }
        double lastDeg = table.rows().stream().mapToDouble(direction).max().orElseThrow();
        DoubleFunction<Double> sumAt = degrees -> table.rows().stream()
                .filter(row -> direction.applyAsDouble(row) == degrees)
                .mapToDouble(row -> table.number(row, weight))
                .sum();
        double sum = Lists.sum(table.rows(), row -> table.number(row, weight));
        return ClosedRoses.repeats(
                        sum, sumAt.apply(lastDeg), sumAt.apply(lastDeg).equals(sumAt.apply(lastDeg - 360)), source)
                ? Lists.filter(table.rows(), row -> direction.applyAsDouble(row) != lastDeg)
                : table.rows();
    }
}

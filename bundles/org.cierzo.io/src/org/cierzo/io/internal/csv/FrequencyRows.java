package org.cierzo.io.internal.csv;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cierzo.core.InputException;
import org.cierzo.core.geometry.Bearings;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.support.Text;
import org.cierzo.io.internal.Roses;
import org.cierzo.io.internal.table.Column;
import org.cierzo.io.internal.table.Row;
import org.cierzo.io.internal.table.Table;
import org.cierzo.model.DirectionRow;
import org.cierzo.model.FrequencyTable;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;

/** Makes a frequency table from rows of a direction, a speed, and the share of the year that has both. */
final class FrequencyRows {
    private static final int MOST_CELLS = 200_000;

    private FrequencyRows() {}

    static void addTo(Park park, Table table, ImportSource source) {
        Column direction = table.firstOf(Column.DIRECTION, Column.SECTOR).orElseThrow();
        int directions = (int) table.rows().stream()
                .map(row -> table.text(row, direction))
                .distinct()
                .count();
        Map<Double, Map<Double, Double>> cells = new TreeMap<>();
        for (Row row : table.rows()) {
            double share = table.number(row, Column.FREQUENCY);
            double degrees = RoseTable.compassDeg(table.text(row, direction), directions)
                    .orElseGet(() -> table.number(row, direction));
            if (share < 0 || Math.abs(degrees) > 360) {
                throw table.error(row, "the frequency must not be negative, and the direction must be from 0 to 360");
            }
            if (cells.computeIfAbsent(Bearings.normal(degrees), key -> new HashMap<>())
                            .put(table.number(row, Column.SPEED), share)
                    != null) {
                throw table.error(row, "this direction and speed are listed twice");
            }
        }
        List<Double> speedsMs = cells.values().stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .sorted()
                .toList();
        if ((long) speedsMs.size() * cells.size() > MOST_CELLS) {
            throw new InputException(
                    table.file(),
                    "its directions and speeds make more than the limit of " + Text.count(MOST_CELLS, "cell"));
        }
        double factor = Roses.factor(
                cells.values().stream().mapToDouble(FrequencyRows::sum).sum(), source);
        FrequencyTable wind = ParkFactory.eINSTANCE.createFrequencyTable();
        wind.getSpeedsMs().addAll(speedsMs);
        cells.forEach((degrees, shares) -> {
            DirectionRow row = ParkFactory.eINSTANCE.createDirectionRow();
            double sum = sum(shares);
            row.setDirectionDeg(degrees);
            row.setFrequency(sum * factor);
            speedsMs.forEach(
                    speedMs -> row.getSpeedFrequencies().add(sum > 0 ? shares.getOrDefault(speedMs, 0.0) / sum : 0));
            wind.getRows().add(row);
        });
        park.setWind(wind);
        if (cells.size() < 360) {
            source.note("wakes are solved at its " + Text.count(cells.size(), "direction")
                    + " alone; if they stand for sectors, set " + Keys.DIRECTIONS + "=degrees");
        }
    }

    private static double sum(Map<Double, Double> shares) {
        return shares.values().stream().mapToDouble(share -> share).sum();
    }
}

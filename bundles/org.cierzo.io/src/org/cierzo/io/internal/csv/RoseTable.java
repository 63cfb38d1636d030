package org.cierzo.io.internal.csv;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cierzo.core.geometry.Bearings;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.park.WindData;
import org.cierzo.core.support.Parks;
import org.cierzo.core.support.Text;
import org.cierzo.core.validation.WindChecks;
import org.cierzo.io.internal.Roses;
import org.cierzo.io.internal.table.Column;
import org.cierzo.io.internal.table.Row;
import org.cierzo.io.internal.table.Table;
import org.cierzo.model.WeibullRose;

/** Makes a Weibull rose from a table with a row for each sector. */
final class RoseTable {

    private static final List<String> COMPASS =
            List.of("n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw".split(" "));
    /** Twelve-sector roses borrow the compass's names: their NNE is 30 degrees. */
    private static final List<String> COMPASS_OF_TWELVE = List.of("n nne ene e ese sse s ssw wsw w wnw nnw".split(" "));

    private RoseTable() {}

    static WeibullRose read(Table table, ImportSource source) {
        Column direction = table.firstOf(Column.DIRECTION, Column.SECTOR).orElse(Column.DIRECTION);
        table.require(direction, "sector_centre_deg");
        table.require(Column.FREQUENCY, "frequency");
        table.require(Column.WEIBULL_A, "weibull_a_ms");
        table.require(Column.WEIBULL_K, "weibull_k");
        List<WindData.Sector> sectors = new ArrayList<>();
        for (Row row : table.rows()) {
            double frequency = table.number(row, Column.FREQUENCY);
            WindData.Sector sector = new WindData.Sector(
                    compassDeg(table.text(row, direction), table.rows().size())
                            .orElseGet(() -> table.number(row, direction)),
                    frequency,
                    parameter(table, row, Column.WEIBULL_A, frequency),
                    parameter(table, row, Column.WEIBULL_K, frequency),
                    table.optionalNumber(row, Column.ROUGHNESS)
                            .map(OptionalDouble::of)
                            .orElse(OptionalDouble.empty()));
            Optional<String> flaw = WindChecks.flaw(sector);
            if (flaw.isPresent()) {
                throw table.error(row, flaw.get());
            }
            sectors.add(sector);
        }
        double factor = Roses.factor(
                sectors.stream().mapToDouble(WindData.Sector::frequency).sum(), source);
        sectors.sort(Comparator.comparingDouble(sector -> Bearings.normal(sector.centreDeg())));
        return Parks.rose(new WindData.Rose(sectors.stream()
                .map(s -> new WindData.Sector(
                        Bearings.normal(s.centreDeg()),
                        Text.scaled(s.frequency(), factor),
                        s.scaleMs(),
                        s.shape(),
                        s.roughnessM()))
                .toList()));
    }

    /** A sector without wind may leave its parameters blank. */
    private static double parameter(Table table, Row row, Column column, double frequency) {
        return frequency == 0 && table.text(row, column).isEmpty() ? 0 : table.number(row, column);
    }

    /** The direction of a compass name, among so many sectors. */
    static OptionalDouble compassDeg(String text, int sectors) {
        if (text.isEmpty() || !Character.isLetter(text.charAt(0))) {
            return OptionalDouble.empty();
        }
        String name = Text.lower(text).replaceAll("(?<=n)orth|(?<=s)outh|(?<=e)ast|(?<=w)est|[ -]", "");
        List<String> compass =
                sectors == COMPASS_OF_TWELVE.size() && COMPASS_OF_TWELVE.contains(name) ? COMPASS_OF_TWELVE : COMPASS;
        return compass.contains(name)
                ? OptionalDouble.of(360.0 * compass.indexOf(name) / compass.size())
                : OptionalDouble.empty();
    }
}

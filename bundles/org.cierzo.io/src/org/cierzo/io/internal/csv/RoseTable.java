package org.cierzo.io.internal.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.park.WindData;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.WindChecks;
import org.cierzo.io.internal.Roses;
import org.cierzo.io.internal.table.Column;
import org.cierzo.io.internal.table.Field;
import org.cierzo.io.internal.table.Row;
import org.cierzo.io.internal.table.Table;
import org.cierzo.io.internal.wind.ClosedRoses;
import org.cierzo.model.WeibullRose;

/** Makes a Weibull rose from a table with a row for each sector. */
final class RoseTable {

    private static final List<String> COMPASS =
            List.of("n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw".split(" "));
    /** Twelve-sector roses borrow the compass's names: their NNE is 30 degrees. */
    private static final List<String> COMPASS_OF_TWELVE = List.of("n nne ene e ese sse s ssw wsw w wnw nnw".split(" "));

    private static final double RAYLEIGH_SHAPE = 2;
    private static final int MOST_NUMBERED = 72;

    private RoseTable() {}

    /** Whether it has a row for each sector with its mean speed, and no Weibull A. */
    static boolean holdsMeans(Table table) {
        return table.fields(Column.SPEED).stream()
                        .anyMatch(field -> field.header().orElseThrow().mean())
                && !table.has(Column.WEIBULL_A)
                && !SeriesTable.isDated(table)
                && table.countTexts(
                                table.firstOf(Column.DIRECTION, Column.SECTOR).orElseThrow())
                        == table.rows().size();
    }

    static WeibullRose read(Table table, ImportSource source) {
        table.require(table.firstOf(Column.DIRECTION, Column.SECTOR).orElse(Column.DIRECTION), "sector_centre_deg");
        Column weight = table.firstOf(Column.FREQUENCY, Column.WEIGHT).orElse(Column.FREQUENCY);
        table.require(weight, "frequency");
        boolean means = holdsMeans(table);
        if (!means) {
            table.require(Column.WEIBULL_A, "weibull_a_ms");
            table.require(Column.WEIBULL_K, "weibull_k");
        } else if (!table.has(Column.WEIBULL_K)) {
            source.warn(
                    "it has the mean speed of each sector and no Weibull k, so k = 2 is assumed; the energy may be several per cent off");
        }
        ToDoubleFunction<Row> direction = directionsDeg(table, source);
        List<WindData.Sector> listed = new ArrayList<>();
        for (Row row : table.rows()) {
            double frequency = table.number(row, weight);
            double shape =
                    table.has(Column.WEIBULL_K) ? parameter(table, row, Column.WEIBULL_K, frequency) : RAYLEIGH_SHAPE;
            double scaleMs = parameter(table, row, means ? Column.SPEED : Column.WEIBULL_A, frequency)
                    / (means && shape > 0 ? Gamma.gamma(1 + 1 / shape) : 1);
            OptionalDouble roughnessM = table.optionalNumber(row, Column.ROUGHNESS)
                    .map(OptionalDouble::of)
                    .orElse(OptionalDouble.empty());
            WindChecks.flaw(new WindData.Sector(0, frequency, scaleMs, shape, roughnessM))
                    .ifPresent(flaw -> {
                        throw table.error(row, flaw);
                    });
            listed.add(new WindData.Sector(direction.applyAsDouble(row), frequency, scaleMs, shape, roughnessM));
        }
        List<WindData.Sector> sectors = ClosedRoses.opened(listed, source);
        double factor = factor(table, weight, Lists.sum(sectors, WindData.Sector::frequency), source);
        return Roses.of(sectors, factor);
    }

    /** Frequencies must sum to a whole. Weights, counts and hours may sum to anything. */
    static double factor(Table table, Column weight, double sum, ImportSource source) {
        if (!(sum > 0)) {
            throw new InputException(table.file(), "the frequencies sum to 0");
        }
        if (weight == Column.WEIGHT) {
            source.note("'" + table.title(weight) + "' says how often each row's wind blows, and its sum of "
                    + Text.rounded(sum, 6) + " stands for the year");
            return 1 / sum;
        }
        try {
            return Roses.factor(sum, source);
        } catch (InputException e) {
            throw new InputException(e.getMessage() + "; if they are counts or hours, add "
                    + table.retitling(table.fields(weight).get(0), "weight"));
        }
    }

    /** From degrees, from the compass's names, or from the numbers of sectors, of which the first is north. */
    static ToDoubleFunction<Row> directionsDeg(Table table, ImportSource source) {
        Column column = table.firstOf(Column.DIRECTION, Column.SECTOR).orElseThrow();
        Field field = table.fields(column).get(0);
        double[] numbers = table.rows().stream()
                .mapToDouble(row -> table.peek(row, field))
                .distinct()
                .sorted()
                .toArray();
        boolean counted = IntStream.range(0, numbers.length).allMatch(i -> numbers[i] == numbers[0] + i);
        boolean few = numbers.length >= 4 && numbers.length <= MOST_NUMBERED;
        if (!field.statesUnit() && few && counted && (numbers[0] == 0 || numbers[0] == 1)) {
            source.warn("'" + field.title() + "' is read as the numbers of " + numbers.length
                    + " sectors, the first centred on north; for degrees, add "
                    + table.retitling(field, "direction_deg"));
            return row -> (table.number(row, column) - numbers[0]) * 360 / numbers.length;
        }
        int sectors = table.countTexts(column);
        UnaryOperator<String> english = inEnglish(table, field);
        return row ->
                compassDeg(english.apply(table.text(row, column)), sectors).orElseGet(() -> table.number(row, column));
    }

    /** A sector without wind may leave its parameters blank. */
    private static double parameter(Table table, Row row, Column column, double frequency) {
        return frequency == 0 && table.text(row, column).isEmpty() ? 0 : table.number(row, column);
    }

    /** O is east beside a W, as in German, and west beside an E, as in Spanish and French. */
    static UnaryOperator<String> inEnglish(Table table, Field field) {
        Set<Integer> letters = table.rows().stream()
                .map(row -> table.text(row, field))
                .filter(text -> text.length() <= 3)
                .distinct()
                .flatMap(text -> Text.lower(text).chars().boxed())
                .collect(Collectors.toSet());
        boolean east = letters.contains((int) 'e');
        return !letters.contains((int) 'o') || east == letters.contains((int) 'w')
                ? UnaryOperator.identity()
                : text -> text.length() <= 3 ? Text.lower(text).replace('o', east ? 'w' : 'e') : text;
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

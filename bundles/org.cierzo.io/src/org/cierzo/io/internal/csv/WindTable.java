package org.cierzo.io.internal.csv;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.text.Text;
import org.cierzo.io.internal.table.Column;
import org.cierzo.io.internal.table.Field;
import org.cierzo.io.internal.table.Row;
import org.cierzo.io.internal.table.Table;
import org.cierzo.io.internal.wind.Level;
import org.cierzo.io.internal.wind.SeriesRecords;
import org.cierzo.model.Park;
import org.cierzo.model.Wind;

/** Tells a series, a frequency table and a Weibull rose apart by what a table holds, and reads it at each of its heights. */
final class WindTable {
    private static final int MOST_HEIGHTS = 100;
    private static final int HOURS_PER_YEAR = 8760;
    private static final Column[] NO_WEIGHTS = {
        Column.SPEED,
        Column.DIRECTION,
        Column.SECTOR,
        Column.HEIGHT,
        Column.HUB_HEIGHT,
        Column.TURBULENCE,
        Column.DENSITY,
        Column.LONGITUDE,
        Column.LATITUDE
    };

    private final Table table;
    private final Settings settings;
    private final ImportSource source;

    WindTable(Table table, Settings settings, ImportSource source) {
        this.table = table;
        this.settings = settings;
        this.source = source;
    }

    static boolean holdsWind(Table table) {
        return SeriesTable.hasDirections(table)
                || table.has(Column.SPEED, Column.SECTOR)
                || table.firstOf(Column.WEIBULL_A, Column.WEIBULL_K, Column.FREQUENCY)
                        .isPresent();
    }

    void addTo(Park park) {
        Map<OptionalDouble, Table> parts = byHeight();
        Optional<Field> weight = table.has(Column.WEIBULL_A) && !SeriesTable.isDated(table)
                ? Optional.empty()
                : weight(parts.values().iterator().next());
        boolean series = weight.isEmpty()
                && (SeriesTable.isDated(table)
                        || SeriesTable.hasDirections(table)
                                && table.firstOf(Column.WEIBULL_A, Column.WEIBULL_K)
                                        .isEmpty());
        if (series && parts.size() == 1) {
            parts.forEach((heightM, part) ->
                    SeriesTable.read(part, heightM, settings, source).addTo(park));
        } else if (series) {
            table.require(
                    table.has(Column.NORTH_WIND) ? Column.NORTH_WIND : Column.DIRECTION,
                    "direction_deg, which wakes depend on");
            List<Level> pieces = new ArrayList<>();
            parts.forEach((heightM, part) -> pieces.addAll(
                    SeriesTable.read(part, heightM, settings, source).levels()));
            Level.setAll(park, SeriesRecords.join(pieces));
        } else {
            Level.setAll(park, Lists.map(parts.entrySet(), part -> level(part.getKey(), part.getValue(), weight)));
        }
        table.fields(Column.DENSITY).stream().limit(1).forEach(this::offerDensity);
    }

    private Level level(OptionalDouble heightM, Table part, Optional<Field> weight) {
        Table weighted = weight.filter(field -> !field.is(Column.FREQUENCY) && !field.is(Column.WEIGHT))
                .map(field -> part.taking(field, Column.WEIGHT))
                .orElse(part);
        boolean rose = weight.isEmpty() || RoseTable.holdsMeans(weighted);
        Wind wind = rose ? RoseTable.read(weighted, source) : FrequencyRows.read(weighted, source);
        OptionalDouble stated = weighted.firstOf(Column.WEIBULL_A, Column.SPEED)
                .map(weighted::heightM)
                .orElseThrow();
        return new Level(heightM.isPresent() ? heightM : stated, wind, turbulence(weighted));
    }

    /** By a column of heights, or by the heights in a rose's titles. The sensors of a series stay together. */
    private Map<OptionalDouble, Table> byHeight() {
        Map<OptionalDouble, Table> parts = new TreeMap<>(Comparator.comparingDouble(heightM -> heightM.orElse(0)));
        Optional<Field> column = table.firstOf(Column.HEIGHT, Column.HUB_HEIGHT)
                .map(table::firstField)
                .filter(field -> table.cells(field).distinct().count() <= MOST_HEIGHTS);
        if (column.isPresent()) {
            table.rows().stream()
                    .collect(Collectors.groupingBy(row -> heightM(row, column.get())))
                    .forEach((heightM, rows) -> parts.put(OptionalDouble.of(heightM), table.only(rows)));
        } else if (!SeriesTable.isDated(table)) {
            table.fields(Column.WEIBULL_A).stream()
                    .flatMapToDouble(field -> field.heightM().stream())
                    .forEach(heightM -> parts.put(OptionalDouble.of(heightM), table.atHeight(heightM)));
        }
        return parts.isEmpty() ? Map.of(OptionalDouble.empty(), table) : parts;
    }

    private double heightM(Row row, Field field) {
        double heightM = table.number(row, field);
        if (!(heightM >= 1 && heightM <= 1000)) {
            throw table.error(
                    row,
                    "'" + field.title() + "' is no height from 1 to 1,000 m above the ground; leave it out with "
                            + table.retitling(field, "-"));
        }
        return heightM;
    }

    /** The column that says how often each row's wind blows, by its title or by what it holds. */
    private Optional<Field> weight(Table part) {
        Optional<Field> titled = part.firstOf(Column.FREQUENCY, Column.WEIGHT).map(part::firstField);
        if (!part.has(Column.SPEED)
                || part.firstOf(Column.DIRECTION, Column.SECTOR).isEmpty()) {
            return Optional.empty();
        }
        if (SeriesTable.isDated(part) && !hasDurations(part)) {
            // Beside times, a frequency may be the grid's, and a count the logger's.
            return titled.filter(field -> !isEven(part, field)
                    && (isShare(part, field) || Text.lower(field.title()).matches("weight.*|gewicht.*|peso|poids")));
        }
        if (titled.isPresent()) {
            return titled;
        }
        // Short titles mislead: p is no power here, and n no northing.
        List<Field> candidates = Lists.filter(
                part.fieldsBeside(NO_WEIGHTS),
                field -> part.rows().stream().allMatch(row -> part.peek(row, field) >= 0) && !isCounter(part, field));
        List<Field> shares = Lists.filter(candidates, field -> isShare(part, field));
        if (shares.size() == 1 && (isGrid(part) || part.rows().size() < HOURS_PER_YEAR / 10)) {
            source.warn("'" + shares.get(0).title()
                    + "' sums to a whole, so it is read as the frequency of each row; if the rows are hours of a series, leave it out with "
                    + part.retitling(shares.get(0), "-"));
            return Optional.of(shares.get(0));
        }
        if (isGrid(part) && !candidates.isEmpty()) {
            Field first = candidates.get(0);
            throw new InputException(
                    part.file(),
                    "it has no times, and each pair of a speed and a direction once, so it may be a frequency table or a series. If '"
                            + first.title() + "' says how often each pair blows, add " + part.retitling(first, "weight")
                            + "; for a series, " + part.retitling(first, "-"));
        }
        if (isGrid(part)) {
            source.warn(
                    "it has each pair of a speed and a direction once, and no frequencies, so all count alike, as no real wind does");
        } else if (!candidates.isEmpty()) {
            source.warn("it has no times, and its rows count alike; if '"
                    + candidates.get(0).title() + "' says how often each blows, add "
                    + part.retitling(candidates.get(0), "weight"));
        }
        return Optional.empty();
    }

    /** A column called hour or time that sums to a whole, and does not count up, says for how long. */
    private static boolean hasDurations(Table part) {
        return part.firstOf(Column.DATE, Column.DAY).isEmpty()
                && part.fields(Column.TIME).stream()
                        .anyMatch(field -> part.peek(part.rows().get(0), field) >= 0
                                && isShare(part, field)
                                && !isCounter(part, field));
    }

    private static boolean isShare(Table part, Field field) {
        double sum = Lists.sum(part.rows(), row -> part.peek(row, field));
        return DoubleStream.of(1, 100, 1000, HOURS_PER_YEAR).anyMatch(whole -> Math.abs(sum / whole - 1) < 0.005);
    }

    private static boolean isEven(Table part, Field field) {
        return part.rows().stream()
                        .mapToDouble(row -> part.peek(row, field))
                        .distinct()
                        .count()
                == 1;
    }

    private static boolean isCounter(Table part, Field field) {
        List<Row> rows = part.rows();
        return rows.size() > 1
                && IntStream.range(1, rows.size())
                        .allMatch(i -> part.peek(rows.get(i), field) == part.peek(rows.get(i - 1), field) + 1);
    }

    /** Whether few speeds and directions come in most of their pairs, and in none twice. */
    private static boolean isGrid(Table part) {
        Field speed = part.firstField(Column.SPEED);
        Field direction = part.firstField(Column.DIRECTION, Column.SECTOR);
        List<String> speedTexts = Lists.map(part.rows(), row -> part.text(row, speed));
        List<String> directionTexts = Lists.map(part.rows(), row -> part.text(row, direction));
        long speeds = Set.copyOf(speedTexts).size();
        long directions = Set.copyOf(directionTexts).size();
        long pairs = Set.copyOf(
                        Lists.generate(speedTexts.size(), i -> List.of(speedTexts.get(i), directionTexts.get(i))))
                .size();
        return pairs == part.rows().size()
                && pairs > Math.max(speeds, directions)
                && 3 * pairs >= 2 * speeds * directions;
    }

    private OptionalDouble turbulence(Table part) {
        if (!part.has(Column.TURBULENCE)) {
            return OptionalDouble.empty();
        }
        Column weight = part.firstOf(Column.FREQUENCY, Column.WEIGHT).orElseThrow();
        List<Row> rows = Lists.filter(part.rows(), row -> part.reading(row, Column.TURBULENCE) >= 0);
        double sum = Lists.sum(rows, row -> part.number(row, weight) * part.number(row, Column.TURBULENCE));
        double weights = Lists.sum(rows, row -> part.number(row, weight));
        OptionalDouble share = Level.turbulence(sum / weights, part.title(Column.TURBULENCE), source);
        share.ifPresent(mean -> source.note("the turbulence is the mean of '" + part.title(Column.TURBULENCE)
                + "' over the year, " + Text.rounded(mean, 3)));
        return share;
    }

    /** No density applies unless the park asks for it. */
    private void offerDensity(Field field) {
        table.rows().stream()
                .mapToDouble(row -> table.reading(row, field))
                .filter(density -> density >= 0.5 && density <= 2)
                .average()
                .ifPresentOrElse(
                        mean -> source.warn("'" + field.title() + "' is not applied to the power curves; --set "
                                + Keys.DENSITY + "=" + Text.rounded(mean, 4) + " applies its mean"),
                        () -> source.warn(
                                "'" + field.title() + "' is left out, since it holds no density of air in kg/m3"));
    }
}

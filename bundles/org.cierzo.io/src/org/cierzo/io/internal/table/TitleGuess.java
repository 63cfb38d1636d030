package org.cierzo.io.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.math.Bearings;
import org.cierzo.core.validation.Frequencies;

/** Proposes titles for columns by what their first rows hold. A dash leaves a column out. */
final class TitleGuess {
    private static final double FASTEST_MS = 60;

    /** Projected coordinates are larger, and heights, ratings and counts smaller. */
    private static final double LEAST_MAP_M = 10_000;

    private final List<Row> rows;
    private final Row header;
    private final List<double[]> numbers = new ArrayList<>();
    private final List<Integer> numeric = new ArrayList<>();
    private final List<String> titles;

    private TitleGuess(Heading heading) {
        rows = heading.data();
        header = heading.header();
        titles = new ArrayList<>(Collections.nCopies(header.cells().size(), TableReader.LEFT_OUT));
        for (int i = 0; i < titles.size(); i++) {
            List<String> cells = cells(i).filter(cell -> !Cells.isMissing(cell))
                    .map(Cells::withoutUnit)
                    .toList();
            double[] values = cells.stream()
                    .flatMapToDouble(cell ->
                            Numerals.degrees(cell, Numerals.provenMark(cell).orElse('.')).stream())
                    .toArray();
            numbers.add(values);
            if (values.length > 0
                    && 2 * values.length > cells.size()
                    && !cells.stream().anyMatch(cell -> Cells.isDate(cell) || Cells.isClock(cell))) {
                numeric.add(i);
            }
        }
    }

    /** Empty if the values look like nothing that Cierzo reads. */
    static Optional<List<String>> of(Heading heading) {
        TitleGuess guess = new TitleGuess(heading);
        return !guess.rows.isEmpty()
                        && (guess.series() || guess.rose() || guess.curve() || guess.cases() || guess.points())
                ? Optional.of(guess.titles)
                : Optional.empty();
    }

    /** The columns of numbers that a guess leaves out, counted from 1. */
    static List<Integer> numbersLeftOut(Heading heading, List<String> titles) {
        return new TitleGuess(heading)
                .numeric.stream()
                        .filter(i -> titles.get(i).equals(TableReader.LEFT_OUT))
                        .map(i -> i + 1)
                        .toList();
    }

    private boolean series() {
        OptionalInt date = first(i -> cells(i).allMatch(cell ->
                Cells.isDate(cell) || cell.matches("1\\d{9}(\\d{3})?|(19|20)\\d\\d[01]\\d[0-3]\\d[0-2]\\d[0-5]\\d")));
        OptionalInt clock = first(i -> cells(i).allMatch(Cells::isClock));
        OptionalInt direction = known(
                Column.DIRECTION,
                i -> numeric.contains(i) && median(i) > FASTEST_MS / 2 && median(i) <= 360
                        || cells(i).allMatch(cell -> cell.matches("[NSEWO]{1,3}")));
        OptionalInt speed = known(
                Column.SPEED, i -> numeric.contains(i) && !isCount(i) && median(i) > 0 && median(i) <= FASTEST_MS / 2);
        if (date.isEmpty()
                || speed.isEmpty()
                || direction.isEmpty()
                || mapPair().isPresent()) {
            return false;
        }
        clock.ifPresent(i -> titles.set(i, "time"));
        titles.set(date.getAsInt(), clock.isPresent() ? "date" : "time");
        titles.set(speed.getAsInt(), withUnit("speed", speed.getAsInt(), "ms"));
        titles.set(direction.getAsInt(), "direction_deg");
        return true;
    }

    private boolean rose() {
        OptionalInt share = first(i -> numeric.contains(i) && isShare(i));
        OptionalInt direction = first(i -> share.orElse(-1) != i
                && (numeric.contains(i) ? isCircle(i) : cells(i).allMatch(cell -> cell.matches("[NSEWO]{1,3}"))));
        List<Integer> rest = others(share, direction);
        if (share.isEmpty() || direction.isEmpty() || rest.size() < 2) {
            return false;
        }
        boolean scaleFirst = median(rest.get(0)) > median(rest.get(1));
        titles.set(direction.getAsInt(), "sector_centre_deg");
        titles.set(share.getAsInt(), "frequency");
        titles.set(rest.get(scaleFirst ? 0 : 1), "weibull_a_ms");
        titles.set(rest.get(scaleFirst ? 1 : 0), "weibull_k");
        return true;
    }

    private boolean curve() {
        if (numeric.size() < 2 || rows.size() < 3 || mapPair().isPresent()) {
            return false;
        }
        double[] speeds = numbers.get(numeric.get(0));
        boolean rising = IntStream.range(1, speeds.length).allMatch(i -> speeds[i] > speeds[i - 1]);
        OptionalInt power = first(i -> numeric.indexOf(i) > 0 && max(i) > 1.5);
        List<Integer> rest = others(OptionalInt.of(numeric.get(0)), power);
        boolean listed = rest.stream().anyMatch(i -> max(i) > 1.5 && isCount(numeric.get(0)));
        if (!rising || max(numeric.get(0)) > FASTEST_MS || power.isEmpty() || listed) {
            return false;
        }
        titles.set(numeric.get(0), withUnit("wind_speed", numeric.get(0), "ms"));
        titles.set(power.getAsInt(), "power");
        // Cp stays below Betz's limit of 16/27, and the thrust coefficient does not.
        Lists.find(rest, i -> max(i) > 16.0 / 27 && max(i) <= 1.5).ifPresent(i -> titles.set(i, "ct"));
        return true;
    }

    /** Rows of a speed and a direction without times, perhaps with the share of each. */
    private boolean cases() {
        OptionalInt direction =
                known(Column.DIRECTION, i -> numeric.contains(i) && max(i) > FASTEST_MS && max(i) <= 360);
        OptionalInt speed = known(
                Column.SPEED,
                i -> numeric.contains(i) && !isShare(i) && !isCount(i) && max(i) > 1 && max(i) <= FASTEST_MS);
        List<Integer> rest = others(direction, speed);
        // Two bare columns of small numbers may as well be places.
        boolean mayBePlaces = numeric.size() < 2 || mapPair().isPresent() || isDegrees(numeric.get(0), numeric.get(1));
        if (mayBePlaces || direction.isEmpty() || speed.isEmpty() || rest.size() > 1) {
            return false;
        }
        titles.set(direction.getAsInt(), "direction_deg");
        titles.set(speed.getAsInt(), withUnit("speed", speed.getAsInt(), "ms"));
        rest.forEach(i -> titles.set(i, "weight"));
        return true;
    }

    private boolean points() {
        List<Integer> free = numeric.stream()
                .filter(i -> numeric.size() == 2 || numeric.indexOf(i) > 0 || !isCount(i))
                .toList();
        Optional<Integer> at = mapPair()
                .or(() -> free.size() == 2
                                || free.size() == 3 && !header.cell(free.get(0)).isEmpty()
                        ? Optional.of(free.get(0))
                        : Optional.empty());
        if (at.isEmpty()) {
            return false;
        }
        int first = at.get();
        int second = numeric.get(numeric.indexOf(first) + 1);
        boolean degrees = isDegrees(first, second);
        boolean northFirst = isNorthFirst(first, second);

        titles.set(northFirst ? second : first, degrees ? "longitude" : withUnit("x", first, "m"));
        titles.set(northFirst ? first : second, degrees ? "latitude" : withUnit("y", second, "m"));
        nameAndType(first);
        return true;
    }

    private boolean isNorthFirst(int first, int second) {
        return meaning(first, Column.Y)
                || meaning(first, Column.LATITUDE)
                || meaning(second, Column.X)
                || meaning(second, Column.LONGITUDE)
                || isDegrees(first, second)
                        && (Math.abs(median(second)) > 90 || cells(first).allMatch(cell -> cell.matches(".*[NS].*")));
    }

    /** @param first the column of the first coordinate */
    private void nameAndType(int first) {
        IntPredicate unique =
                i -> cells(i).filter(cell -> !cell.isEmpty()).distinct().count() == rows.size();
        IntStream.concat(
                        first(i -> !numeric.contains(i) && unique.test(i)).stream(),
                        first(i -> i < first && numeric.contains(i) && unique.test(i)).stream())
                .findFirst()
                .ifPresent(i -> titles.set(i, "name"));
        // The name of a model has a figure in it, and those of farms and makers seldom have.
        int[] models = IntStream.range(0, titles.size())
                .filter(i -> titles.get(i).equals(TableReader.LEFT_OUT) && !numeric.contains(i))
                .filter(i -> cells(i).allMatch(cell -> cell.matches(".*\\p{L}.*\\d.*") && !Cells.isValue(cell)))
                .toArray();
        if (models.length == 1) {
            titles.set(models[0], "type");
        }
    }

    /** The first of two columns side by side that hold coordinates on a map. */
    private Optional<Integer> mapPair() {
        IntPredicate large = column -> Math.abs(median(column)) >= LEAST_MAP_M && Math.abs(median(column)) < 1e8;
        BiPredicate<Integer, Integer> pair =
                (x, y) -> !isCount(x) && (isDegrees(x, y) || large.test(x) && large.test(y));
        return IntStream.range(0, numeric.size() - 1)
                .filter(i -> pair.test(numeric.get(i), numeric.get(i + 1)))
                .mapToObj(numeric::get)
                .findFirst();
    }

    /** A farm spans less than a few degrees, and its places need three decimals at least. */
    private boolean isDegrees(int first, int second) {
        IntPredicate narrow =
                i -> max(i) - DoubleStream.of(numbers.get(i)).min().orElse(0) < 3;
        return IntStream.of(first, second).allMatch(i -> Math.abs(median(i)) <= 180 && narrow.test(i))
                && Stream.concat(cells(first), cells(second))
                        .anyMatch(cell -> cell.matches(".*([.,]\\d{3}|[°º].*\\d).*"));
    }

    private boolean isCount(int column) {
        double[] values = numbers.get(column);
        return values.length > 1
                && (values[0] == 0 || values[0] == 1)
                && IntStream.range(1, values.length).allMatch(i -> values[i] == values[0] + i);
    }

    private boolean isShare(int column) {
        double sum = DoubleStream.of(numbers.get(column)).sum();
        return Frequencies.factor(sum / Frequencies.whole(sum)).isPresent();
    }

    private boolean isCircle(int column) {
        double[] values = DoubleStream.of(numbers.get(column))
                .map(Bearings::normal)
                .distinct()
                .sorted()
                .toArray();
        return values.length > 1
                && values.length + 1 >= rows.size()
                && IntStream.range(1, values.length)
                        .allMatch(i -> Math.abs(values[i] - values[i - 1] - 360.0 / values.length) < 1);
    }

    /** A unit in the brackets of an unknown title is kept. */
    private String withUnit(String name, int column, String usual) {
        String unit = Header.squash(header.cell(column).replaceFirst("^.*[(\\[_]", ""));
        return name + "_" + ((usual.equals("m") ? Units.LENGTH : Units.SPEED).containsKey(unit) ? unit : usual);
    }

    private List<Integer> others(OptionalInt one, OptionalInt other) {
        return numeric.stream()
                .filter(i -> i != one.orElse(-1) && i != other.orElse(-1))
                .toList();
    }

    private OptionalInt known(Column column, IntPredicate looksSo) {
        return IntStream.concat(
                        first(i -> meaning(i, column)).stream(),
                        first(i -> looksSo.test(i) && Header.of(header.cell(i)).isEmpty()).stream())
                .findFirst();
    }

    private boolean meaning(int index, Column column) {
        return Header.of(header.cell(index))
                .filter(title -> title.column() == column)
                .isPresent();
    }

    private OptionalInt first(IntPredicate test) {
        return IntStream.range(0, titles.size()).filter(test).findFirst();
    }

    private Stream<String> cells(int column) {
        return rows.stream().map(row -> row.cell(column));
    }

    private double max(int column) {
        return DoubleStream.of(numbers.get(column)).max().orElse(0);
    }

    private double median(int column) {
        return DoubleStream.of(numbers.get(column))
                .sorted()
                .skip(numbers.get(column).length / 2)
                .findFirst()
                .orElse(0);
    }
}

package org.cierzo.io.internal.netcdf;

import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Importer;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;
import org.cierzo.io.internal.table.Column;
import org.cierzo.io.internal.table.Header;
import org.cierzo.io.internal.wind.MastRecords;
import org.cierzo.io.internal.wind.Sensor;
import org.cierzo.model.Park;

/** Reads the wind series of one point of a reanalysis or a mesoscale model, such as ERA5, MERRA-2 or NEWA, at all its heights. */
public record MesoscaleImporter(Settings settings) implements Importer {
    /** The setting that picks a point of the grid, and the fact that counts them. */
    public static final String POINT = "import.point";

    public static final String GRID_POINTS = "grid_points";

    /** ERA5 puts its final and its preliminary data side by side along this, each with gaps for the other. */
    private static final String VERSION = "expver";

    /** A reanalysis has a point within this of any place. */
    private static final double NEAR_KM = 50;

    private static final int MOST_HEIGHTS = 200;
    private static final double LATEST_S = 1e10;
    private static final Pattern HEIGHT_IN_NAME =
            Pattern.compile("(?i)(?<![\\d.])(\\d{1,3})[ _-]?m(?:et(?:re|er)s?)?(?![a-z/])");
    private static final Set<Column> WIND = Set.of(Column.SPEED, Column.DIRECTION, Column.EAST_WIND, Column.NORTH_WIND);

    /** The records of one variable at one height. */
    private record Channel(Column column, String title, OptionalDouble heightM, double[] values) {}

    @Override
    public Park read(ImportSource source) throws IOException {
        return NetCdf.read(source.file(), all -> read(all, source));
    }

    private Park read(List<NetCdfVariable> all, ImportSource source) {
        Optional<NetCdfVariable> clock = all.stream()
                .filter(variable -> variable.isTime() && variable.dims().size() == 1)
                .max(Comparator.comparing(
                                (NetCdfVariable variable) -> variable.shape().get(0))
                        .thenComparing(variable -> variable.name().startsWith("valid")));
        Predicate<NetCdfVariable> alongTime = variable ->
                clock.isPresent() && variable.dims().contains(clock.get().dims().get(0));
        List<NetCdfVariable> winds =
                Lists.filter(all, alongTime.and(each -> meaning(each, all).isPresent()));
        if (winds.isEmpty()) {
            throw new InputException(
                    source.file(),
                    "it has no wind along a time with a unit, as u100 and v100, or WS and WD, would be; its variables are "
                            + all.stream().limit(30).map(NetCdfVariable::name).collect(Collectors.joining(", ")));
        }
        long[] times = DoubleStream.of(clock.get().values())
                .takeWhile(time -> Math.abs(time) < LATEST_S)
                .mapToLong(Math::round)
                .toArray();
        if (times.length < clock.get().shape().get(0)) {
            throw new InputException(source.file(), "record " + (times.length + 1) + " has no time");
        }
        List<Channel> channels = new ArrayList<>();
        winds.forEach(wind -> channels.addAll(
                channels(wind, all, clock.get(), wind == winds.get(0) ? Optional.of(source) : Optional.empty())));
        MastRecords records = records(channels, times, source);
        Park park = Parks.empty();
        records.describe();
        LongFunction<String> date =
                time -> LocalDateTime.ofEpochSecond(time, 0, ZoneOffset.UTC).toString();
        source.fact("first", date.apply(times[0]));
        source.fact("last", date.apply(times[times.length - 1]));
        records.addTo(park);
        List<String> idle = all.stream()
                .filter(alongTime.and(variable -> !variable.isTime() && !winds.contains(variable)))
                .map(NetCdfVariable::name)
                .filter(name -> !name.equals(VERSION))
                .limit(30)
                .toList();
        if (!idle.isEmpty()) {
            source.warn("these variables are not used: " + String.join(", ", idle));
        }
        return park;
    }

    private static MastRecords records(List<Channel> channels, long[] times, ImportSource source) {
        MastRecords records = new MastRecords(source, source.file(), times);
        BiFunction<Column, Channel, Optional<Channel>> beside = (column, channel) -> Lists.find(
                channels, other -> other.column() == column && other.heightM().equals(channel.heightM()));
        boolean any = false;
        for (Channel channel : channels) {
            boolean paired = beside.apply(Column.EAST_WIND, channel).isPresent()
                    && beside.apply(Column.NORTH_WIND, channel).isPresent();
            if (channel.column() == Column.EAST_WIND && paired) {
                records.addComponents(
                        channel.title(),
                        channel.heightM(),
                        channel.values(),
                        beside.apply(Column.NORTH_WIND, channel).orElseThrow().values());
                any = true;
            } else if (channel.column() == Column.SPEED && !paired) {
                records.addSpeeds(Sensor.speeds(channel.title(), channel.heightM(), channel.values()));
                any = true;
            } else if (channel.column() == Column.DIRECTION && !paired) {
                records.addDirections(Sensor.directions(channel.title(), channel.heightM(), channel.values()));
            } else if (!paired) {
                source.warn(
                        "'" + channel.title() + "' is left out, since the other component of its height is missing");
            }
        }
        if (!any) {
            throw new InputException(source.file(), "it has neither a wind speed nor both of its components");
        }
        return records;
    }

    /** By the standard name of the CF conventions, or else by the variable's own. Neutral winds and gusts are no wind at a hub. */
    private static Optional<Column> meaning(NetCdfVariable variable, List<NetCdfVariable> all) {
        if (Text.lower(variable.text("long_name")).matches("(?s).*(neutral|gust|max|friction|wave|current).*")) {
            return Optional.empty();
        }
        Predicate<NetCdfVariable> isComponent = other -> other.name().matches("(?i)[uv]");
        boolean components = isComponent.test(variable) && Lists.count(all, isComponent) == 2;
        String standard = variable.text("standard_name").replace("_to_", "_from_");
        return Stream.of(standard, variable.name() + (components ? " wind" : ""))
                .flatMap(title -> Header.of(title).stream())
                .map(Header::column)
                .filter(WIND::contains)
                .findFirst();
    }

    /** @param source present if the choice of the point is to be told */
    private List<Channel> channels(
            NetCdfVariable wind, List<NetCdfVariable> all, NetCdfVariable clock, Optional<ImportSource> source) {
        String time = clock.dims().get(0);
        Column column = meaning(wind, all).orElseThrow();
        Optional<NetCdfVariable> levels = all.stream()
                .filter(variable -> isHeight(variable)
                        && wind.dims().containsAll(variable.dims())
                        && !variable.dims().contains(time))
                .max(Comparator.comparing(variable -> variable.dims().size()));
        Optional<String> vertical = levels.filter(variable -> variable.dims().size() == 1)
                .map(variable -> variable.dims().get(0));
        double[] values = wind.valuesAs(column == Column.DIRECTION ? "direction" : "speed");
        double[] heightsM =
                vertical.isPresent() ? levels.get().valuesAs("height") : new double[] {heightM(wind, levels)};
        if (wind.size(time) != clock.size(time)
                || heightsM.length > MOST_HEIGHTS
                || heightsM.length != vertical.map(wind::size).orElse(1)) {
            throw NetCdf.damaged(wind.file());
        }
        List<String> across = dimsAcross(wind, time, vertical);

        ModelPoint point = ModelPoint.nearest(all, wind, across, wanted());
        source.ifPresent(told -> tell(point, told));
        double turnDeg = wind.text("standard_name").contains("_to_") ? 180 : 0;
        return Lists.generate(heightsM.length, level -> {
            Map<String, Integer> at = new HashMap<>(point.indices());
            vertical.ifPresent(dim -> at.put(dim, level));
            double[] series = new double[clock.size(time)];
            Arrays.fill(series, Double.NaN);
            for (int i = 0; i < series.length; i++) {
                at.put(time, i);
                for (int version = 0; version < wind.size(VERSION) && Double.isNaN(series[i]); version++) {
                    at.put(VERSION, version);
                    series[i] = values[wind.offset(at)] + turnDeg;
                }
            }
            OptionalDouble heightM = heightsM[level] > 0
                    ? OptionalDouble.of(Text.significant(heightsM[level], 6))
                    : OptionalDouble.empty();
            return new Channel(column, wind.name(), heightM, series);
        });
    }

    /** The dimensions of the model's grid. */
    private static List<String> dimsAcross(NetCdfVariable wind, String time, Optional<String> vertical) {
        List<String> others = Lists.filter(
                wind.dims(), dim -> !dim.equals(time) && !dim.equals(VERSION) && !vertical.equals(Optional.of(dim)));
        if (others.stream().anyMatch(dim -> dim.matches("(?i)(pressure_?)?lev(el)?|isobaric.*|plev"))) {
            throw new InputException(
                    wind.file(),
                    "'" + wind.name()
                            + "' is on levels of pressure or of the model, and not at heights above the ground; take ERA5's single levels, with u100 and v100");
        }
        return Lists.filter(others, dim -> wind.size(dim) > 1);
    }

    private static boolean isHeight(NetCdfVariable variable) {
        return variable.dims().size() <= 1
                && (variable.text("standard_name").equals("height")
                        || variable.name().matches("(?i)heights?(_?above_?ground)?\\d*")
                        || variable.name().matches("(?i)z|lev(el)?|altitude")
                                && variable.dims().size() == 1
                                && variable.text("units").equals("m"));
    }

    /** From its name, its description or the file's one height; NaN if none states it. */
    private static double heightM(NetCdfVariable wind, Optional<NetCdfVariable> scalar) {
        OptionalDouble inName = Header.of(wind.name()).map(Header::heightM).orElse(OptionalDouble.empty());
        Matcher described = HEIGHT_IN_NAME.matcher(wind.text("long_name"));
        return inName.orElseGet(() -> described.find()
                ? Integer.parseInt(described.group(1))
                : scalar.map(height -> height.valuesAs("height")[0]).orElse(Double.NaN));
    }

    private Optional<Position> wanted() {
        return Optional.ofNullable(settings.values().get(POINT)).map(text -> {
            double[] degrees = Stream.of(text.split(","))
                    .mapToDouble(part -> Text.parse(part).orElse(Double.NaN))
                    .toArray();
            if (degrees.length != 2 || !(Math.abs(degrees[0]) <= 360 && Math.abs(degrees[1]) <= 90)) {
                throw new InputException(POINT + " must be a longitude and a latitude in degrees, such as 10.25,50.5");
            }
            return new Position(degrees[0], degrees[1]);
        });
    }

    private void tell(ModelPoint point, ImportSource source) {
        point.degrees()
                .filter(degrees -> Double.isFinite(degrees.x() + degrees.y()))
                .ifPresent(degrees -> {
                    String place =
                            "longitude " + Text.rounded(degrees.x(), 6) + ", latitude " + Text.rounded(degrees.y(), 6);
                    source.fact(GRID_POINTS, point.among());
                    source.fact("longitude_latitude", List.of(degrees.x(), degrees.y()));
                    if (point.among() > 1) {
                        source.note("of its " + point.among() + " points, that at " + place + " is read");
                    }
                    wanted().map(point::distanceKm)
                            .filter(km -> km > NEAR_KM)
                            .ifPresent(km -> source.warn(
                                    "its wind is that of " + place + ", " + Text.fixed(km, 0) + " km from the site"));
                });
    }
}

package org.cierzo.io.internal.yaml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.math.Bearings;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.WindData;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.validation.WindChecks;
import org.cierzo.io.internal.Roses;
import org.cierzo.io.internal.grid.Lattice;
import org.cierzo.io.internal.grid.NodeRoses;
import org.cierzo.io.internal.wind.ClosedRoses;
import org.cierzo.io.internal.wind.Level;
import org.cierzo.io.internal.wind.MastRecords;
import org.cierzo.io.internal.wind.Sensor;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.ResourceGrid;
import org.cierzo.model.ResourceLayer;
import org.cierzo.model.ResourcePoint;
import org.cierzo.model.ResourcePoints;
import org.cierzo.model.WeibullRose;
import org.cierzo.model.Wind;

/** Makes a wind of the quantities of a windIO wind_resource. */
record WindIoResource(Path file, Map<String, Quantity> known, ImportSource source, Map<String, String> settings) {
    static final String DIRECTION = "wind_direction";
    static final String SPEED = "wind_speed";
    static final String TIME = "time";
    static final String HEIGHT = "height";
    static final String TURBINE = "wind_turbine";
    static final String OPERATING = "operating";
    static final String SECTOR_SHARE = "sector_probability";
    static final List<String> WEIBULL = List.of(SECTOR_SHARE, "weibull_a", "weibull_k");
    static final Set<String> NAMES = Set.of(
            DIRECTION,
            SPEED,
            TIME,
            HEIGHT,
            SECTOR_SHARE,
            "weibull_a",
            "weibull_k",
            "probability",
            "x",
            "y",
            "z0",
            "density",
            "turbulence_intensity",
            OPERATING);

    private static final double LATEST_S = 1e10;
    private static final int MOST_HEIGHTS = 1000;

    /** Gives a park the wind, and the settings what comes with it. */
    void addTo(Park park, OptionalDouble hubM) {
        known.forEach((name, quantity) -> quantity.dims().stream()
                .filter(dim -> known.containsKey(dim)
                        && known.get(dim).dims().equals(List.of(dim))
                        && known.get(dim).size(dim) != quantity.size(dim))
                .forEach(dim -> {
                    throw error("'" + name + "' has " + quantity.size(dim) + " values along '" + dim + "', which has "
                            + known.get(dim).size(dim));
                }));
        if (known.values().stream()
                .anyMatch(quantity ->
                        Set.copyOf(quantity.dims()).size() < quantity.dims().size())) {
            throw error("a table of values must name each of its dims once");
        }
        WindIoAir air = new WindIoAir(known, hubM, source, settings);
        air.uniform("density", Keys.DENSITY, 0.5, 2);
        if (!known.containsKey("weibull_a") || !hasRoughnessBySector()) {
            air.uniform("z0", Keys.ROUGHNESS, 1e-5, WindChecks.ROUGHEST_M);
        }
        Set<String> dims = known.containsKey("weibull_a") ? varying(WEIBULL) : Set.of();
        if (dims.contains(TURBINE) || dims.contains("x") || dims.contains("y")) {
            requireWholeCircle(sectors(Map.of()));
            air.uniform(WindIoAir.TURBULENCE, Keys.TURBULENCE, 0.01, 1);
            park.setWind(dims.contains(TURBINE) ? spots() : grid());
            return;
        }
        List<String> shares =
                known.containsKey(SECTOR_SHARE) ? List.of("probability", SECTOR_SHARE) : List.of("probability");
        List<Level> levels = known.containsKey("weibull_a")
                ? levels(WEIBULL, this::rose, DIRECTION)
                : known.containsKey("probability") ? levels(shares, this::table, DIRECTION, SPEED) : series();
        Parks.setSettings(park, settings);
        Level.setAll(park, air.withTurbulence(levels));
        settings.clear();
        settings.putAll(Parks.settings(park));
    }

    private boolean hasRoughnessBySector() {
        return known.containsKey("z0") && known.get("z0").dims().equals(List.of(DIRECTION));
    }

    private void requireWholeCircle(List<WindData.Sector> sectors) {
        double firstDeg = sectors.get(0).centreDeg();
        int count = sectors.size();
        List<Double> turnsDeg = Lists.map(sectors, sector -> sector.centreDeg() - firstDeg);
        Set<Double> slots = Set.copyOf(Lists.map(turnsDeg, deg -> Math.rint(Bearings.normal(deg) * count / 360)));
        if (slots.size() < count
                || !turnsDeg.stream().allMatch(deg -> Math.abs(Math.IEEEremainder(deg, 360.0 / count)) < 0.1)) {
            throw error("its " + sectors.size()
                    + " directions do not divide the circle evenly, so it does not give the year's wind");
        }
    }

    private WeibullRose rose(int level) {
        return rose(Map.of(HEIGHT, level));
    }

    private WeibullRose rose(Map<String, Integer> at) {
        List<WindData.Sector> sectors = sectors(at);
        requireWholeCircle(sectors);
        double factor = Roses.factor(Lists.sum(sectors, WindData.Sector::frequency), source);
        return Roses.of(sectors, factor);
    }

    /** Each once, clockwise from north. */
    private List<WindData.Sector> sectors(Map<String, Integer> at) {
        double[] centresDeg = need(DIRECTION).values();
        Map<String, Integer> indices = new HashMap<>(at);
        List<WindData.Sector> sectors = new ArrayList<>();
        for (int i = 0; i < centresDeg.length; i++) {
            indices.put(DIRECTION, i);
            double[] values = Lists.doubles(WEIBULL, name -> need(name).at(indices));
            double roughnessM = hasRoughnessBySector() ? need("z0").at(indices) : 0;
            OptionalDouble stated = roughnessM > 0 ? OptionalDouble.of(roughnessM) : OptionalDouble.empty();
            sectors.add(new WindData.Sector(centresDeg[i], values[0], values[1], values[2], stated));
        }
        return ClosedRoses.opened(sectors, source).stream()
                .map(s -> new WindData.Sector(
                        Bearings.normal(s.centreDeg()), s.frequency(), s.scaleMs(), s.shape(), s.roughnessM()))
                .sorted(Comparator.comparingDouble(WindData.Sector::centreDeg))
                .toList();
    }

    private Wind spots() {
        requireOnly(WEIBULL, DIRECTION, TURBINE);
        int count = need("weibull_a").size(TURBINE);
        double[] heightsM = heightsM();
        ResourcePoints points = ParkFactory.eINSTANCE.createResourcePoints();
        if (Stream.concat(
                        Stream.of("x", "y"),
                        WEIBULL.stream().filter(name -> need(name).dims().contains(TURBINE)))
                .anyMatch(name -> need(name).values().length % count != 0
                        || WEIBULL.contains(name) && need(name).size(TURBINE) != count)) {
            throw error("a wind for each turbine needs as many x, y and roses as there are turbines");
        }
        for (int i = 0; i < count; i++) {
            ResourcePoint point = Parks.place(
                    ParkFactory.eINSTANCE.createResourcePoint(),
                    new Position(need("x").values()[i], need("y").values()[i]));
            point.setHeightM(heightsM[Math.min(i, heightsM.length - 1)]);
            point.setRose(rose(Map.of(TURBINE, i)));
            points.getPoints().add(point);
        }
        return points;
    }

    private Wind grid() {
        requireOnly(WEIBULL, DIRECTION, HEIGHT, "x", "y");
        double[] xs = need("x").values();
        double[] ys = need("y").values();
        double[] heightsM = heightsM();
        int bands = 3 * sectors(Map.of()).size();
        if (sectors(Map.of()).get(0).centreDeg() != 0) {
            throw error("the first sector of a grid must be centred on north");
        }
        Position southWest = new Position(Math.min(xs[0], xs[xs.length - 1]), Math.min(ys[0], ys[ys.length - 1]));
        Lattice lattice =
                Lattice.checked(file, southWest, step(xs), step(ys), xs.length, ys.length, bands * heightsM.length);
        ResourceGrid resource = ParkFactory.eINSTANCE.createResourceGrid();
        NodeRoses roses = new NodeRoses();
        for (int level = 0; level < heightsM.length; level++) {
            float[] values = lattice.blank(bands);
            for (int i = 0; i < lattice.nodes(); i++) {
                int node = lattice.node(new Position(xs[i % xs.length], ys[i / xs.length]));
                if (node < 0) {
                    throw error("its x and y must be evenly spaced");
                }
                double[] rose = sectors(Map.of("x", i % xs.length, "y", i / xs.length, HEIGHT, level)).stream()
                        .flatMapToDouble(
                                sector -> DoubleStream.of(sector.frequency(), sector.scaleMs(), sector.shape()))
                        .toArray();
                for (int band = 0; band < bands; band++) {
                    values[node * bands + band] = (float) rose[band];
                }
                roses.settle(values, node * bands, bands, this::error);
            }
            ResourceLayer layer = lattice.fill(ParkFactory.eINSTANCE.createResourceLayer(), values);
            layer.setHeightM(heightsM[level]);
            resource.getLayers().add(layer);
        }
        roses.report(source);
        return resource;
    }

    private static double step(double[] places) {
        return Math.abs(places[places.length - 1] - places[0]) / (places.length - 1);
    }

    private double[] heightsM() {
        return known.containsKey(HEIGHT) || !settings.containsKey(Keys.WIND_HEIGHT)
                ? need(HEIGHT).values()
                : new double[] {Double.parseDouble(settings.remove(Keys.WIND_HEIGHT))};
    }

    /** With sector_probability the probabilities are those within each direction, and without it those of the year. */
    private Wind table(int level) {

        List<Double> speedsMs = DoubleStream.of(need(SPEED).values()).boxed().toList();
        double[] directionsDeg = need(DIRECTION).values();
        if (need("probability").size(SPEED) != speedsMs.size()
                || need("probability").size(DIRECTION) != directionsDeg.length) {
            throw error("'probability' needs a value for each direction and speed");
        }
        List<WindData.Row> rows = new ArrayList<>();
        for (int i = 0; i < directionsDeg.length; i++) {
            int direction = i;
            double[] shares = IntStream.range(0, speedsMs.size())
                    .mapToDouble(
                            speed -> need("probability").at(Map.of(DIRECTION, direction, SPEED, speed, HEIGHT, level)))
                    .toArray();
            double sum = DoubleStream.of(shares).sum();
            boolean within = known.containsKey(SECTOR_SHARE);
            double frequency = within ? need(SECTOR_SHARE).at(Map.of(DIRECTION, i, HEIGHT, level)) : sum;
            double whole = within && Math.abs(sum - 1) < 0.05 || sum == 0 ? 1 : sum;
            rows.add(new WindData.Row(
                    directionsDeg[i], frequency, Lists.generate(shares.length, k -> shares[k] / whole)));
        }
        WindData.Row first = rows.get(0);
        WindData.Row last = rows.get(rows.size() - 1);
        double total = Lists.sum(rows, WindData.Row::frequency);
        if (last.directionDeg() - first.directionDeg() == 360
                && ClosedRoses.repeats(total, last.frequency(), first.frequency() == last.frequency(), source)) {
            rows.remove(rows.size() - 1);
        }
        double factor = Roses.factor(Lists.sum(rows, WindData.Row::frequency), source);
        rows.replaceAll(row -> new WindData.Row(
                Bearings.normal(row.directionDeg()), factor * row.frequency(), row.speedFrequencies()));
        return Parks.table(new WindData.Table(speedsMs, rows));
    }

    private List<Level> series() {
        double[] times = need(TIME).values();
        requireOnly(List.of(SPEED, DIRECTION), TIME, HEIGHT);
        boolean counted = DoubleStream.of(times).allMatch(time -> time >= 0 && time <= times.length);
        if (counted) {
            source.note("its times are no dates, so its records are read as one hour after another");
        }
        if (!DoubleStream.of(times).allMatch(time -> Math.abs(time) < LATEST_S)) {
            throw error("one of its times is missing, or beyond any calendar");
        }
        long[] seconds = new long[times.length];
        Arrays.setAll(seconds, i -> counted ? 3600L * i : (long) times[i]);
        MastRecords records = new MastRecords(source, file, seconds);
        for (String name : List.of(SPEED, DIRECTION)) {
            List<OptionalDouble> heightsM = heightsOf(List.of(name));
            for (int i = 0; i < heightsM.size(); i++) {
                int level = i;
                double[] values = IntStream.range(0, times.length)
                        .mapToDouble(time -> need(name).at(Map.of(TIME, time, HEIGHT, level)))
                        .toArray();
                if (name.equals(SPEED)) {
                    records.addSpeeds(Sensor.speeds(name, heightsM.get(i), values));
                } else {
                    records.addDirections(Sensor.directions(name, heightsM.get(i), values));
                }
            }
        }
        return records.levels();
    }

    /** For a wind that is the same over the site. */
    private List<Level> levels(List<String> names, IntFunction<Wind> atLevel, String... along) {
        requireOnly(names, Stream.concat(Stream.of(along), Stream.of(HEIGHT)).toArray(String[]::new));
        List<OptionalDouble> heightsM = heightsOf(names);
        return Lists.generate(
                heightsM.size(), level -> new Level(heightsM.get(level), atLevel.apply(level), OptionalDouble.empty()));
    }

    /** One that is empty, if the quantities have no height of their own. */
    private List<OptionalDouble> heightsOf(List<String> names) {
        if (!varying(names).contains(HEIGHT)
                && (!known.containsKey(HEIGHT) || need(HEIGHT).values().length > 1)) {
            return List.of(OptionalDouble.empty());
        }
        double[] heightsM = need(HEIGHT).values();
        if (heightsM.length > MOST_HEIGHTS || !DoubleStream.of(heightsM).allMatch(heightM -> heightM > 0)) {
            throw error("its heights must be above 0 m, and at most " + MOST_HEIGHTS);
        }
        return DoubleStream.of(heightsM).mapToObj(OptionalDouble::of).toList();
    }

    private Set<String> varying(List<String> names) {
        return names.stream()
                .map(this::need)
                .flatMap(quantity -> quantity.dims().stream().filter(dim -> quantity.size(dim) > 1))
                .collect(Collectors.toSet());
    }

    /** Also checks that each has one value, or one for each along those dimensions. */
    private void requireOnly(List<String> names, String... allowed) {
        varying(names).stream().filter(dim -> !List.of(allowed).contains(dim)).forEach(dim -> {
            throw error(
                    "its " + names.get(0) + " varies with '" + dim + "', which Cierzo does not model for such a wind");
        });
        for (String dim : allowed) {
            if (!dim.equals(TURBINE)
                    && names.stream()
                            .map(this::need)
                            .anyMatch(each -> each.dims().contains(dim)
                                    && each.size(dim) != need(dim).values().length)) {
                throw error("its values do not match the length of '" + dim + "'");
            }
        }
    }

    private Quantity need(String name) {
        return Optional.ofNullable(known.get(name))
                .filter(found -> found.values().length > 0)
                .orElseThrow(() -> error("the wind resource lacks '" + name + "'"));
    }

    private InputException error(String cause) {
        return new InputException(file, cause);
    }
}

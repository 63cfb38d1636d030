package org.cierzo.io.internal.yaml;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.geometry.Bearings;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.WindData;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.support.Parks;
import org.cierzo.core.support.Text;
import org.cierzo.core.validation.WindChecks;
import org.cierzo.io.YamlNode;
import org.cierzo.io.internal.Roses;
import org.cierzo.io.internal.grid.Lattice;
import org.cierzo.io.internal.grid.NodeRoses;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.ResourceGrid;
import org.cierzo.model.ResourceLayer;
import org.cierzo.model.ResourcePoint;
import org.cierzo.model.ResourcePoints;
import org.cierzo.model.TimeSeries;
import org.cierzo.model.WeibullRose;
import org.cierzo.model.Wind;

/** Makes a wind of the quantities of a windIO wind_resource. */
record WindIoResource(Path file, Map<String, Quantity> known, ImportSource source, Map<String, String> settings) {
    static final String DIRECTION = "wind_direction";
    static final String SPEED = "wind_speed";
    static final String TIME = "time";
    static final String HEIGHT = "height";
    static final String TURBINE = "wind_turbine";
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
            "turbulence_intensity");

    private static final double LATEST_S = 1e10;

    static Map<String, Quantity> quantities(YamlNode resource) {
        Map<String, Quantity> known = new HashMap<>();
        boolean series = resource.find(TIME).isPresent();
        resource.entries().forEach((name, node) -> {
            if (name.equals(TIME)) {
                YamlNode times = node.find("data").orElse(node);
                double[] seconds = (times.isList() ? times.items() : List.of(times))
                        .stream()
                                .mapToDouble(
                                        time -> IsoTimes.seconds(time.text()).orElseGet(time::number))
                                .toArray();
                known.put(TIME, new Quantity(List.of(TIME), List.of(seconds.length), seconds));
            } else if (NAMES.contains(name)) {
                Quantity read =
                        Quantity.of(node, series && !Set.of(HEIGHT, "x", "y").contains(name) ? TIME : name);
                // One of windIO's own examples gives the lengths of a series' dimensions for their names.
                boolean unnamed = series
                        && read.dims().size() <= 2
                        && read.dims().stream().allMatch(dim -> dim.matches("\\d+"));
                known.put(
                        name,
                        unnamed
                                ? new Quantity(
                                        List.of(TIME, HEIGHT)
                                                .subList(0, read.dims().size()),
                                        read.shape(),
                                        read.values())
                                : read);
            }
        });
        return known;
    }

    Wind wind() {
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
        uniform("turbulence_intensity", Keys.TURBULENCE, 0.01, 1);
        uniform("density", Keys.DENSITY, 0.5, 2);
        if (known.containsKey("weibull_a")) {
            return weibull();
        }
        uniform("z0", Keys.ROUGHNESS, 1e-5, WindChecks.ROUGHEST_M);
        return known.containsKey("probability") ? table() : series();
    }

    private void uniform(String name, String key, double least, double greatest) {
        if (known.containsKey(name)) {
            double mean = known.get(name).mean();
            boolean usable = mean >= least && mean <= greatest;
            if (usable) {
                settings.put(key, Text.plain(mean));
            }
            if (!usable || known.get(name).values().length > 1) {
                source.note(
                        usable
                                ? "the mean of its " + name + " holds for all winds"
                                : "its " + name + " is left out, since it is not from " + Text.plain(least) + " to "
                                        + Text.plain(greatest));
            }
        }
    }

    private Wind weibull() {
        double[] centresDeg = need(DIRECTION).values();
        int sectors = centresDeg.length;
        if (IntStream.range(0, sectors)
                .anyMatch(i -> !(Math.abs(Math.IEEEremainder(centresDeg[i] - centresDeg[0] - 360.0 * i / sectors, 360))
                        < 0.1))) {
            throw error("its " + sectors
                    + " directions do not divide the circle evenly, so it does not give the year's wind");
        }
        Set<String> dims = varying(WEIBULL);
        if (dims.contains(TURBINE)) {
            return spots();
        }
        if (dims.contains("x") || dims.contains("y")) {
            return grid();
        }
        Map<String, Integer> at = Map.of(HEIGHT, level(WEIBULL, DIRECTION));
        WeibullRose rose = Roses.of(rose(at), centresDeg[0], source);
        if (known.containsKey("z0") && known.get("z0").dims().equals(List.of(DIRECTION))) {
            for (int i = 0; i < sectors; i++) {
                double centreDeg = centresDeg[i];
                double lengthM = known.get("z0").values()[i];
                rose.getSectors().stream()
                        .filter(sector -> lengthM > 0
                                && Math.abs(Math.IEEEremainder(sector.getCentreDeg() - centreDeg, 360)) < 0.2)
                        .forEach(sector -> sector.setRoughnessM(lengthM));
            }
        } else {
            uniform("z0", Keys.ROUGHNESS, 1e-5, WindChecks.ROUGHEST_M);
        }
        return rose;
    }

    /** The frequency, A and k of each sector in turn. */
    private double[] rose(Map<String, Integer> at) {
        Map<String, Integer> indices = new HashMap<>(at);
        double[] values = new double[3 * need(DIRECTION).values().length];
        for (int i = 0; i < values.length; i++) {
            indices.put(DIRECTION, i / 3);
            values[i] = need(WEIBULL.get(i % 3)).at(indices);
        }
        return values;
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
            point.setRose(Roses.of(rose(Map.of(TURBINE, i)), need(DIRECTION).values()[0], source));
            points.getPoints().add(point);
        }
        return points;
    }

    private Wind grid() {
        requireOnly(WEIBULL, DIRECTION, HEIGHT, "x", "y");
        double[] xs = need("x").values();
        double[] ys = need("y").values();
        double[] heightsM = heightsM();
        int bands = 3 * need(DIRECTION).values().length;
        if (need(DIRECTION).values()[0] % 360 != 0) {
            throw error("the first sector of a grid must be centred on north");
        }
        Lattice lattice = Lattice.checked(
                file,
                new Position(Math.min(xs[0], xs[xs.length - 1]), Math.min(ys[0], ys[ys.length - 1])),
                step(xs),
                step(ys),
                xs.length,
                ys.length,
                bands * heightsM.length);
        ResourceGrid resource = ParkFactory.eINSTANCE.createResourceGrid();
        NodeRoses roses = new NodeRoses();
        for (int level = 0; level < heightsM.length; level++) {
            float[] values = lattice.blank(bands);
            for (int i = 0; i < lattice.nodes(); i++) {
                int node = lattice.node(new Position(xs[i % xs.length], ys[i / xs.length]));
                if (node < 0) {
                    throw error("its x and y must be evenly spaced");
                }
                double[] rose = rose(Map.of("x", i % xs.length, "y", i / xs.length, HEIGHT, level));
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
    private Wind table() {
        List<String> names =
                known.containsKey(SECTOR_SHARE) ? List.of("probability", SECTOR_SHARE) : List.of("probability");
        int level = level(names, DIRECTION, SPEED);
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
            boolean within = names.size() == 2;
            rows.add(new WindData.Row(
                    directionsDeg[i],
                    within ? need(SECTOR_SHARE).at(Map.of(DIRECTION, i, HEIGHT, level)) : sum,
                    DoubleStream.of(shares)
                            .map(share -> within && Math.abs(sum - 1) < 0.05 || sum == 0 ? share : share / sum)
                            .boxed()
                            .toList()));
        }
        double factor =
                Roses.factor(rows.stream().mapToDouble(WindData.Row::frequency).sum(), source);
        return Parks.table(new WindData.Table(
                speedsMs,
                rows.stream()
                        .map(row ->
                                new WindData.Row(row.directionDeg(), factor * row.frequency(), row.speedFrequencies()))
                        .toList()));
    }

    private Wind series() {
        double[] times = need(TIME).values();
        int level = level(List.of(SPEED, DIRECTION), TIME);
        boolean counted = DoubleStream.of(times).allMatch(time -> time >= 0 && time <= times.length);
        if (counted) {
            source.note("its times are no dates, so its records are read as one hour after another");
        }
        float[] records = new float[WindData.Series.VALUES_PER_RECORD * times.length];
        for (int i = 0; i < times.length; i++) {
            if (!counted && !(Math.abs(times[i]) < LATEST_S && (i == 0 || times[i] > times[i - 1]))) {
                throw error("its times must rise, and record " + (i + 1) + " does not");
            }
            Map<String, Integer> at = Map.of(TIME, i, HEIGHT, level);
            records[3 * i] = i == 0 ? 0 : counted ? 3600 : (float) (times[i] - times[i - 1]);
            records[3 * i + 1] = (float) need(SPEED).at(at);
            records[3 * i + 2] = (float) Bearings.normal(need(DIRECTION).at(at));
        }
        TimeSeries series = ParkFactory.eINSTANCE.createTimeSeries();
        series.setStart(LocalDateTime.ofEpochSecond(counted ? 0 : (long) times[0], 0, ZoneOffset.UTC)
                .toString());
        series.setRecords(Parks.numbers(records));
        return series;
    }

    /** For a wind that is the same over the site: the index of its highest level, whose height goes into the settings. */
    private int level(List<String> names, String... along) {
        requireOnly(names, Stream.concat(Stream.of(along), Stream.of(HEIGHT)).toArray(String[]::new));
        if (!varying(names).contains(HEIGHT)
                && (!known.containsKey(HEIGHT) || need(HEIGHT).values().length > 1)) {
            return 0;
        }
        double[] heightsM = need(HEIGHT).values();
        int highest = IntStream.range(0, heightsM.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> heightsM[i]))
                .orElseThrow();
        if (!(heightsM[highest] >= 1)) {
            throw error("its height must be at least 1 m");
        }
        settings.put(Keys.WIND_HEIGHT, Text.plain(heightsM[highest]));
        if (heightsM.length > 1) {
            source.note("of its " + heightsM.length + " heights, the highest is read");
        }
        return highest;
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

package org.cierzo.io.internal.yaml;

import static org.cierzo.io.internal.yaml.WindIoResource.DIRECTION;
import static org.cierzo.io.internal.yaml.WindIoResource.HEIGHT;
import static org.cierzo.io.internal.yaml.WindIoResource.SECTOR_SHARE;
import static org.cierzo.io.internal.yaml.WindIoResource.SPEED;
import static org.cierzo.io.internal.yaml.WindIoResource.TIME;
import static org.cierzo.io.internal.yaml.WindIoResource.TURBINE;
import static org.cierzo.io.internal.yaml.WindIoResource.WEIBULL;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.math.Bearings;
import org.cierzo.core.park.GridData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.WindData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.terrain.Grids;
import org.cierzo.core.terrain.Resources;
import org.cierzo.core.terrain.WindLevels;
import org.cierzo.core.text.Text;
import org.cierzo.io.internal.SeriesTimes;

/** A park's wind as a windIO wind_resource. */
final class WindIoWinds {
    private WindIoWinds() {}

    private static Map<String, Object> of(WindData wind) {
        Map<String, Object> resource = new LinkedHashMap<>();
        if (wind instanceof WindData.Rose rose) {
            List<WindData.Sector> sectors = sorted(rose);
            putWeibull(resource, sectors, part -> Lists.map(sectors, sector -> value(sector, part)), DIRECTION);
            if (sectors.stream().anyMatch(sector -> sector.roughnessM().isPresent())) {
                resource.put(
                        "z0",
                        data(Lists.map(sectors, sector -> sector.roughnessM().orElse(Double.NaN)), DIRECTION));
            }
        } else if (wind instanceof WindData.Table table) {
            resource.put(DIRECTION, Lists.map(table.rows(), WindData.Row::directionDeg));
            resource.put(SPEED, table.speedsMs());
            resource.put(SECTOR_SHARE, data(Lists.map(table.rows(), WindData.Row::frequency), DIRECTION));
            resource.put(
                    "probability", data(Lists.map(table.rows(), WindData.Row::speedFrequencies), DIRECTION, SPEED));
        } else if (wind instanceof WindData.Series series) {
            resource.put(TIME, SeriesTimes.of(series));
            resource.put(SPEED, data(Lists.generate(series.size(), i -> (float) series.speedMs(i)), TIME));
            resource.put(DIRECTION, data(Lists.generate(series.size(), i -> (float) series.directionDeg(i)), TIME));
        } else if (wind instanceof WindData.Profile profile) {
            putProfile(resource, profile);
        } else if (wind instanceof WindData.Spots points) {
            putSpots(resource, points.spots());
        } else {
            putGrid(resource, ((WindData.Resource) wind).layers());
        }
        return resource;
    }

    static Map<String, Object> of(ParkSnapshot park) {
        Map<String, Object> resource = of(park.wind().orElseThrow());
        Function<String, Optional<Double>> setting =
                key -> Text.parse(park.settings().getOrDefault(key, "")).stream()
                        .boxed()
                        .findFirst();
        setting.apply(Keys.TURBULENCE).ifPresent(share -> resource.put("turbulence_intensity", data(share)));
        setting.apply(Keys.DENSITY).ifPresent(densityKgM3 -> resource.put("density", data(densityKgM3)));
        setting.apply(Keys.ROUGHNESS).ifPresent(lengthM -> resource.putIfAbsent("z0", data(lengthM)));
        setting.apply(Keys.WIND_HEIGHT).ifPresent(heightM -> {
            resource.put("reference_height", heightM);
            if ("power".equals(park.settings().get(Keys.SHEAR))) {
                double usual = Catalog.installed().parkSettings(Map.of()).number(Keys.SHEAR_EXPONENT);
                double exponent = setting.apply(Keys.SHEAR_EXPONENT).orElse(usual);
                resource.put("shear", YamlMap.of("alpha", exponent).with("h_ref", heightM));
            }
        });
        return resource;
    }

    /** The levels' data, stacked along a first dimension. */
    private static void putProfile(Map<String, Object> resource, WindData.Profile profile) {
        List<Map<String, Object>> levels = Lists.map(profile.levels(), level -> of(level.wind()));
        levels.get(0).forEach((key, first) -> {
            if (key.equals("z0") || !(first instanceof Map<?, ?> data)) {
                if (key.equals(SPEED) && !levels.stream().allMatch(level -> first.equals(level.get(key)))) {
                    throw new InputException("windIO needs the same speeds at each height of a frequency table");
                }
                resource.put(key, first);
            } else {
                List<?> values = Lists.map(levels, level -> ((Map<?, ?>) level.getOrDefault(key, first)).get("data"));
                List<Object> dims = Lists.concat(List.of(HEIGHT), (List<?>) data.get("dims"));
                resource.put(key, YamlMap.of("data", values).with("dims", dims));
            }
        });
        resource.put(HEIGHT, Lists.map(profile.levels(), WindData.Level::heightM));
        if (WindLevels.turbulence(profile, 1).isPresent()) {
            List<Double> shares = Lists.map(
                    profile.levels(),
                    level -> WindLevels.turbulence(profile, level.heightM()).orElseThrow());
            resource.put(WindIoAir.TURBULENCE, data(shares, HEIGHT));
        }
    }

    private static void putSpots(Map<String, Object> resource, List<WindData.Spot> spots) {
        IntFunction<List<?>> values =
                part -> Lists.map(spots, spot -> Lists.map(sorted(spot.rose()), sector -> value(sector, part)));
        putWeibull(resource, sorted(spots.get(0).rose()), values, TURBINE, DIRECTION);
        resource.put(TURBINE, Lists.generate(spots.size(), i -> i));
        resource.put(
                "x",
                data(Lists.generate(spots.size(), i -> spots.get(i).position().x()), TURBINE));
        resource.put(
                "y",
                data(Lists.generate(spots.size(), i -> spots.get(i).position().y()), TURBINE));
        resource.put(HEIGHT, data(Lists.generate(spots.size(), i -> spots.get(i).heightM()), TURBINE));
    }

    private static void putGrid(Map<String, Object> resource, List<WindData.Layer> layers) {
        GridData grid = layers.get(0).grid();
        if (layers.stream()
                .anyMatch(layer -> !Grids.box(layer.grid()).equals(Grids.box(grid))
                        || layer.grid().values().limit() != grid.values().limit())) {
            throw new InputException("windIO needs the same grid at each height of the wind");
        }
        int sectors = grid.bands() / Resources.VALUES_PER_SECTOR;
        IntFunction<List<?>> values = part -> Lists.generate(
                grid.columns(),
                column -> Lists.generate(
                        grid.rows(),
                        row -> Lists.map(
                                layers,
                                layer -> Lists.generate(sectors, sector ->
                                        (float) layer.grid().value(column, row, 3 * sector + part)))));
        List<WindData.Sector> centres = Lists.generate(sectors, i -> new WindData.Sector(360.0 * i / sectors, 0, 0, 0));
        putWeibull(resource, centres, values, "x", "y", HEIGHT, DIRECTION);
        resource.put(
                "x",
                Lists.generate(grid.columns(), column -> grid.node(column, 0).x()));
        resource.put("y", Lists.generate(grid.rows(), row -> grid.node(0, row).y()));
        resource.put(HEIGHT, Lists.map(layers, WindData.Layer::heightM));
    }

    private static void putWeibull(
            Map<String, Object> resource, List<WindData.Sector> sectors, IntFunction<List<?>> values, String... dims) {
        resource.put(DIRECTION, Lists.map(sectors, WindData.Sector::centreDeg));
        for (int part = 0; part < WEIBULL.size(); part++) {
            resource.put(WEIBULL.get(part), data(values.apply(part), dims));
        }
    }

    private static List<WindData.Sector> sorted(WindData.Rose rose) {
        return Lists.sorted(rose.sectors(), Comparator.comparingDouble(sector -> Bearings.normal(sector.centreDeg())));
    }

    private static double value(WindData.Sector sector, int part) {
        return part == 0 ? sector.frequency() : part == 1 ? sector.scaleMs() : sector.shape();
    }

    private static Map<String, Object> data(Object values, String... dims) {
        return YamlMap.of("data", values).with("dims", List.of(dims));
    }
}

package org.cierzo.io.internal.yaml;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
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
            putWeibull(
                    resource,
                    sectors,
                    part -> sectors.stream().map(sector -> value(sector, part)).toList(),
                    WindIoResource.DIRECTION);
            if (sectors.stream().anyMatch(sector -> sector.roughnessM().isPresent())) {
                resource.put(
                        "z0",
                        data(
                                sectors.stream()
                                        .map(sector -> sector.roughnessM().orElse(Double.NaN))
                                        .toList(),
                                WindIoResource.DIRECTION));
            }
        } else if (wind instanceof WindData.Table table) {
            resource.put(
                    WindIoResource.DIRECTION,
                    table.rows().stream().map(WindData.Row::directionDeg).toList());
            resource.put(WindIoResource.SPEED, table.speedsMs());
            resource.put(
                    WindIoResource.SECTOR_SHARE,
                    data(table.rows().stream().map(WindData.Row::frequency).toList(), WindIoResource.DIRECTION));
            resource.put(
                    "probability",
                    data(
                            table.rows().stream()
                                    .map(WindData.Row::speedFrequencies)
                                    .toList(),
                            WindIoResource.DIRECTION,
                            WindIoResource.SPEED));
        } else if (wind instanceof WindData.Series series) {
            resource.put(WindIoResource.TIME, SeriesTimes.of(series));
            resource.put(
                    WindIoResource.SPEED,
                    data(list(series.size(), i -> (float) series.speedMs(i)), WindIoResource.TIME));
            resource.put(
                    WindIoResource.DIRECTION,
                    data(list(series.size(), i -> (float) series.directionDeg(i)), WindIoResource.TIME));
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
            setting.apply(Keys.SHEAR_EXPONENT)
                    .or(() -> Optional.of(
                            Catalog.installed().parkSettings(Map.of()).number(Keys.SHEAR_EXPONENT)))
                    .filter(any -> "power".equals(park.settings().get(Keys.SHEAR)))
                    .ifPresent(exponent -> resource.put("shear", YamlText.map("alpha", exponent, "h_ref", heightM)));
        });
        return resource;
    }

    /** The levels' data, stacked along a first dimension. */
    private static void putProfile(Map<String, Object> resource, WindData.Profile profile) {
        List<Map<String, Object>> levels =
                profile.levels().stream().map(level -> of(level.wind())).toList();
        levels.get(0).forEach((key, first) -> {
            if (key.equals("z0") || !(first instanceof Map<?, ?> data)) {
                if (key.equals(WindIoResource.SPEED)
                        && !levels.stream().allMatch(level -> first.equals(level.get(key)))) {
                    throw new InputException("windIO needs the same speeds at each height of a frequency table");
                }
                resource.put(key, first);
            } else {
                resource.put(
                        key,
                        YamlText.map(
                                "data",
                                levels.stream()
                                        .map(level -> ((Map<?, ?>) level.getOrDefault(key, first)).get("data"))
                                        .toList(),
                                "dims",
                                Stream.concat(Stream.of(WindIoResource.HEIGHT), ((List<?>) data.get("dims")).stream())
                                        .toList()));
            }
        });
        resource.put(
                WindIoResource.HEIGHT,
                profile.levels().stream().map(WindData.Level::heightM).toList());
        if (WindLevels.turbulence(profile, 1).isPresent()) {
            resource.put(
                    WindIoAir.TURBULENCE,
                    data(
                            profile.levels().stream()
                                    .map(level -> WindLevels.turbulence(profile, level.heightM())
                                            .orElseThrow())
                                    .toList(),
                            WindIoResource.HEIGHT));
        }
    }

    private static void putSpots(Map<String, Object> resource, List<WindData.Spot> spots) {
        putWeibull(
                resource,
                sorted(spots.get(0).rose()),
                part -> spots.stream()
                        .map(spot -> sorted(spot.rose()).stream()
                                .map(sector -> value(sector, part))
                                .toList())
                        .toList(),
                WindIoResource.TURBINE,
                WindIoResource.DIRECTION);
        resource.put(WindIoResource.TURBINE, list(spots.size(), i -> i));
        resource.put("x", data(list(spots.size(), i -> spots.get(i).position().x()), WindIoResource.TURBINE));
        resource.put("y", data(list(spots.size(), i -> spots.get(i).position().y()), WindIoResource.TURBINE));
        resource.put(
                WindIoResource.HEIGHT, data(list(spots.size(), i -> spots.get(i).heightM()), WindIoResource.TURBINE));
    }

    private static void putGrid(Map<String, Object> resource, List<WindData.Layer> layers) {
        GridData grid = layers.get(0).grid();
        if (layers.stream()
                .anyMatch(layer -> !Grids.box(layer.grid()).equals(Grids.box(grid))
                        || layer.grid().values().limit() != grid.values().limit())) {
            throw new InputException("windIO needs the same grid at each height of the wind");
        }
        int sectors = grid.bands() / Resources.VALUES_PER_SECTOR;
        putWeibull(
                resource,
                list(sectors, i -> new WindData.Sector(360.0 * i / sectors, 0, 0, 0)),
                part -> list(
                        grid.columns(),
                        column -> list(
                                grid.rows(),
                                row -> list(
                                        layers.size(),
                                        level -> list(sectors, sector -> (float)
                                                layers.get(level).grid().value(column, row, 3 * sector + part))))),
                "x",
                "y",
                WindIoResource.HEIGHT,
                WindIoResource.DIRECTION);
        resource.put("x", list(grid.columns(), column -> grid.node(column, 0).x()));
        resource.put("y", list(grid.rows(), row -> grid.node(0, row).y()));
        resource.put(
                WindIoResource.HEIGHT,
                layers.stream().map(WindData.Layer::heightM).toList());
    }

    private static void putWeibull(
            Map<String, Object> resource, List<WindData.Sector> sectors, IntFunction<List<?>> values, String... dims) {
        resource.put(
                WindIoResource.DIRECTION,
                sectors.stream().map(WindData.Sector::centreDeg).toList());
        for (int part = 0; part < WindIoResource.WEIBULL.size(); part++) {
            resource.put(WindIoResource.WEIBULL.get(part), data(values.apply(part), dims));
        }
    }

    private static List<WindData.Sector> sorted(WindData.Rose rose) {
        return rose.sectors().stream()
                .sorted(Comparator.comparingDouble(sector -> Bearings.normal(sector.centreDeg())))
                .toList();
    }

    private static double value(WindData.Sector sector, int part) {
        return part == 0 ? sector.frequency() : part == 1 ? sector.scaleMs() : sector.shape();
    }

    private static Map<String, Object> data(Object values, String... dims) {
        return YamlText.map("data", values, "dims", List.of(dims));
    }

    private static <T> List<T> list(int size, IntFunction<T> item) {
        return IntStream.range(0, size).mapToObj(item).toList();
    }
}

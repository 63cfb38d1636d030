package org.cierzo.io.internal.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.imports.Role;
import org.cierzo.core.park.AreaData;
import org.cierzo.core.park.CurveData;
import org.cierzo.core.park.ForbiddenZoneData;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.ShapeData;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.park.TurbineTypeData;
import org.cierzo.core.park.WindData;
import org.cierzo.core.snapshots.Curtailments;
import org.cierzo.core.terrain.WindLevels;
import org.cierzo.core.text.Text;
import org.cierzo.io.internal.Curves;
import org.cierzo.io.internal.Rings;
import org.cierzo.io.internal.SeriesTimes;
import org.cierzo.io.internal.turbines.Aerodynamics;

/** The parts of a park as tables that import again. The first row of each has the titles. */
record ParkTables(ParkSnapshot park, Consumer<String> notes) {
    /** Empty if the park has nothing in that role. A type is the first that is in use. */
    List<List<?>> of(Role role) {
        InfrastructureData built = park.infrastructure();
        return switch (role) {
            case TURBINES -> layout();
            case TURBINE_TYPE ->
                Stream.concat(park.typesInUse().stream(), park.turbineTypes().stream())
                        .findFirst()
                        .map(this::of)
                        .orElse(List.of());
            case WIND -> park.wind().map(this::wind).orElse(List.of());
            case BOUNDARY -> areas(park.site().parcels(), area -> List.of(), "");
            case FORBIDDEN -> forbidden(park.site().forbiddenZones());
            case SUBSTATIONS ->
                table("substation x_m y_m locked", built.substations().stream().map(each -> {
                    Position place = each.position();
                    return List.of(each.name(), place.x(), place.y(), each.locked());
                }));
            case HV_LINE ->
                table(
                        "part x_m y_m capacity_kw",
                        built.hvLines().stream().flatMap(each -> rows(each.line(), cell(each.capacityKw()))));
            case ROAD ->
                table(
                        "part x_m y_m haulage",
                        built.roads().stream().flatMap(each -> rows(each.line(), each.haulage())));
            default -> List.of();
        };
    }

    /** A hub height that follows the type is left empty, since a number would pin it. */
    private List<List<?>> layout() {
        String typeHeights = park.typesInUse().stream()
                .filter(type ->
                        park.turbines().stream().anyMatch(turbine -> turbine.hubFollowsType() && turbine.hasType(type)))
                .map(type -> Text.plain(type.hubHeightM()) + " m for '" + type.name() + "'")
                .collect(Collectors.joining(", "));
        if (!typeHeights.isEmpty()) {
            notes.accept("An empty hub height follows the type: " + typeHeights);
        }
        Function<TurbineData, List<?>> row = turbine -> List.of(
                turbine.name(),
                turbine.position().x(),
                turbine.position().y(),
                turbine.hubFollowsType() ? "" : turbine.hubHeightM(),
                turbine.locked(),
                turbine.neighbour(),
                turbine.type().map(TurbineTypeData::name).orElse(""),
                Curtailments.text(turbine.curtailments()));
        String titles = "turbine x_m y_m hub_height_m locked neighbour type curtailment";
        return table(titles, park.turbines().stream().map(row));
    }

    List<List<?>> of(TurbineTypeData type) {
        Map<Double, List<CurveData.Point>> byDensity = Curves.byDensity(type);
        boolean standardAir = byDensity.keySet().equals(Set.of(Aerodynamics.STANDARD_KG_M3));
        boolean rated = type.basis().ratingStated();
        List<List<?>> rows = new ArrayList<>();
        byDensity.forEach((densityKgM3, points) -> points.forEach(point -> {
            List<Object> row = new ArrayList<>(List.of(point.speedMs(), point.powerKw(), point.thrustCoefficient()));
            row.addAll(List.of(type.rotorDiameterM(), type.hubHeightM(), type.markedName()));
            row.addAll(rated ? List.of(type.ratedPowerKw()) : List.of());
            row.addAll(standardAir ? List.of() : List.of(densityKgM3));
            rows.add(row);
        }));
        String further = (rated ? " rated_power_kw" : "") + (standardAir ? "" : " air_density_kg_m3");
        return table("wind_speed_ms power_kw ct diameter_m hub_height_m type" + further, rows.stream());
    }

    /** Each level's rows in turn, with their height. */
    private List<List<?>> profile(WindData.Profile profile) {
        boolean turbulent =
                profile.levels().stream().anyMatch(level -> level.turbulence().isPresent());
        List<List<?>> table = new ArrayList<>();
        for (WindData.Level level : profile.levels()) {
            List<List<?>> own = wind(level.wind());
            for (int row = table.isEmpty() ? 0 : 1; row < own.size(); row++) {
                List<?> extras = row == 0
                        ? List.of("height_m", "turbulence")
                        : List.of(level.heightM(), cell(WindLevels.turbulence(profile, level.heightM())));
                table.add(Lists.concat(own.get(row), extras.subList(0, turbulent ? 2 : 1)));
            }
        }
        return table;
    }

    private List<List<?>> wind(WindData wind) {
        if (wind instanceof WindData.Profile profile) {
            return profile(profile);
        }
        if (wind instanceof WindData.Rose rose) {
            Stream<List<?>> rows = rose.sectors().stream()
                    .map(s -> List.of(s.centreDeg(), s.frequency(), s.scaleMs(), s.shape(), cell(s.roughnessM())));
            return table("sector_centre_deg frequency weibull_a_ms weibull_k roughness_m", rows);
        }
        if (wind instanceof WindData.Table bins) {
            List<Double> speedsMs = bins.speedsMs();
            Stream<List<?>> rows = bins.rows().stream()
                    .flatMap(row -> IntStream.range(0, speedsMs.size())
                            .mapToObj(i -> List.of(
                                    row.directionDeg(),
                                    speedsMs.get(i),
                                    row.frequency() * row.speedFrequencies().get(i))));
            return table("direction_deg wind_speed_ms frequency", rows);
        }
        if (wind instanceof WindData.Series series) {
            List<String> times = SeriesTimes.of(series);
            IntFunction<List<?>> row =
                    i -> List.of(times.get(i), cell(series.speedMs(i)), cell(series.directionDeg(i)));
            return table(
                    "time wind_speed_ms direction_deg",
                    IntStream.range(0, series.size()).mapToObj(row));
        }
        notes.accept("A wind that varies over the site is no table, and is left out; windIO holds it");
        return List.of();
    }

    /** A table holds circles or rings, so a circle among rings becomes one. */
    private static List<List<?>> areas(List<AreaData> areas, IntFunction<List<?>> extras, String extraTitles) {
        boolean round = areas.stream().allMatch(area -> area.shape() instanceof ShapeData.Disc);
        return table(
                "part x_m y_m" + extraTitles + (round ? " radius_m" : ""),
                IntStream.range(0, areas.size()).boxed().flatMap(index -> {
                    AreaData area = areas.get(index);
                    if (round && area.shape() instanceof ShapeData.Disc disc) {
                        return rows(
                                area.name(),
                                List.of(disc.centre()),
                                Lists.concat(extras.apply(index), List.of(disc.radiusM())));
                    }
                    return Rings.closed(area.shape()).stream()
                            .flatMap(ring -> rows(area.name(), ring, extras.apply(index)));
                }));
    }

    private static List<List<?>> forbidden(List<ForbiddenZoneData> zones) {
        return areas(
                Lists.map(zones, ForbiddenZoneData::area),
                i -> List.of(zones.get(i).setbackM()),
                " setback_m");
    }

    private static Stream<List<?>> rows(InfrastructureData.Line line, Object extra) {
        return rows(line.name(), line.vertices(), List.of(extra));
    }

    private static Stream<List<?>> rows(String part, List<Position> places, List<?> extras) {
        return places.stream().map(place -> Lists.concat(List.of(part, place.x(), place.y()), extras));
    }

    private static Object cell(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : "";
    }

    /** A series holds floats, whose further digits mean nothing. */
    private static Object cell(double reading) {
        return Double.isNaN(reading) ? "" : Double.valueOf(Float.toString((float) reading));
    }

    private static List<List<?>> table(String titles, Stream<List<?>> rows) {
        List<List<?>> table = new ArrayList<>(List.of(List.of(titles.split(" "))));
        rows.forEach(table::add);
        return table.size() > 1 ? table : List.of();
    }
}

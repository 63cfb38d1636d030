package org.cierzo.io.internal.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.imports.Role;
import org.cierzo.core.park.AreaData;
import org.cierzo.core.park.CurveData;
import org.cierzo.core.park.ForbiddenZoneData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.ShapeData;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.park.TurbineTypeData;
import org.cierzo.core.park.WindData;
import org.cierzo.core.support.Curtailments;
import org.cierzo.io.internal.Curves;
import org.cierzo.io.internal.Rings;
import org.cierzo.io.internal.SeriesTimes;

/** The parts of a park as tables that import again. The first row of each has the titles. */
record ParkTables(ParkSnapshot park, Consumer<String> notes) {
    private static final double STANDARD_KG_M3 = 1.225;

    /** Empty if the park has nothing in that role. A type is the first that is in use. */
    List<List<?>> of(Role role) {
        return switch (role) {
            case TURBINES -> layout(name -> name);
            case TURBINE_TYPE ->
                Stream.concat(park.typesInUse().stream(), park.turbineTypes().stream())
                        .findFirst()
                        .map(this::of)
                        .orElse(List.of());
            case WIND -> park.wind().map(this::wind).orElse(List.of());
            case BOUNDARY -> areas(park.site().parcels(), area -> List.of(), "");
            case FORBIDDEN ->
                areas(
                        park.site().forbiddenZones().stream()
                                .map(ForbiddenZoneData::area)
                                .toList(),
                        index -> List.of(park.site().forbiddenZones().get(index).setbackM()),
                        " setback_m");
            case SUBSTATIONS ->
                table(
                        "substation x_m y_m locked",
                        park.infrastructure().substations().stream()
                                .map(each -> List.of(
                                        each.name(),
                                        each.position().x(),
                                        each.position().y(),
                                        each.locked())));
            case HV_LINE ->
                table(
                        "part x_m y_m capacity_kw",
                        park.infrastructure().hvLines().stream()
                                .flatMap(each -> rows(
                                        each.line().name(), each.line().vertices(), List.of(cell(each.capacityKw())))));
            case ROAD ->
                table(
                        "part x_m y_m haulage",
                        park.infrastructure().roads().stream()
                                .flatMap(each ->
                                        rows(each.line().name(), each.line().vertices(), List.of(each.haulage()))));
            default -> List.of();
        };
    }

    List<List<?>> layout(UnaryOperator<String> typeName) {
        return table(
                "turbine x_m y_m hub_height_m locked neighbour type curtailment",
                park.turbines().stream()
                        .map(turbine -> List.of(
                                turbine.name(),
                                turbine.position().x(),
                                turbine.position().y(),
                                turbine.hubHeightM() > 0 ? turbine.hubHeightM() : "",
                                turbine.locked(),
                                turbine.neighbour(),
                                turbine.type()
                                        .map(TurbineTypeData::name)
                                        .map(typeName)
                                        .orElse(""),
                                Curtailments.text(turbine.curtailments()))));
    }

    List<List<?>> of(TurbineTypeData type) {
        if (type.curve()
                        .filter(curve -> curve instanceof CurveData.Tabulated table
                                && table.otherAirs().isEmpty())
                        .isEmpty()
                || type.airDensityKgM3() != STANDARD_KG_M3) {
            notes.accept("Of '" + type.name() + "' there is one table of points, without its air density");
        }
        double hubM = park.turbines().stream()
                .filter(turbine -> turbine.hasType(type))
                .mapToDouble(TurbineData::hubHeightM)
                .findFirst()
                .orElse(type.offer().lowestHubM());
        return table(
                "wind_speed_ms power_kw ct diameter_m hub_height_m",
                type.curve().stream()
                        .flatMap(curve -> Curves.points(curve).stream())
                        .map(point -> List.of(
                                point.speedMs(),
                                point.powerKw(),
                                point.thrustCoefficient(),
                                type.rotorDiameterM(),
                                hubM)));
    }

    private List<List<?>> wind(WindData wind) {
        if (wind instanceof WindData.Rose rose) {
            return table(
                    "sector_centre_deg frequency weibull_a_ms weibull_k roughness_m",
                    rose.sectors().stream()
                            .map(sector -> List.of(
                                    sector.centreDeg(),
                                    sector.frequency(),
                                    sector.scaleMs(),
                                    sector.shape(),
                                    cell(sector.roughnessM()))));
        }
        if (wind instanceof WindData.Table bins) {
            return table(
                    "direction_deg wind_speed_ms frequency",
                    bins.rows().stream()
                            .flatMap(row -> IntStream.range(0, bins.speedsMs().size())
                                    .mapToObj(i -> List.of(
                                            row.directionDeg(),
                                            bins.speedsMs().get(i),
                                            row.frequency()
                                                    * row.speedFrequencies().get(i)))));
        }
        if (wind instanceof WindData.Series series) {
            List<String> times = SeriesTimes.of(series);
            return table(
                    "time wind_speed_ms direction_deg",
                    IntStream.range(0, series.size())
                            .mapToObj(
                                    i -> List.of(times.get(i), cell(series.speedMs(i)), cell(series.directionDeg(i)))));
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
                                Stream.concat(extras.apply(index).stream(), Stream.of(disc.radiusM()))
                                        .toList());
                    }
                    return Rings.closed(area.shape()).stream()
                            .flatMap(ring -> rows(area.name(), ring, extras.apply(index)));
                }));
    }

    private static Stream<List<?>> rows(String part, List<Position> places, List<?> extras) {
        return places.stream()
                .map(place -> Stream.concat(Stream.of(part, place.x(), place.y()), extras.stream())
                        .toList());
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

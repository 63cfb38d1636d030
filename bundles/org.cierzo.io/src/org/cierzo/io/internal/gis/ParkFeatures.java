package org.cierzo.io.internal.gis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.crs.Crs;
import org.cierzo.core.exports.ExportSource;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.AreaData;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.ShapeData;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.park.TurbineTypeData;
import org.cierzo.core.snapshots.Curtailments;
import org.cierzo.core.text.Text;
import org.cierzo.io.internal.Rings;
import org.cierzo.io.internal.geo.Reprojection;

/** A park as the features of a GIS. No attribute has a longer name than a shapefile allows. */
final class ParkFeatures {
    private final Map<String, List<Feature>> byRole = new LinkedHashMap<>();

    private ParkFeatures() {}

    /** By their roles, the turbines first. Rings are closed, and shells run anticlockwise. */
    static Map<String, List<Feature>> of(ExportSource source) {
        ParkSnapshot park = source.park();
        ParkFeatures all = new ParkFeatures();
        Stream.concat(park.ownTurbines().stream(), park.turbines().stream().filter(TurbineData::neighbour))
                .forEach(turbine -> all.add(
                        turbine.neighbour() ? "neighbours" : "turbines",
                        Feature.Kind.POINT,
                        List.of(List.of(turbine.position())),
                        turbine.name(),
                        "model",
                        turbine.type().map(TurbineTypeData::name).orElse(""),
                        // A number in hub_m would pin a height that follows the type.
                        turbine.hubFollowsType() ? "type_hub_m" : "hub_m",
                        turbine.hubHeightM(),
                        "rotor_m",
                        turbine.rotorDiameterM(),
                        "rated_kw",
                        turbine.ratedPowerKw(),
                        "locked",
                        turbine.locked(),
                        "curtail",
                        Curtailments.text(turbine.curtailments())));
        park.site().parcels().forEach(parcel -> all.area("boundary", parcel));
        park.site()
                .forbiddenZones()
                .forEach(zone -> all.area(
                        "forbidden",
                        zone.area(),
                        "setback_m",
                        zone.setbackM(),
                        "bars",
                        ((zone.barsTurbines() ? " turbines" : "")
                                        + (zone.barsCables() ? " cables" : "")
                                        + (zone.barsRoads() ? " roads" : ""))
                                .strip()
                                .replaceFirst("^$", "nothing")));
        park.site()
                .costZones()
                .forEach(zone -> all.area(
                        ShapeRoles.COST_ZONE,
                        zone.area(),
                        "foundation",
                        zone.foundationFactor(),
                        "routing",
                        zone.routingFactor()));
        all.addBalanceOfPlant(park.infrastructure());
        if (all.byRole.isEmpty()) {
            throw new InputException(source.file(), "the park has nothing on its map");
        }
        return all.byRole;
    }

    /** As {@link #of}, in longitude and latitude on WGS 84. */
    static Map<String, List<Feature>> inDegrees(ExportSource source) {
        Crs system = Crs.of(
                source.park()
                        .crs()
                        .orElseThrow(
                                () -> new InputException(
                                        source.file(),
                                        "this format holds longitude and latitude, and the park has no coordinate system; give it one by importing into it with --crs EPSG:N")));
        Map<String, List<Feature>> layers = of(source);
        Position centre = Box.around(layers.values().stream()
                        .flatMap(List::stream)
                        .flatMap(feature -> feature.parts().get(0).stream()))
                .orElseThrow()
                .centre();
        Reprojection move = Reprojection.around(centre, system, Crs.of(Crs.WGS84));
        move.doubts(centre).forEach(source::note);
        layers.replaceAll((role, features) ->
                features.stream().map(feature -> feature.moved(move::forward)).toList());
        return layers;
    }

    /** A billionth of a degree is a tenth of a millimetre. */
    static String degrees(double value) {
        return Text.format("%.9f", value);
    }

    private void line(String role, InfrastructureData.Line line, Object... more) {
        add(role, Feature.Kind.LINE, List.of(line.vertices()), line.name(), more);
    }

    private void area(String role, AreaData area, Object... more) {
        List<List<Position>> rings = Rings.closed(area.shape());
        Object[] radius =
                area.shape() instanceof ShapeData.Disc disc ? new Object[] {"radius_m", disc.radiusM()} : new Object[0];
        add(
                role,
                Feature.Kind.AREA,
                IntStream.range(0, rings.size())
                        .mapToObj(i -> Rings.turned(rings.get(i), i == 0))
                        .toList(),
                area.name(),
                Stream.concat(Stream.of(more), Stream.of(radius)).toArray());
    }

    private void add(String role, Feature.Kind kind, List<List<Position>> parts, String name, Object... keysAndValues) {
        Map<String, Object> attributes = new LinkedHashMap<>();
        attributes.put("name", name);
        attributes.put("role", role);
        for (int i = 0; i < keysAndValues.length; i += 2) {
            attributes.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        attributes.values().removeIf(""::equals);
        if (!parts.isEmpty() && !parts.get(0).isEmpty()) {
            byRole.computeIfAbsent(role, any -> new ArrayList<>()).add(new Feature(kind, parts, attributes, List.of()));
        }
    }

    private void addBalanceOfPlant(InfrastructureData balanceOfPlant) {

        balanceOfPlant
                .substations()
                .forEach(each -> add(
                        "substations",
                        Feature.Kind.POINT,
                        List.of(List.of(each.position())),
                        each.name(),
                        "locked",
                        each.locked()));
        balanceOfPlant
                .hvLines()
                .forEach(each -> line(
                        "hv-line",
                        each.line(),
                        "limit_kw",
                        each.capacityKw().isPresent() ? each.capacityKw().getAsDouble() : ""));
        balanceOfPlant.roads().forEach(each -> line("road", each.line(), "haulage", each.haulage()));
        balanceOfPlant.tracks().forEach(each -> line(ShapeRoles.TRACK, each.line(), "locked", each.locked()));
        balanceOfPlant
                .cables()
                .forEach(each -> add(
                        ShapeRoles.CABLE,
                        Feature.Kind.LINE,
                        List.of(each.path()),
                        each.id(),
                        "conductor",
                        each.conductor().orElse("")));
    }
}

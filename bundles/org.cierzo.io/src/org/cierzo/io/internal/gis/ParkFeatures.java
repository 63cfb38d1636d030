package org.cierzo.io.internal.gis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.crs.Crs;
import org.cierzo.core.exports.ExportSource;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.AreaData;
import org.cierzo.core.park.CostZoneData;
import org.cierzo.core.park.ForbiddenZoneData;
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
        Lists.concat(park.ownTurbines(), Lists.filter(park.turbines(), TurbineData::neighbour))
                .forEach(all::turbine);
        park.site().parcels().forEach(parcel -> all.area("boundary", parcel));
        for (ForbiddenZoneData zone : park.site().forbiddenZones()) {
            String bars = (zone.barsTurbines() ? " turbines" : "")
                    + (zone.barsCables() ? " cables" : "")
                    + (zone.barsRoads() ? " roads" : "");
            String barred = bars.isEmpty() ? "nothing" : bars.strip();
            all.area("forbidden", zone.area(), "setback_m", zone.setbackM(), "bars", barred);
        }
        for (CostZoneData zone : park.site().costZones()) {
            Object[] factors = {"foundation", zone.foundationFactor(), "routing", zone.routingFactor()};
            all.area(ShapeRoles.COST_ZONE, zone.area(), factors);
        }
        all.addInfrastructure(park.infrastructure());
        if (all.byRole.isEmpty()) {
            throw new InputException(source.file(), "the park has nothing on its map");
        }
        return all.byRole;
    }

    /** As {@link #of}, in longitude and latitude on WGS 84. */
    static Map<String, List<Feature>> inDegrees(ExportSource source) {
        String lack =
                "this format holds longitude and latitude, and the park has no coordinate system; give it one by importing into it with --crs EPSG:N";
        Crs system = Crs.of(source.park().crs().orElseThrow(() -> new InputException(source.file(), lack)));
        Map<String, List<Feature>> layers = of(source);
        Position centre = Box.around(layers.values().stream()
                        .flatMap(List::stream)
                        .flatMap(feature -> feature.parts().get(0).stream()))
                .orElseThrow()
                .centre();
        Reprojection move = Reprojection.around(centre, system, Crs.of(Crs.WGS84));
        move.doubts(centre).forEach(source::note);
        layers.replaceAll((role, features) -> Lists.map(features, feature -> feature.moved(move::forward)));
        return layers;
    }

    /** A billionth of a degree is a tenth of a millimetre. */
    static String degrees(double value) {
        return Text.format("%.9f", value);
    }

    private void turbine(TurbineData turbine) { // A number in hub_m would pin a height that follows the type.
        String hub = turbine.hubFollowsType() ? "type_hub_m" : "hub_m";
        Stream<List<?>> pairs = Stream.of(
                List.of("model", turbine.type().map(TurbineTypeData::name).orElse("")),
                List.of(hub, turbine.hubHeightM()),
                List.of("rotor_m", turbine.rotorDiameterM()),
                List.of("rated_kw", turbine.ratedPowerKw()),
                List.of("locked", turbine.locked()),
                List.of("curtail", Curtailments.text(turbine.curtailments())));
        Object[] attributes = pairs.flatMap(List::stream).toArray();
        point(turbine.neighbour() ? "neighbours" : "turbines", turbine.position(), turbine.name(), attributes);
    }

    private void point(String role, Position place, String name, Object... more) {
        add(role, Feature.Kind.POINT, List.of(List.of(place)), name, more);
    }

    private void line(String role, InfrastructureData.Line line, Object... more) {
        add(role, Feature.Kind.LINE, List.of(line.vertices()), line.name(), more);
    }

    private void area(String role, AreaData area, Object... more) {
        List<List<Position>> rings = Rings.closed(area.shape());
        Object[] radius =
                area.shape() instanceof ShapeData.Disc disc ? new Object[] {"radius_m", disc.radiusM()} : new Object[0];
        List<List<Position>> turned = Lists.generate(rings.size(), i -> Rings.turned(rings.get(i), i == 0));
        Object[] attributes = Lists.concat(List.of(more), List.of(radius)).toArray();
        add(role, Feature.Kind.AREA, turned, area.name(), attributes);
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

    private void addInfrastructure(InfrastructureData built) {
        built.substations()
                .forEach(each -> point("substations", each.position(), each.name(), "locked", each.locked()));
        for (InfrastructureData.HvLine each : built.hvLines()) {
            line(
                    "hv-line",
                    each.line(),
                    "limit_kw",
                    each.capacityKw().isPresent() ? each.capacityKw().getAsDouble() : "");
        }
        built.roads().forEach(each -> line("road", each.line(), "haulage", each.haulage()));
        built.tracks().forEach(each -> line(ShapeRoles.TRACK, each.line(), "locked", each.locked()));
        for (var each : built.cables()) {
            String conductor = each.conductor().orElse("");
            add(ShapeRoles.CABLE, Feature.Kind.LINE, List.of(each.path()), each.id(), "conductor", conductor);
        }
    }
}

package org.cierzo.io.internal.yaml;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.exports.ExportSource;
import org.cierzo.core.exports.Exporter;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.AreaData;
import org.cierzo.core.park.ForbiddenZoneData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.ShapeData;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.park.TurbineTypeData;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.YamlNode;
import org.cierzo.io.internal.Rings;

/** Writes a park as one windIO wind energy system. */
public final class WindIoExporter implements Exporter {
    private static final double UNBOUNDED_MARGIN_M = 1000;

    /** windIO has a height for each type, and not for each turbine. */
    private record Kind(TurbineTypeData type, double hubHeightM) {
        static Kind of(TurbineData turbine) {
            return new Kind(
                    turbine.type()
                            .orElseThrow(() -> new InputException(
                                    "windIO needs a type for each turbine, and '" + turbine.name() + "' has none")),
                    turbine.hubHeightM());
        }
    }

    @Override
    public void write(ExportSource source, OutputStream out) throws IOException {
        ParkSnapshot park = source.park();
        if (park.ownTurbines().isEmpty() || park.wind().isEmpty()) {
            throw new InputException(source.file(), "a windIO system needs turbines and a wind");
        }
        Map<Kind, String> names = new LinkedHashMap<>();
        Map<String, TurbineTypeData> types = new LinkedHashMap<>();
        park.turbines().stream().map(Kind::of).distinct().forEach(kind -> {
            String name = kind.type().name();
            names.put(kind, types.containsKey(name) ? name + " at " + Text.plain(kind.hubHeightM()) + " m" : name);
            types.put(names.get(kind), kind.type());
        });
        Map<String, Object> own = farm(park, "Wind farm", park.ownTurbines(), names);
        if (!park.infrastructure().substations().isEmpty()) {
            own.put("electrical_substations", Lists.map(park.infrastructure().substations(), each -> {
                YamlMap place = YamlMap.of("coordinates", coordinates(park, List.of(each.position())));
                return YamlMap.of("electrical_substation", place);
            }));
        }
        List<TurbineData> neighbours = Lists.filter(park.turbines(), TurbineData::neighbour);
        Map<String, Object> analysis = WindIoModels.write(park.settings());
        YamlMap system = YamlMap.of("name", park.name())
                .with("site", site(source))
                .with(
                        "wind_farm",
                        neighbours.isEmpty() ? own : List.of(own, farm(park, "Neighbours", neighbours, names)))
                .with("attributes", analysis.isEmpty() ? null : YamlMap.of("analysis", analysis));
        String text = YamlText.of(system) + WindIoExtras.write(park, types);
        List<String> hidden = WindIoExtras.hiddenFromOthers(park);
        if (!hidden.isEmpty()) {
            source.note(
                    "These bear on the energy, and do not reach other programs, since windIO has no place for them and they stand in comments: "
                            + String.join(", ", hidden));
        }
        if (!park.infrastructure().cables().isEmpty()) {
            source.note("The cables are left out, and their losses with them");
        }
        if (text.length() > YamlNode.LONGEST_MB << 20) {
            source.note("The file is larger than the " + YamlNode.LONGEST_MB + " MB of YAML that Cierzo reads back");
        }
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    private static Map<String, Object> farm(
            ParkSnapshot park, String name, List<TurbineData> turbines, Map<Kind, String> names) {
        List<Kind> kinds = turbines.stream().map(Kind::of).distinct().toList();
        Map<String, Object> types = new LinkedHashMap<>();
        kinds.forEach(kind -> types.put(
                Integer.toString(types.size()), WindIoTurbines.write(kind.type(), names.get(kind), kind.hubHeightM())));
        boolean mixed = kinds.size() > 1;
        YamlMap layout = YamlMap.of("coordinates", coordinates(park, Lists.map(turbines, TurbineData::position)))
                .with("turbine_identifiers", Lists.map(turbines, TurbineData::name))
                .with("turbine_types", mixed ? Lists.map(turbines, turbine -> kinds.indexOf(Kind.of(turbine))) : null);
        return YamlMap.of("name", name)
                .with("layouts", List.of(layout))
                .with(mixed ? "turbine_types" : "turbines", mixed ? types : types.get("0"));
    }

    private static Map<String, Object> site(ExportSource source) {
        ParkSnapshot park = source.park();
        List<ShapeData> parcels = new ArrayList<>();
        List<ShapeData> barred = new ArrayList<>();
        for (AreaData parcel : park.site().parcels()) {
            parcels.add(parcel.shape());
            if (parcel.shape() instanceof ShapeData.Outline outline) {
                // Another parcel may lie in the hole.
                List<ShapeData> others =
                        Lists.map(Lists.filter(park.site().parcels(), other -> other != parcel), AreaData::shape);
                outline.holes()
                        .forEach(hole ->
                                barred.addAll(SimplePolygons.of(new ShapeData.Outline(hole, List.of()), 0, others)));
            }
        }
        park.site().forbiddenZones().stream()
                .filter(ForbiddenZoneData::barsTurbines)
                .forEach(zone -> barred.addAll(SimplePolygons.of(zone.area().shape(), zone.setbackM(), List.of())));

        if (parcels.isEmpty()) {
            Box box = Box.around(park.positions().stream()).orElseThrow();
            parcels.add(new ShapeData.Disc(
                    box.centre(), Math.ceil(Math.hypot(box.widthM(), box.heightM()) / 2 + UNBOUNDED_MARGIN_M)));
            source.note("windIO needs a boundary, so a circle around the turbines stands for one");
        }
        return YamlMap.of("name", park.name())
                .with("boundaries", shapes(park, parcels))
                .with("exclusions", barred.isEmpty() ? null : shapes(park, barred))
                .with("energy_resource", YamlMap.of("name", park.name()).with("wind_resource", WindIoWinds.of(park)));
    }

    private static Map<String, Object> shapes(ParkSnapshot park, List<ShapeData> shapes) {
        if (shapes.size() == 1 && shapes.get(0) instanceof ShapeData.Disc disc) {
            YamlMap centre =
                    YamlMap.of("x", disc.centre().x()).with("y", disc.centre().y());
            return YamlMap.of("circle", YamlMap.of("center", centre).with("radius", disc.radiusM()));
        }
        Stream<List<Position>> rings =
                shapes.stream().flatMap(shape -> Rings.closed(shape).stream().limit(1));
        return YamlMap.of(
                "polygons",
                rings.map(ring -> coordinates(park, Rings.open(ring))).toList());
    }

    private static Map<String, Object> coordinates(ParkSnapshot park, List<Position> places) {
        return YamlMap.of("x", Lists.map(places, Position::x))
                .with("y", Lists.map(places, Position::y))
                .with("crs", park.crs().orElse(null));
    }
}

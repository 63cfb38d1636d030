package org.cierzo.io.internal.yaml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.CurveData;
import org.cierzo.core.park.GridData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TerrainData;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.park.TurbineTypeData;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.snapshots.Curtailments;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.YamlNode;
import org.cierzo.io.internal.Curves;
import org.cierzo.io.internal.grid.Lattice;
import org.cierzo.io.internal.turbines.Aerodynamics;
import org.cierzo.model.Grid;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.TurbineType;

/** What bears on a park's energy and has no place in windIO. It is YAML within comments, so that the file stays valid. */
final class WindIoExtras {
    private static final String MARK = "#| ";
    private static final List<String> KEPT =
            List.of(Keys.WAKE_PREFIX, "site.", "layout.", Keys.LOSS_PREFIX, Keys.UNCERTAINTY_PREFIX);

    private WindIoExtras() {}

    /** @param types by the names that the file gives them */
    static String write(ParkSnapshot park, Map<String, TurbineTypeData> types) {
        Map<String, String> settings = new TreeMap<>(park.settings());
        settings.keySet().removeIf(key -> KEPT.stream().noneMatch(key::startsWith));
        Map<String, Object> curtailments = new LinkedHashMap<>();
        park.turbines().stream()
                .filter(turbine -> !turbine.curtailments().isEmpty())
                .forEach(turbine -> curtailments.put(turbine.name(), Curtailments.text(turbine.curtailments())));
        Map<String, Object> airs = new LinkedHashMap<>();
        types.forEach((name, type) -> airs.put(name, air(type)));
        TerrainData terrain = park.site().terrain();
        YamlMap extras = YamlMap.of("settings", settings)
                .with("curtailments", curtailments)
                .with("air", airs)
                .with("unbounded", park.site().parcels().isEmpty() ? true : null)
                .with("elevation", terrain.elevation().map(WindIoExtras::grid).orElse(null))
                .with("roughness", terrain.roughness().map(WindIoExtras::grid).orElse(null));
        extras.values().removeIf(Map.of()::equals);
        return "# For Cierzo: what windIO has no place for.\n"
                + YamlText.of(extras).lines().map(line -> MARK + line + "\n").collect(Collectors.joining());
    }

    private static YamlMap air(TurbineTypeData type) {
        List<YamlMap> others = new ArrayList<>();
        if (type.curve().orElseThrow() instanceof CurveData.Tabulated table) {
            table.otherAirs()
                    .forEach((densityKgM3, points) -> others.add(YamlMap.of("density", densityKgM3)
                            .with(
                                    "points",
                                    Lists.map(points, p -> List.of(p.speedMs(), p.powerKw(), p.thrustCoefficient())))));
        }
        return YamlMap.of("density", type.airDensityKgM3()).with("others", others.isEmpty() ? null : others);
    }
    /** What changes a park's energy in Cierzo, and is in the comments alone. */
    static List<String> hiddenFromOthers(ParkSnapshot park) {
        Map<String, String> settings = park.settings();
        boolean sheared = settings.getOrDefault(Keys.SHEAR, "none").equals("log")
                || "power".equals(settings.get(Keys.SHEAR)) && !settings.containsKey(Keys.WIND_HEIGHT);
        Stream<TurbineTypeData> types = park.typesInUse().stream();
        boolean ownAir =
                types.anyMatch(type -> !Curves.byDensity(type).keySet().equals(Set.of(Aerodynamics.STANDARD_KG_M3)));
        double factor = Text.parse(settings.getOrDefault(Keys.WIND_FACTOR, "1")).orElse(1);
        boolean byTemperature = settings.containsKey(Keys.TEMPERATURE) && !settings.containsKey(Keys.DENSITY);
        boolean turned = "true".equals(settings.get(Keys.NORTH)) && park.crs().isPresent();
        String wakeModel = settings.get(Keys.WAKE_MODEL);
        Map<String, Boolean> hidden = new LinkedHashMap<>();
        hidden.put("the wind factor (" + Keys.WIND_FACTOR + ")", factor != 1);
        hidden.put("the shear (" + Keys.SHEAR + ")", sheared);
        hidden.put("the roughness grid", park.site().terrain().roughness().isPresent());
        hidden.put("the air density by temperature and elevation", byTemperature);
        hidden.put("the curves' own air density", ownAir);
        hidden.put("the turn from true north (" + Keys.NORTH + ")", turned);
        hidden.put("the wake model", wakeModel != null && !WindIoModels.has(wakeModel));
        hidden.put(
                "the curtailments",
                !Lists.flatMap(park.turbines(), TurbineData::curtailments).isEmpty());
        hidden.put("the losses", settings.keySet().stream().anyMatch(key -> key.startsWith(Keys.LOSS_PREFIX)));
        return Lists.filter(hidden.keySet(), hidden::get);
    }

    /** Other lines stay as blank ones, so that messages name the right line. */
    static YamlNode find(Path file, String text) {
        return YamlNode.parse(
                file,
                text.lines()
                                .map(line -> line.startsWith(MARK) ? line.substring(MARK.length()) : "")
                                .collect(Collectors.joining("\n"))
                        + "\nend: 0");
    }

    static Map<String, String> settings(YamlNode extras) {
        Map<String, String> settings = new HashMap<>();
        entries(extras, "settings").forEach((key, value) -> settings.put(key, value.text()));
        return settings;
    }

    static void apply(YamlNode extras, Park park) {
        Map<String, YamlNode> curtailments = entries(extras, "curtailments");
        park.getTurbines().stream()
                .filter(turbine -> curtailments.containsKey(turbine.getName()))
                .forEach(turbine -> turbine.getCurtailments()
                        .addAll(Curtailments.parse(
                                curtailments.get(turbine.getName()).text())));
        for (TurbineType type : park.getTurbineTypes()) {
            Optional.ofNullable(entries(extras, "air").get(type.getName())).ifPresent(air -> {
                type.setAirDensityKgM3(air.get("density").number());
                if (air.find("others").isPresent()
                        && Snapshots.of(type).curve().orElseThrow() instanceof CurveData.Tabulated table) {
                    Map<Double, List<CurveData.Point>> others = new HashMap<>();
                    for (YamlNode other : air.get("others").items()) {
                        others.put(
                                other.get("density").number(),
                                Lists.map(other.get("points").items(), WindIoExtras::point));
                    }
                    type.setCurve(Parks.curve(new CurveData.Tabulated(table.points(), others)));
                }
            });
        }
        if (extras.find("unbounded").isPresent()) {
            park.getSite().getParcels().clear();
        }
        extras.find("elevation").map(WindIoExtras::grid).ifPresent(park.getSite()::setElevation);
        extras.find("roughness").map(WindIoExtras::grid).ifPresent(park.getSite()::setRoughness);
    }

    private static CurveData.Point point(YamlNode node) {
        List<Double> numbers = node.numbers();
        if (numbers.size() != 3) {
            throw node.error("a point must be [speed, power, thrust]");
        }
        return new CurveData.Point(numbers.get(0), numbers.get(1), numbers.get(2));
    }

    private static Map<String, YamlNode> entries(YamlNode extras, String key) {
        return extras.find(key).map(YamlNode::entries).orElseGet(HashMap::new);
    }

    private static Map<String, Object> grid(GridData grid) {
        IntFunction<List<Float>> values =
                row -> Lists.generate(grid.columns(), column -> (float) grid.value(column, row, 0));
        return YamlMap.of("x", grid.southWest().x())
                .with("y", grid.southWest().y())
                .with("dx", grid.stepEastM())
                .with("dy", grid.stepNorthM())
                .with("rows_from_south", Lists.generate(grid.rows(), values));
    }

    private static Grid grid(YamlNode node) {
        Quantity rows = Quantity.of(node.get("rows_from_south"), "");
        Position southWest = new Position(node.get("x").number(), node.get("y").number());
        int columns = rows.shape().size() == 2 ? rows.shape().get(1) : 0;
        Lattice lattice = Lattice.checked(
                node.file(), southWest, node.get("dx").number(), node.get("dy").number(), columns, rows.size(""), 1);
        float[] values = lattice.blank(1);
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) rows.values()[i];
        }
        return lattice.fill(ParkFactory.eINSTANCE.createGrid(), values);
    }
}

package org.cierzo.io.internal.yaml;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.CurveData;
import org.cierzo.core.park.GridData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineTypeData;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.snapshots.Curtailments;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.YamlNode;
import org.cierzo.io.internal.grid.Lattice;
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
        types.forEach((name, type) -> airs.put(
                name,
                YamlText.map(
                        "density",
                        type.airDensityKgM3(),
                        "others",
                        type.curve().orElseThrow() instanceof CurveData.Tabulated table
                                        && !table.otherAirs().isEmpty()
                                ? table.otherAirs().entrySet().stream()
                                        .map(air -> YamlText.map(
                                                "density",
                                                air.getKey(),
                                                "points",
                                                air.getValue().stream()
                                                        .map(point -> List.of(
                                                                point.speedMs(),
                                                                point.powerKw(),
                                                                point.thrustCoefficient()))
                                                        .toList()))
                                        .toList()
                                : null)));
        Map<String, Object> extras = YamlText.map(
                "settings",
                settings,
                "curtailments",
                curtailments,
                "air",
                airs,
                "unbounded",
                park.site().parcels().isEmpty() ? true : null,
                "elevation",
                park.site().terrain().elevation().map(WindIoExtras::grid).orElse(null),
                "roughness",
                park.site().terrain().roughness().map(WindIoExtras::grid).orElse(null));
        extras.values().removeIf(Map.of()::equals);
        return "# For Cierzo: what windIO has no place for.\n"
                + YamlText.of(extras).lines().map(line -> MARK + line + "\n").collect(Collectors.joining());
    }

    /** What changes a park's energy in Cierzo, and is in the comments alone. */
    static List<String> hiddenFromOthers(ParkSnapshot park) {
        Map<String, String> settings = park.settings();
        boolean sheared = settings.getOrDefault(Keys.SHEAR, "none").equals("log")
                || "power".equals(settings.get(Keys.SHEAR)) && !settings.containsKey(Keys.WIND_HEIGHT);
        Map<String, Boolean> hidden = new LinkedHashMap<>();
        hidden.put(
                "the wind factor (" + Keys.WIND_FACTOR + ")",
                Text.parse(settings.getOrDefault(Keys.WIND_FACTOR, "1")).orElse(1) != 1);
        hidden.put("the shear (" + Keys.SHEAR + ")", sheared);
        hidden.put("the roughness grid", park.site().terrain().roughness().isPresent());
        hidden.put(
                "the air density by temperature and elevation",
                settings.containsKey(Keys.TEMPERATURE) && !settings.containsKey(Keys.DENSITY));
        hidden.put(
                "the curves' own air density",
                park.typesInUse().stream()
                        .anyMatch(type -> type.airDensityKgM3() != 1.225
                                || type.curve().orElse(null) instanceof CurveData.Tabulated table
                                        && !table.otherAirs().isEmpty()));
        hidden.put(
                "the turn from true north (" + Keys.NORTH + ")",
                "true".equals(settings.get(Keys.NORTH)) && park.crs().isPresent());
        hidden.put(
                "the wake model",
                settings.containsKey(Keys.WAKE_MODEL) && !WindIoModels.has(settings.get(Keys.WAKE_MODEL)));
        hidden.put(
                "the curtailments",
                park.turbines().stream()
                        .anyMatch(turbine -> !turbine.curtailments().isEmpty()));
        hidden.put("the losses", settings.keySet().stream().anyMatch(key -> key.startsWith(Keys.LOSS_PREFIX)));
        return hidden.keySet().stream().filter(hidden::get).toList();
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
                    air.get("others")
                            .items()
                            .forEach(other -> others.put(
                                    other.get("density").number(),
                                    other.get("points").items().stream()
                                            .map(WindIoExtras::point)
                                            .toList()));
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
        return YamlText.map(
                "x",
                grid.southWest().x(),
                "y",
                grid.southWest().y(),
                "dx",
                grid.stepEastM(),
                "dy",
                grid.stepNorthM(),
                "rows_from_south",
                IntStream.range(0, grid.rows())
                        .mapToObj(row -> IntStream.range(0, grid.columns())
                                .mapToObj(column -> (float) grid.value(column, row, 0))
                                .toList())
                        .toList());
    }

    private static Grid grid(YamlNode node) {
        Quantity rows = Quantity.of(node.get("rows_from_south"), "");
        Lattice lattice = Lattice.checked(
                node.file(),
                new Position(node.get("x").number(), node.get("y").number()),
                node.get("dx").number(),
                node.get("dy").number(),
                rows.shape().size() == 2 ? rows.shape().get(1) : 0,
                rows.size(""),
                1);
        float[] values = lattice.blank(1);
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) rows.values()[i];
        }
        return lattice.fill(ParkFactory.eINSTANCE.createGrid(), values);
    }
}

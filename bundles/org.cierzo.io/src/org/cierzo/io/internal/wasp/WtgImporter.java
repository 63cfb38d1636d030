package org.cierzo.io.internal.wasp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import org.cierzo.core.Settings;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Importer;
import org.cierzo.core.park.CurveData;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.support.Parks;
import org.cierzo.core.support.Snapshots;
import org.cierzo.core.support.Text;
import org.cierzo.core.validation.TurbineTypeChecks;
import org.cierzo.io.SafeFiles;
import org.cierzo.io.internal.Curves;
import org.cierzo.io.internal.XmlElement;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.TurbineType;

/** Reads WAsP's turbine generator file, with a table for each density of the air. */
public record WtgImporter(Settings settings) implements Importer {
    private static final double STANDARD_KG_M3 = 1.225;

    @Override
    public Park read(ImportSource source) {
        XmlElement root = XmlElement.read(source.file());
        Map<Double, List<CurveData.Point>> tables = new LinkedHashMap<>();
        List<Map<String, Object>> facts = new ArrayList<>();
        for (XmlElement table : root.all("PerformanceTable")) {
            double densityKgM3 = table.number("AirDensity");
            List<CurveData.Point> points = points(table);
            if (densityKgM3 < 0.5 || densityKgM3 > 2) {
                throw table.error("the air density must be from 0.5 to 2 kg/m3");
            }
            if (tables.putIfAbsent(densityKgM3, points) != null) {
                source.note("of several tables for " + Text.plain(densityKgM3)
                        + " kg/m3, such as noise modes, the first is read");
            }
            facts.add(new TreeMap<>(Map.of(
                    "air_density",
                    densityKgM3,
                    "points",
                    table.all("DataPoint").size(),
                    "max_power_w",
                    Text.scaled(new CurveData.Tabulated(points).ratedPowerKw(), 1000))));
        }
        double ownKgM3 = tables.keySet().stream()
                .min(Comparator.comparingDouble(density -> Math.abs(density - STANDARD_KG_M3)))
                .orElseThrow(
                        () -> root.error("this is not a turbine generator file of WAsP: it has no PerformanceTable"));
        TurbineType type = ParkFactory.eINSTANCE.createTurbineType();
        type.setName(
                root.attribute("Description").isBlank()
                        ? SafeFiles.stem(source.file())
                        : root.attribute("Description").strip());
        type.setRotorDiameterM(root.number("RotorDiameter"));
        type.setAirDensityKgM3(ownKgM3);
        type.setCurve(Parks.curve(new CurveData.Tabulated(tables.remove(ownKgM3), tables)));
        source.fact("rotor_diameter_m", type.getRotorDiameterM());
        source.fact("tables", facts);
        type.setHubHeightM(settings.optionalNumber(Keys.IMPORT_HUB_HEIGHT)
                .orElseGet(() -> root.all("Height").stream()
                        .flatMapToDouble(height -> Text.parse(height.text()).stream())
                        .filter(heightM -> heightM > 0)
                        .findFirst()
                        .orElseThrow(
                                () -> root.error("it suggests no hub height; give one in metres with --hub-height"))));
        TurbineTypeChecks.flaw(Snapshots.of(type)).ifPresent(flaw -> {
            throw root.error("the turbine cannot be used: " + flaw);
        });
        Park park = Parks.empty();
        park.getTurbineTypes().add(type);
        return park;
    }

    /** Those between cut-in and cut-out. */
    private static List<CurveData.Point> points(XmlElement table) {
        Optional<XmlElement> strategy = table.child("StartStopStrategy");
        ToDoubleBiFunction<String, Double> limitMs =
                (key, none) -> strategy.flatMap(limits -> Text.parse(limits.attribute(key)).stream()
                                .filter(speedMs -> speedMs > 0)
                                .boxed()
                                .findFirst())
                        .orElse(none);
        TreeMap<Double, CurveData.Point> points = new TreeMap<>();
        for (XmlElement row : table.all("DataPoint")) {
            CurveData.Point point = new CurveData.Point(
                    row.number("WindSpeed"),
                    Text.scaled(row.number("PowerOutput"), 0.001),
                    row.number("ThrustCoEfficient"));
            TurbineTypeChecks.flaw(point).ifPresent(flaw -> {
                throw row.error(flaw);
            });
            if (points.put(point.speedMs(), point) != null) {
                throw row.error("the speed " + Text.plain(point.speedMs()) + " m/s is listed twice");
            }
        }
        List<CurveData.Point> running = Curves.within(
                List.copyOf(points.values()),
                Math.min(limitMs.applyAsDouble("LowSpeedCutIn", 0.0), limitMs.applyAsDouble("LowSpeedCutOut", 0.0)),
                limitMs.applyAsDouble("HighSpeedCutOut", Double.MAX_VALUE));
        if (running.size() < 2) {
            throw table.error("a turbine curve needs at least two speeds between cut-in and cut-out");
        }
        return running;
    }
}

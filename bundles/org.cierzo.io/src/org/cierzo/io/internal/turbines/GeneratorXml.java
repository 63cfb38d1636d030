package org.cierzo.io.internal.turbines;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.park.CurveData;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.TurbineTypeChecks;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.io.internal.Curves;
import org.cierzo.io.internal.XmlElement;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.TurbineType;

/**
 * The parts of a {@code <WindTurbineGenerator>}. WindFarmer's file is WAsP's with elements in place of attributes, so
 * each value is looked for as either.
 */
public final class GeneratorXml {
    /** Each is compared with the others, and no maker has a tenth as many. */
    private static final int MOST_TABLES = 2000;

    private GeneratorXml() {}

    /** Empty if there is none. */
    public static String text(XmlElement element, String key) {
        return element.child(key)
                .map(XmlElement::text)
                .orElse(element.attribute(key))
                .strip();
    }

    public static double number(XmlElement element, String key) {
        return Text.parse(text(element, key).replace(',', '.'))
                .orElseThrow(() -> element.error("<" + element.name() + "> needs a number as its " + key));
    }

    /** Both programs write 0, or nothing, for what is not known. */
    public static Optional<Double> positive(XmlElement element, String key) {
        return text(element, key).isEmpty()
                ? Optional.empty()
                : Optional.of(number(element, key)).filter(value -> value > 0);
    }

    /** At least one. */
    public static List<XmlElement> tables(XmlElement parent) {
        List<XmlElement> tables = parent.all("PerformanceTable");
        if (tables.isEmpty() || tables.size() > MOST_TABLES) {
            throw parent.error(
                    tables.isEmpty()
                            ? "this is not a turbine generator file: <" + parent.name() + "> has no PerformanceTable"
                            : "it passes the limit of " + Text.count(MOST_TABLES, "table"));
        }
        return tables;
    }

    public static double densityKgM3(XmlElement holder) {
        double densityKgM3 = number(holder, "AirDensity");
        if (densityKgM3 < 0.5 || densityKgM3 > 2) {
            throw holder.error("the air density must be from 0.5 to 2 kg/m3");
        }
        return densityKgM3;
    }

    /** Those between the cut-in and the cut-out of a {@code <StartStopStrategy>}. */
    public static List<CurveData.Point> points(XmlElement table, Optional<XmlElement> strategy) {
        ToDoubleBiFunction<String, Double> limitMs =
                (key, none) -> strategy.flatMap(limits -> positive(limits, key)).orElse(none);
        TreeMap<Double, CurveData.Point> points = new TreeMap<>();
        for (XmlElement row : table.all("DataPoint")) {
            CurveData.Point point = new CurveData.Point(
                    number(row, "WindSpeed"),
                    Text.scaled(number(row, "PowerOutput"), 0.001),
                    number(row, "ThrustCoEfficient"));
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

    /** A type with the rotor and the rating of the file, named by the value of a key. */
    public static TurbineType type(XmlElement root, String nameKey, ImportSource source) {
        TurbineType type = ParkFactory.eINSTANCE.createTurbineType();
        type.setName(text(root, nameKey).isEmpty() ? SafeFiles.stem(source.file()) : text(root, nameKey));
        type.setRotorDiameterM(number(root, "RotorDiameter"));
        positive(root, "RatedPower").ifPresent(watts -> type.setStatedRatingKw(Text.scaled(watts, 0.001)));
        return type;
    }

    static boolean flag(XmlElement element, String key) {
        return text(element, key).matches("(?i)true|1");
    }
}

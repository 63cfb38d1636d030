package org.cierzo.io.internal.yaml;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.TurbineTypeChecks;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.io.files.YamlNode;
import org.cierzo.model.CubicCurve;
import org.cierzo.model.DirectionRow;
import org.cierzo.model.FrequencyTable;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.TurbineType;

/** The turbine and wind files of IEA Wind Task 37, in the layouts of case studies 1 and 2, and of 3 and 4. */
final class Iea37Parts {

    /** The files have no thrust; the case studies prescribe this. */
    private static final double THRUST = 8.0 / 9;

    private Iea37Parts() {}

    static TurbineType turbineType(YamlNode root) {
        YamlNode definitions = root.get("definitions");
        YamlNode mode = definitions.get("operating_mode");
        YamlNode power = definitions
                .find("wind_turbine", "rated_power")
                .filter(rated -> rated.find("maximum").isPresent())
                .orElseGet(() -> definitions.get("wind_turbine_lookup", "power"));
        requireUnit(power, "W");
        CubicCurve curve = ParkFactory.eINSTANCE.createCubicCurve();
        curve.setCutInMs(value(mode.get("cut_in_wind_speed"), "m/s"));
        curve.setRatedMs(value(mode.get("rated_wind_speed"), "m/s"));
        curve.setCutOutMs(value(mode.get("cut_out_wind_speed"), "m/s"));
        curve.setRatedPowerKw(power.get("maximum").number() / 1000);
        curve.setThrustCoefficient(THRUST);

        TurbineType type = ParkFactory.eINSTANCE.createTurbineType();
        type.setName(SafeFiles.stem(root.file()));
        YamlNode rotor = definitions.get("rotor");
        type.setRotorDiameterM(
                rotor.find("diameter", "default").isPresent()
                        ? value(rotor.get("diameter"), "m")
                        : 2 * value(rotor.get("radius"), "m"));
        type.setHubHeightM(value(definitions.get("hub", "height"), "m"));
        type.setCurve(curve);
        Optional<String> flaw = TurbineTypeChecks.flaw(Snapshots.of(type));
        if (flaw.isPresent()) {
            throw definitions.error("the turbine cannot be used: " + flaw.get());
        }
        return type;
    }

    /** Puts the turbulence intensity, if the file has one, into the settings. */
    static FrequencyTable wind(YamlNode root, Map<String, String> settings) {
        YamlNode inflow = root.get("definitions", "wind_inflow");
        requireUnit(inflow.get("direction"), "deg");
        requireUnit(inflow.get("speed"), "m/s");
        List<Double> directionsDeg = inflow.get("direction", "bins").numbers();
        YamlNode frequencies =
                inflow.find("direction", "frequency").orElseGet(() -> inflow.get("probability", "default"));
        List<Double> ofDirection = Lists.map(perDirection(frequencies, directionsDeg), YamlNode::number);
        FrequencyTable table = ParkFactory.eINSTANCE.createFrequencyTable();
        Optional<YamlNode> bins = inflow.find("speed", "bins");
        table.getSpeedsMs()
                .addAll(bins.map(YamlNode::numbers)
                        .orElseGet(() -> List.of(inflow.get("speed", "default").number())));
        List<YamlNode> speedRows =
                bins.isEmpty() ? List.of() : perDirection(inflow.get("speed", "frequency"), directionsDeg);
        for (int i = 0; i < directionsDeg.size(); i++) {
            DirectionRow row = ParkFactory.eINSTANCE.createDirectionRow();
            row.setDirectionDeg(directionsDeg.get(i));
            row.setFrequency(ofDirection.get(i));
            row.getSpeedFrequencies()
                    .addAll(bins.isEmpty() ? List.of(1.0) : speedRows.get(i).numbers());
            table.getRows().add(row);
        }
        // The second spelling is that of the published files.
        for (String key : List.of("ti", "turbulence_intenstiy", "turbulence_intensity")) {
            inflow.find(key, "default").ifPresent(ti -> settings.put(Keys.TURBULENCE, Text.plain(ti.number())));
        }
        return table;
    }

    static void requireUnit(YamlNode quantity, String unit) {
        quantity.find("units").filter(units -> !units.text().equals(unit)).ifPresent(units -> {
            throw units.error("the unit must be " + unit + ", not '" + units.text() + "'");
        });
    }

    private static List<YamlNode> perDirection(YamlNode list, List<Double> directionsDeg) {
        List<YamlNode> items = list.items();
        if (items.size() != directionsDeg.size()) {
            throw list.error("there are " + directionsDeg.size() + " directions, but this list has " + items.size());
        }
        return items;
    }

    private static double value(YamlNode quantity, String unit) {
        requireUnit(quantity, unit);
        return quantity.get("default").number();
    }
}

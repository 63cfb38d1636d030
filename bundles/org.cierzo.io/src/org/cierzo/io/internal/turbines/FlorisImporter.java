package org.cierzo.io.internal.turbines;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.imports.Importer;
import org.cierzo.core.park.CurveData;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.ImportKeys;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.io.files.TextFiles;
import org.cierzo.io.files.YamlNode;
import org.cierzo.model.Park;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.TurbineType;

/** Reads a turbine of FLORIS. Its list "power" holds kW since version 4, and power coefficients before. */
public record FlorisImporter(Settings settings) implements Importer {
    private static final Pattern KEY =
            Pattern.compile("(?m)(?:^|[{,] *)[\"']?(?:power_thrust_table|power_thrust_data_file)[\"']? *:");

    /** The Betz limit is 0.593, and no table in kW stays below this. */
    private static final double GREATEST_COEFFICIENT = 1;

    private static final List<String> PLAIN_MODELS = List.of("simple", "cosine-loss", "simple-derating", "mixed");

    @Override
    public boolean accepts(ImportSource source) {
        return KEY.matcher(TextFiles.read(source.file(), note -> {})).find();
    }

    @Override
    public Park read(ImportSource source) {
        YamlNode root = YamlNode.read(source.file(), source::note);
        root.all("power_thrust_data_file").stream().findFirst().ifPresent(name -> {
            throw name.error("its curves are in '" + name.text() + "', and depend on further conditions, such as waves."
                    + " Import the rows of one condition as a table, with --diameter and --hub-height");
        });
        YamlNode table = root.get("power_thrust_table");
        TurbineType type = ParkFactory.eINSTANCE.createTurbineType();
        String stated = root.find("turbine_type").map(YamlNode::text).orElse("");
        type.setName(stated.isBlank() ? SafeFiles.stem(source.file()) : stated);
        type.setRotorDiameterM(root.get("rotor_diameter").number());
        type.setHubHeightM(settings.optionalNumber(ImportKeys.HUB_HEIGHT)
                .orElseGet(() -> root.get("hub_height").number()));
        type.setAirDensityKgM3(table.find("ref_air_density")
                .or(() -> root.find("ref_air_density"))
                .or(() -> root.find("ref_density_cp_ct"))
                .map(YamlNode::number)
                .orElse(Aerodynamics.STANDARD_KG_M3));
        type.setCurve(Parks.curve(new CurveData.Tabulated(points(root, type, source))));
        root.all("rated_power").stream().findFirst().ifPresent(kw -> type.setStatedRatingKw(kw.number()));
        root.find("operation_model")
                .or(() -> root.find("power_thrust_model"))
                .map(YamlNode::text)
                .filter(model -> !PLAIN_MODELS.contains(model))
                .ifPresent(model ->
                        source.warn("its operation model '" + model + "' is not applied; the table is used as it is"));
        root.find("floating_tilt_table")
                .ifPresent(any ->
                        source.warn("the tilt of its floating platform is not applied; the table is used as it is"));
        return ReadTypes.parkOf(type, source, root::error);
    }

    private static List<CurveData.Point> points(YamlNode root, TurbineType type, ImportSource source) {
        YamlNode table = root.get("power_thrust_table");
        List<Double> speedsMs = table.get("wind_speed").numbers();
        List<Double> powers = table.get("power").numbers();
        List<Double> thrusts = table.find("thrust_coefficient")
                .or(() -> table.find("thrust"))
                .map(YamlNode::numbers)
                .orElse(Collections.nCopies(speedsMs.size(), 0.0));
        if (powers.size() != speedsMs.size() || thrusts.size() != speedsMs.size()) {
            throw table.error("'power_thrust_table' needs one power and one thrust for each speed");
        }
        boolean coefficients = powers.stream().allMatch(power -> power < GREATEST_COEFFICIENT);
        double efficiency =
                root.find("generator_efficiency").map(YamlNode::number).orElse(1.0);
        if (coefficients) {
            source.note("its powers are coefficients, as in FLORIS 3; they are turned into kW at "
                    + Text.plain(type.getAirDensityKgM3()) + " kg/m3, with a generator efficiency of "
                    + Text.plain(efficiency));
        } else if (efficiency != 1) {
            source.note(
                    "its powers are in kW, so its generator efficiency is taken to be in them already, as in FLORIS 4");
        }
        DoubleUnaryOperator windKw =
                speedMs -> Aerodynamics.windPowerKw(speedMs, type.getRotorDiameterM(), type.getAirDensityKgM3());
        return Lists.generate(speedsMs.size(), i -> {
            double powerKw =
                    coefficients ? efficiency * powers.get(i) * windKw.applyAsDouble(speedsMs.get(i)) : powers.get(i);
            return new CurveData.Point(speedsMs.get(i), powerKw, thrusts.get(i));
        });
    }
}

package org.cierzo.io.internal.yaml;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.CurveData;
import org.cierzo.core.park.TurbineTypeData;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.TurbineTypeChecks;
import org.cierzo.io.files.YamlNode;
import org.cierzo.io.internal.Curves;
import org.cierzo.io.internal.turbines.Aerodynamics;
import org.cierzo.io.internal.turbines.ReadTypes;
import org.cierzo.model.CubicCurve;
import org.cierzo.model.Curve;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.TabulatedCurve;
import org.cierzo.model.TurbineType;

/** Turbine types as windIO has them: with a power curve, a curve of Cp, or just a rated power and three speeds. */
final class WindIoTurbines {
    private WindIoTurbines() {}

    static TurbineType read(YamlNode turbine) {
        TurbineType type = ParkFactory.eINSTANCE.createTurbineType();
        type.setRotorDiameterM(turbine.get("rotor_diameter").number());
        type.setHubHeightM(turbine.get("hub_height").number());
        YamlNode performance = turbine.get("performance");
        type.setCurve(curve(performance, type.getRotorDiameterM()));
        turbine.find("name").ifPresent(name -> ReadTypes.setMarkedName(type, name.text()));
        if (performance
                .find("power_curve")
                .or(() -> performance.find("Cp_curve"))
                .isPresent()) {
            performance
                    .find("rated_power")
                    .ifPresent(watts -> type.setStatedRatingKw(Text.scaled(watts.number(), 0.001)));
        } else if (type.getCurve() instanceof TabulatedCurve sampled) {
            sampled.setIdealised(true);
        }
        TurbineTypeChecks.flaw(Snapshots.of(type)).ifPresent(flaw -> {
            throw turbine.error("the turbine cannot be used: " + flaw);
        });
        return type;
    }

    static Map<String, Object> write(TurbineTypeData type, String name, double hubHeightM) {
        CurveData curve =
                type.curve().orElseThrow(() -> new InputException("the type '" + type.name() + "' has no curve"));
        List<CurveData.Point> points = Curves.points(curve);
        List<Double> speedsMs = Lists.map(points, CurveData.Point::speedMs);
        YamlMap performance;
        if (curve instanceof CurveData.Cubic cubic) {
            double thrust = cubic.thrustCoefficient();
            performance = YamlMap.of("rated_power", Text.scaled(cubic.ratedPowerKw(), 1000))
                    .with("rated_wind_speed", cubic.ratedMs())
                    .with("cutin_wind_speed", cubic.cutInMs())
                    .with("cutout_wind_speed", cubic.cutOutMs())
                    .with("Ct_curve", table("Ct", List.of(thrust, thrust), List.of(0, 100)));
        } else {
            performance = YamlMap.of(
                            "rated_power", type.basis().ratingStated() ? Text.scaled(type.ratedPowerKw(), 1000) : null)
                    .with(
                            "power_curve",
                            table("power", Lists.map(points, p -> Text.scaled(p.powerKw(), 1000)), speedsMs))
                    .with("Ct_curve", table("Ct", Lists.map(points, CurveData.Point::thrustCoefficient), speedsMs));
        }
        Optional<String> mark = curve instanceof CurveData.Cubic
                ? Optional.empty()
                : type.basis().mark();
        return YamlMap.of("name", mark.map(text -> name + " (" + text + ")").orElse(name))
                .with("hub_height", hubHeightM)
                .with("rotor_diameter", type.rotorDiameterM())
                .with("performance", performance);
    }

    private static YamlMap table(String quantity, List<?> values, List<?> speedsMs) {
        return YamlMap.of(quantity + "_values", values).with(quantity + "_wind_speeds", speedsMs);
    }

    private static Curve curve(YamlNode performance, double diameterM) {
        double[][] thrust = pairs(performance, "Ct");
        double[][] power;
        if (performance.find("power_curve").isPresent()) {
            power = pairs(performance, "power");
            Arrays.setAll(power[1], i -> Text.scaled(power[1][i], 0.001));
        } else if (performance.find("Cp_curve").isPresent()) {
            power = pairs(performance, "Cp");
            double efficiency = performance.number("generator_efficiency", 1);
            double ratedKw = performance.number("rated_power", Double.POSITIVE_INFINITY) / 1000;
            DoubleUnaryOperator windKw = ms -> Aerodynamics.windPowerKw(ms, diameterM, Aerodynamics.STANDARD_KG_M3);
            Arrays.setAll(
                    power[1], i -> Math.min(ratedKw, efficiency * power[1][i] * windKw.applyAsDouble(power[0][i])));
        } else {
            CubicCurve cubic = ParkFactory.eINSTANCE.createCubicCurve();
            cubic.setCutInMs(performance.get("cutin_wind_speed").number());
            cubic.setRatedMs(performance.get("rated_wind_speed").number());
            cubic.setCutOutMs(performance.get("cutout_wind_speed").number());
            cubic.setRatedPowerKw(performance.get("rated_power").number() / 1000);
            cubic.setThrustCoefficient(Curves.at(thrust[0], thrust[1], cubic.getCutInMs()));
            List<CurveData.Point> points = Curves.points(new CurveData.Cubic(
                    cubic.getCutInMs(), cubic.getRatedMs(), cubic.getCutOutMs(), cubic.getRatedPowerKw(), 0));
            boolean rising = cubic.getCutInMs() < cubic.getRatedMs();
            if (!rising
                    || DoubleStream.concat(DoubleStream.of(thrust[0]), DoubleStream.of(cubic.getCutOutMs()))
                            .filter(speedMs -> speedMs >= cubic.getCutInMs() && speedMs <= cubic.getCutOutMs())
                            .allMatch(speedMs ->
                                    Curves.at(thrust[0], thrust[1], speedMs) == cubic.getThrustCoefficient())) {
                return cubic;
            }
            power = new double[][] {
                Lists.doubles(points, CurveData.Point::speedMs), Lists.doubles(points, CurveData.Point::powerKw)
            };
        }
        List<CurveData.Point> joined = DoubleStream.concat(DoubleStream.of(power[0]), DoubleStream.of(thrust[0]))
                .filter(speedMs -> speedMs >= power[0][0] && speedMs <= power[0][power[0].length - 1])
                .distinct()
                .sorted()
                .mapToObj(speedMs -> new CurveData.Point(
                        speedMs, Curves.at(power[0], power[1], speedMs), Curves.at(thrust[0], thrust[1], speedMs)))
                .toList();
        double cutInMs = performance.number("cutin_wind_speed", 0);
        double cutOutMs = performance.number("cutout_wind_speed", Double.MAX_VALUE);
        return Parks.curve(new CurveData.Tabulated(Curves.within(joined, cutInMs, cutOutMs)));
    }

    /** The speeds, and then the values. */
    private static double[][] pairs(YamlNode performance, String name) {
        YamlNode curve = performance.get(name + "_curve");
        double[][] pairs = Stream.of("_wind_speeds", "_values")
                .map(key -> Lists.doubles(curve.get(name + key).numbers(), number -> number))
                .toArray(double[][]::new);
        if (pairs[0].length != pairs[1].length
                || pairs[0].length == 0
                || IntStream.range(1, pairs[0].length).anyMatch(i -> pairs[0][i] <= pairs[0][i - 1])) {
            throw curve.error("'" + name + "_curve' needs one value for each speed, and rising speeds");
        }
        return pairs;
    }
}

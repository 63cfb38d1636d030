package org.cierzo.core.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.park.CurveData;
import org.cierzo.core.park.TurbineTypeData;
import org.cierzo.core.text.Text;

/** Finds what is wrong with a turbine type. */
public final class TurbineTypeChecks {

    private static final double FASTEST_MS = 100;
    private static final double GREATEST_THRUST = 3;
    private static final double LARGEST_ROTOR_M = 1000;
    private static final double GREATEST_POWER_KW = 1e6;

    /** Rated power over swept area. Real machines lie between 150 and 650, so these leave room and one unit fits. */
    private static final double LEAST_SPECIFIC_POWER_W_M2 = 20;

    private static final double GREATEST_SPECIFIC_POWER_W_M2 = 3000;

    /** Makers' curves pass their rating by up to 7 %, as that of DTU's 10 MW turbine does. */
    private static final double RATING_TOLERANCE = 0.1;

    private TurbineTypeChecks() {}

    /** Sentences on what may make the results of a usable type wrong. */
    public static List<String> doubts(TurbineTypeData type) {
        String name = "The turbine type '" + type.name() + "'";
        List<String> doubts = new ArrayList<>();
        if (type.basis().thrustEstimated()) {
            doubts.add(name
                    + " has estimated thrust, so its wake losses are less certain; ask its maker for the Ct curve");
        }
        if (type.basis().idealised()) {
            doubts.add(name + " has an idealised curve, made for comparing methods; no real machine has its yield");
        }
        double peakKw = type.curve().map(CurveData::ratedPowerKw).orElse(0.0);
        if (Math.abs(peakKw - type.ratedPowerKw()) > RATING_TOLERANCE * type.ratedPowerKw()) {
            doubts.add(name + " states a rating of " + Text.rounded(type.ratedPowerKw(), 6)
                    + " kW, but its curve peaks at " + Text.rounded(peakKw, 6)
                    + " kW; costs and cables go by the rating");
        }
        return doubts;
    }

    /** Says why the type cannot be used. */
    public static Optional<String> flaw(TurbineTypeData type) {
        return ownFlaw(type)
                .or(() -> type.curve().stream()
                        .flatMap(curve -> curve instanceof CurveData.Tabulated table
                                ? table.otherAirs().entrySet().stream()
                                : Stream.empty())
                        .flatMap(air -> ownFlaw(new TurbineTypeData(
                                        type.id(),
                                        type.name(),
                                        type.rotorDiameterM(),
                                        air.getKey(),
                                        type.price(),
                                        type.towerPricePerM(),
                                        Optional.of(new CurveData.Tabulated(air.getValue())),
                                        type.ratedPowerKw(),
                                        type.foundationPrice(),
                                        type.offer()))
                                .map(flaw -> "in its table for another density, " + flaw)
                                .stream())
                        .findFirst());
    }

    private static Optional<String> ownFlaw(TurbineTypeData type) {
        if (type.curve().isEmpty()) {
            return Optional.of("it has no power curve");
        }
        if (!(type.rotorDiameterM() >= 1 && type.rotorDiameterM() <= LARGEST_ROTOR_M)) {
            return Optional.of("its rotor diameter must be from 1 to " + Text.plain(LARGEST_ROTOR_M) + " m");
        }
        if (!(type.airDensityKgM3() >= 0.5 && type.airDensityKgM3() <= 2)) {
            return Optional.of("the air density of its curve must be from 0.5 to 2 kg/m3");
        }
        if (!isAmount(type.price().orElse(0))
                || !isAmount(type.towerPricePerM())
                || !isAmount(type.foundationPrice().orElse(0))) {
            return Optional.of("its prices must be numbers that are not negative");
        }
        if (type.basis().ratingStated() && !(type.ratedPowerKw() > 0 && type.ratedPowerKw() <= GREATEST_POWER_KW)) {
            return Optional.of(
                    "its stated rating must be above 0 and at most " + Text.fixed(GREATEST_POWER_KW, 0) + " kW");
        }
        CurveData curve = type.curve().get();
        Optional<String> flaw =
                curve instanceof CurveData.Cubic cubic ? flaw(cubic) : flaw(((CurveData.Tabulated) curve).points());
        return flaw.or(() -> Optional.of("its curve has no power").filter(text -> !(curve.ratedPowerKw() > 0)));
    }

    /** Says what is wrong with one row of a curve. */
    public static Optional<String> flaw(CurveData.Point point) {
        if (!(point.speedMs() >= 0 && point.speedMs() <= FASTEST_MS)) {
            return Optional.of("the speed must be from 0 to " + Text.plain(FASTEST_MS) + " m/s");
        }
        if (!(point.powerKw() >= 0 && point.powerKw() <= GREATEST_POWER_KW)) {
            return Optional.of("the power must be from 0 to " + Text.fixed(GREATEST_POWER_KW, 0) + " kW");
        }
        return point.thrustCoefficient() >= 0 && point.thrustCoefficient() <= GREATEST_THRUST
                ? Optional.empty()
                : Optional.of("the thrust coefficient must be from 0 to " + Text.plain(GREATEST_THRUST));
    }

    /** False if a rotor of this size cannot have this rating, which points to a wrong unit. */
    public static boolean isPlausible(double ratedPowerKw, double rotorDiameterM) {
        double specificWm2 = 1000 * ratedPowerKw / (Math.PI / 4 * rotorDiameterM * rotorDiameterM);
        return specificWm2 >= LEAST_SPECIFIC_POWER_W_M2 && specificWm2 <= GREATEST_SPECIFIC_POWER_W_M2;
    }

    private static Optional<String> flaw(CurveData.Cubic curve) {
        if (!(curve.cutInMs() >= 0 && curve.cutInMs() < curve.ratedMs() && curve.ratedMs() < curve.cutOutMs())) {
            return Optional.of("its cut-in, rated and cut-out speeds must rise in that order");
        }
        return flaw(new CurveData.Point(curve.cutOutMs(), curve.ratedPowerKw(), curve.thrustCoefficient()));
    }

    private static Optional<String> flaw(List<CurveData.Point> points) {
        if (points.size() < 2) {
            return Optional.of("its curve needs at least two points");
        }
        for (int i = 0; i < points.size(); i++) {
            String where = "at " + Text.plain(points.get(i).speedMs()) + " m/s of its curve, ";
            Optional<String> flaw = flaw(points.get(i));
            if (flaw.isPresent()) {
                return Optional.of(where + flaw.get());
            }
            if (i > 0 && points.get(i).speedMs() <= points.get(i - 1).speedMs()) {
                return Optional.of(where + "the speed must be above that of the point before");
            }
        }
        return Optional.empty();
    }

    private static boolean isAmount(double value) {
        return value >= 0 && Double.isFinite(value);
    }
}

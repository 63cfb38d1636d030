package org.cierzo.io.internal.turbines;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.park.CurveData;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.validation.TurbineTypeChecks;
import org.cierzo.model.AirTable;
import org.cierzo.model.Curve;
import org.cierzo.model.CurvePoint;
import org.cierzo.model.Park;
import org.cierzo.model.TabulatedCurve;
import org.cierzo.model.TurbineType;

/** The last steps of reading a turbine type, whatever its format. */
public final class ReadTypes {
    private static final Pattern MARK =
            Pattern.compile("(?s)(.*) \\((idealised curve|estimated thrust|idealised curve, estimated thrust)\\)");

    private ReadTypes() {}

    /** Takes a name as {@link org.cierzo.core.park.TurbineTypeData#markedName} writes it. The type has its curve. */
    public static void setMarkedName(TurbineType type, String name) {
        Matcher marked = MARK.matcher(name);
        type.setName(marked.matches() ? marked.group(1) : name);
        if (marked.matches() && type.getCurve() instanceof TabulatedCurve curve) {
            curve.setIdealised(marked.group(2).contains("idealised"));
            curve.setThrustEstimated(
                    curve.isThrustEstimated() || marked.group(2).contains("estimated"));
        }
    }

    /** Files hold zeros where the thrust is not known, and those would mean no wakes at all. */
    public static void estimateMissingThrust(TurbineType type, ImportSource source) {
        List<Curve> curves = new ArrayList<>(List.of(type.getCurve()));
        type.getModes().forEach(mode -> curves.add(mode.getCurve()));
        boolean any = false;
        for (Curve curve : curves) {
            if (curve instanceof TabulatedCurve table) {
                boolean estimated = estimate(table.getPoints());
                for (AirTable air : table.getOtherAirs()) {
                    estimated |= estimate(air.getPoints());
                }
                table.setThrustEstimated(table.isThrustEstimated() || estimated);
                any |= estimated;
            }
        }
        if (any) {
            source.warn("it gives no thrust coefficients, so the thrust is estimated from the power");
        }
    }

    /** A park of just this type, or else the reason why the type cannot be used. */
    public static Park parkOf(TurbineType type, ImportSource source, Function<String, InputException> refusal) {
        estimateMissingThrust(type, source);
        TurbineTypeChecks.flaw(Snapshots.of(type)).ifPresent(flaw -> {
            throw refusal.apply("the turbine cannot be used: " + flaw);
        });
        if (type.getModes().size() > 1) {
            source.note("of its " + type.getModes().size() + " operating modes, '"
                    + type.getModes().get(0).getName() + "' gives the energy; the others are kept");
        }
        Park park = Parks.empty();
        park.getTurbineTypes().add(type);
        return park;
    }

    private static boolean estimate(List<CurvePoint> points) {
        if (points.stream().anyMatch(point -> point.getThrustCoefficient() != 0)) {
            return false;
        }
        List<CurveData.Point> estimated = Aerodynamics.withEstimatedThrust(
                Lists.map(points, point -> new CurveData.Point(point.getSpeedMs(), point.getPowerKw(), 0)));
        for (int i = 0; i < points.size(); i++) {
            points.get(i).setThrustCoefficient(estimated.get(i).thrustCoefficient());
        }
        return true;
    }
}

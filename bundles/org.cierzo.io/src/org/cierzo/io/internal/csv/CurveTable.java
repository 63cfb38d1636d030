package org.cierzo.io.internal.csv;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.park.CurveData;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.TurbineTypeChecks;
import org.cierzo.io.files.ImportKeys;
import org.cierzo.io.internal.table.Column;
import org.cierzo.io.internal.table.Row;
import org.cierzo.io.internal.table.Table;
import org.cierzo.io.internal.turbines.Aerodynamics;
import org.cierzo.io.internal.turbines.ModeTables;
import org.cierzo.io.internal.turbines.ReadTypes;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.TurbineType;

/** Makes a turbine type from a table of speed, power and thrust, with rows for one density of the air or for several. */
final class CurveTable {
    private static final Map<String, Double> KW_PER_UNIT = Map.of("W", 0.001, "kW", 1.0, "MW", 1000.0);
    private static final Map<String, Double> KN_PER_UNIT = Map.of("N", 0.001, "kN", 1.0, "MN", 1000.0);
    private static final double BETZ_LIMIT = 16.0 / 27;

    private CurveTable() {}

    static TurbineType read(Table table, Settings settings, ImportSource source) {
        if (!table.has(Column.POWER_COEFFICIENT)) {
            table.require(Column.POWER, "power_kw");
        }
        TurbineType type = ParkFactory.eINSTANCE.createTurbineType();
        type.setRotorDiameterM(size(
                table, Column.DIAMETER, settings.optionalNumber(ImportKeys.DIAMETER), "rotor diameter", "--diameter"));
        OptionalDouble hubM = settings.optionalNumber(ImportKeys.HUB_HEIGHT);
        type.setHubHeightM(size(table, Column.HUB_HEIGHT, hubM, "hub height", "--hub-height"));
        statedRatingKw(table, type.getRotorDiameterM(), source).ifPresent(type::setStatedRatingKw);
        ModeTables.giveTo(
                type,
                List.of(tables(table, power(table, type, source), thrust(table, type.getRotorDiameterM(), source))));
        List<String> names = table.rows().stream()
                .map(row -> table.text(row, Column.TYPE))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        ReadTypes.setMarkedName(type, names.size() == 1 ? names.get(0) : table.name());
        ReadTypes.estimateMissingThrust(type, source);
        return type;
    }

    private static ModeTables tables(Table table, ToDoubleFunction<Row> powerKw, ToDoubleFunction<Row> thrust) {
        Map<Double, TreeMap<Double, CurveData.Point>> byDensity = new TreeMap<>();
        for (Row row : table.rows()) {
            CurveData.Point point = new CurveData.Point(
                    table.number(row, Column.SPEED), powerKw.applyAsDouble(row), thrust.applyAsDouble(row));
            Optional<String> flaw = TurbineTypeChecks.flaw(point);
            if (flaw.isPresent()) {
                throw table.error(row, flaw.get());
            }
            CurveData.Point twin = byDensity
                    .computeIfAbsent(densityKgM3(table, row), any -> new TreeMap<>())
                    .put(point.speedMs(), point);
            if (twin != null && !twin.equals(point)) {
                throw table.error(row, "the speed " + Text.plain(point.speedMs()) + " m/s is listed twice");
            }
        }
        ModeTables tables = new ModeTables("");
        byDensity.forEach((densityKgM3, points) -> {
            if (points.size() < 2 || points.values().stream().noneMatch(point -> point.powerKw() > 0)) {
                throw new InputException(
                        table.file(),
                        "a turbine curve needs at least two speeds, and some power"
                                + (byDensity.size() > 1 ? ", also at " + Text.plain(densityKgM3) + " kg/m3" : ""));
            }
            tables.add(densityKgM3, List.copyOf(points.values()));
        });
        return tables;
    }

    /** A density that is written once, in the first row, holds for all. */
    private static double densityKgM3(Table table, Row row) {
        double densityKgM3 = table.optionalNumber(row, Column.DENSITY)
                .or(() -> table.optionalNumber(table.rows().get(0), Column.DENSITY))
                .orElse(Aerodynamics.STANDARD_KG_M3);
        if (densityKgM3 < 0.5 || densityKgM3 > 2) {
            throw table.error(row, "the air density must be from 0.5 to 2 kg/m3");
        }
        return densityKgM3;
    }

    private static Optional<Double> statedRatingKw(Table table, double diameterM, ImportSource source) {
        Optional<Row> stating = Lists.find(
                table.rows(), row -> !table.text(row, Column.RATED_POWER).isEmpty());
        return stating.map(row -> {
            double rating = table.number(row, Column.RATED_POWER);
            if (rating <= 0) {
                throw table.error(row, "the rated power must be above 0");
            }
            return table.statesUnit(Column.RATED_POWER)
                    ? rating
                    : Text.scaled(rating, judgeUnit(table, "rated power", rating, diameterM, source));
        });
    }

    private static ToDoubleFunction<Row> power(Table table, TurbineType type, ImportSource source) {
        double diameterM = type.getRotorDiameterM();
        if (table.has(Column.POWER)) {
            ToDoubleFunction<Row> written = row -> table.number(row, Column.POWER);
            double kwPerUnit = table.statesUnit(Column.POWER)
                    ? 1
                    : judgeUnit(table, "power", greatest(table, written), diameterM, source);
            return row -> Text.scaled(table.number(row, Column.POWER), kwPerUnit);
        }
        source.warn(
                "it gives no power, so that is computed from Cp; if Cp is the rotor's alone, the losses of the drive train are missing");
        double ratedKw = Objects.requireNonNullElse(type.getStatedRatingKw(), Double.MAX_VALUE);
        return row -> {
            double coefficient = table.number(row, Column.POWER_COEFFICIENT);
            if (coefficient > BETZ_LIMIT) {
                throw table.error(row, "no rotor has a Cp above 0.593; if it is in per cent, name the column 'Cp [%]'");
            }
            double windKw =
                    Aerodynamics.windPowerKw(table.number(row, Column.SPEED), diameterM, densityKgM3(table, row));
            return Math.min(ratedKw, coefficient * windKw);
        };
    }

    /** Zero if the table gives none. */
    private static ToDoubleFunction<Row> thrust(Table table, double diameterM, ImportSource source) {
        if (isFilled(table, Column.THRUST)) {
            return row -> table.number(row, Column.THRUST);
        }
        if (!isFilled(table, Column.THRUST_FORCE)) {
            return row -> 0;
        }
        ToDoubleFunction<Row> asKn = row -> {
            double windKn =
                    Aerodynamics.windForceKn(table.number(row, Column.SPEED), diameterM, densityKgM3(table, row));
            return windKn > 0 ? table.number(row, Column.THRUST_FORCE) / windKn : 0;
        };
        double peak = greatest(table, asKn);
        Predicate<String> suits = name -> peak * KN_PER_UNIT.get(name) > 0.1 && peak * KN_PER_UNIT.get(name) < 10;
        String refusal = "the thrust force has no unit, and none suits the rotor; name the column thrust_kn";
        String unit = table.statesUnit(Column.THRUST_FORCE)
                ? "kN"
                : Lists.find(KN_PER_UNIT.keySet(), suits).orElseThrow(() -> new InputException(table.file(), refusal));
        source.note("its thrust is a force" + (table.statesUnit(Column.THRUST_FORCE) ? "" : ", judged to be in " + unit)
                + "; Ct is computed from it, with the rotor's size and the air's density");
        return row -> asKn.applyAsDouble(row) * KN_PER_UNIT.get(unit);
    }

    private static boolean isFilled(Table table, Column column) {
        return table.rows().stream().anyMatch(row -> !table.text(row, column).isEmpty());
    }

    private static double greatest(Table table, ToDoubleFunction<Row> value) {
        return table.rows().stream().mapToDouble(value).max().orElseThrow();
    }

    private static double size(Table table, Column column, OptionalDouble given, String what, String flag) {
        return given.orElseGet(() -> table.optionalNumber(table.rows().get(0), column)
                .orElseThrow(() -> new InputException(
                        table.file(), "a turbine curve needs its " + what + "; give it in metres with " + flag)));
    }

    private static double judgeUnit(Table table, String what, double rated, double diameterM, ImportSource source) {
        for (String unit : KW_PER_UNIT.keySet()) {
            if (TurbineTypeChecks.isPlausible(rated * KW_PER_UNIT.get(unit), diameterM)) {
                source.note("the " + what + " has no unit; judged by the rotor's size, it is read as " + unit);
                return KW_PER_UNIT.get(unit);
            }
        }
        String titles = Text.format("%1$s_w, %1$s_kw or %1$s_mw", what.replace(' ', '_'));
        String misfit = Text.plain(rated) + " W, kW or MW does not suit a rotor of " + Text.plain(diameterM) + " m";
        throw new InputException(
                table.file(), "the " + what + " has no unit, and " + misfit + "; name the column " + titles);
    }
}

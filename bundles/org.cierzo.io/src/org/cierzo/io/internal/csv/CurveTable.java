package org.cierzo.io.internal.csv;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.cierzo.core.InputException;
import org.cierzo.core.Settings;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.park.CurveData;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.support.Parks;
import org.cierzo.core.support.Text;
import org.cierzo.core.validation.TurbineTypeChecks;
import org.cierzo.io.internal.table.Column;
import org.cierzo.io.internal.table.Row;
import org.cierzo.io.internal.table.Table;
import org.cierzo.model.ParkFactory;
import org.cierzo.model.TabulatedCurve;
import org.cierzo.model.TurbineType;

/** Makes a turbine type, named after its file, from a table of speed, power and thrust. */
final class CurveTable {

    private static final Map<String, Double> KW_PER_UNIT = Map.of("W", 0.001, "kW", 1.0, "MW", 1000.0);

    private CurveTable() {}

    static TurbineType read(Table table, Settings settings, ImportSource source) {
        table.require(Column.POWER, "power_kw");
        table.require(Column.THRUST, "ct, the thrust coefficient, which wakes depend on");
        TurbineType type = ParkFactory.eINSTANCE.createTurbineType();
        type.setName(table.name());
        type.setRotorDiameterM(size(
                table, Column.DIAMETER, settings.optionalNumber(Keys.IMPORT_DIAMETER), "rotor diameter", "--diameter"));
        type.setHubHeightM(size(
                table,
                Column.HUB_HEIGHT,
                settings.optionalNumber(Keys.IMPORT_HUB_HEIGHT),
                "hub height",
                "--hub-height"));
        double kwPerUnit = table.statesUnit(Column.POWER) ? 1 : judgeUnit(table, type.getRotorDiameterM(), source);

        TreeMap<Double, CurveData.Point> points = new TreeMap<>();
        for (Row row : table.rows()) {
            CurveData.Point point = new CurveData.Point(
                    table.number(row, Column.SPEED),
                    Text.scaled(table.number(row, Column.POWER), kwPerUnit),
                    table.number(row, Column.THRUST));
            Optional<String> flaw = TurbineTypeChecks.flaw(point);
            if (flaw.isPresent()) {
                throw table.error(row, flaw.get());
            }
            CurveData.Point twin = points.put(point.speedMs(), point);
            if (twin != null && !twin.equals(point)) {
                throw table.error(row, "the speed " + Text.plain(point.speedMs()) + " m/s is listed twice");
            }
        }
        if (points.size() < 2 || points.values().stream().noneMatch(point -> point.powerKw() > 0)) {
            throw new InputException(table.file(), "a turbine curve needs at least two speeds, and some power");
        }
        TabulatedCurve curve = ParkFactory.eINSTANCE.createTabulatedCurve();
        points.values().forEach(point -> curve.getPoints().add(Parks.curvePoint(point)));
        type.setCurve(curve);
        return type;
    }

    private static double size(Table table, Column column, OptionalDouble given, String what, String flag) {
        return given.orElseGet(() -> table.optionalNumber(table.rows().get(0), column)
                .orElseThrow(() -> new InputException(
                        table.file(), "a turbine curve needs its " + what + "; give it in metres with " + flag)));
    }

    private static double judgeUnit(Table table, double diameterM, ImportSource source) {
        double rated = table.rows().stream()
                .mapToDouble(row -> table.number(row, Column.POWER))
                .max()
                .orElseThrow();
        String unit = KW_PER_UNIT.keySet().stream()
                .filter(name -> TurbineTypeChecks.isPlausible(rated * KW_PER_UNIT.get(name), diameterM))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        table.file(),
                        "the power has no unit, and " + Text.plain(rated) + " W, kW or MW does not suit a rotor of "
                                + Text.plain(diameterM) + " m; name the column power_w, power_kw or power_mw"));
        source.note("the power has no unit; judged by the rotor's size, it is read as " + unit);
        return KW_PER_UNIT.get(unit);
    }
}

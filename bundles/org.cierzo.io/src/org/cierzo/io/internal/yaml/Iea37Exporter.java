package org.cierzo.io.internal.yaml;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cierzo.core.InputException;
import org.cierzo.core.exports.ExportSource;
import org.cierzo.core.exports.Exporter;
import org.cierzo.core.park.CurveData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.park.TurbineTypeData;
import org.cierzo.core.park.WindData;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.terrain.WindLevels;
import org.cierzo.core.text.Text;
import org.cierzo.io.internal.Curves;

/** Writes a layout file of IEA Wind Task 37, with its turbine and wind files beside it. One wind speed gives the form of case study 1, and several that of 3. */
public final class Iea37Exporter implements Exporter {
    private static final int SPEED_BINS = 30;

    @Override
    public void write(ExportSource source, OutputStream out) throws IOException {
        ParkSnapshot park = source.park();
        List<TurbineData> turbines = park.ownTurbines();
        if (turbines.stream()
                                .map(turbine -> List.of(turbine.type(), turbine.hubHeightM()))
                                .distinct()
                                .count()
                        != 1
                || turbines.get(0).type().flatMap(TurbineTypeData::curve).isEmpty()) {
            throw new InputException(
                    source.file(), "an IEA Task 37 case needs turbines of one type and height; windIO holds others");
        }
        WindData.Table wind = table(source);
        boolean first = wind.speedsMs().size() == 1;
        String stem = source.file().getFileName().toString().replaceFirst("(?i)\\.iea37\\.ya?ml$", "");
        source.sibling(stem + "-turbine.yaml", bytes("Turbine of " + park.name(), turbine(turbines.get(0), source)));
        source.sibling(
                stem + "-windrose.yaml",
                bytes(
                        "Wind of " + park.name(),
                        wind(
                                wind,
                                Text.parse(park.settings().getOrDefault(Keys.TURBULENCE, ""))
                                        .orElse(0.1))));
        List<Position> places = turbines.stream().map(TurbineData::position).toList();
        out.write(bytes(park.name(), layout(places, stem, first)));
        source.note("The turbine and the wind are in " + stem + "-turbine.yaml and " + stem + "-windrose.yaml");
    }

    private static Map<String, Object> references(List<String> targets) {
        return YamlText.map(
                "items",
                targets.stream().map(target -> YamlText.map("$ref", target)).toList());
    }

    /** In the forms of both case studies at once. */
    private static Map<String, Object> turbine(TurbineData turbine, ExportSource source) {
        CurveData curve = turbine.type().flatMap(TurbineTypeData::curve).orElseThrow();
        List<CurveData.Point> points = Curves.points(curve);
        DoubleSummaryStatistics running = points.stream()
                .filter(point -> point.powerKw() > 0 || curve instanceof CurveData.Cubic)
                .mapToDouble(CurveData.Point::speedMs)
                .summaryStatistics();
        double ratedMs = points.stream()
                .filter(point ->
                        point.powerKw() >= (curve instanceof CurveData.Cubic ? 1 : 0.99) * curve.ratedPowerKw())
                .findFirst()
                .orElseThrow()
                .speedMs();
        if (!(curve instanceof CurveData.Cubic)) {
            source.note("The format has only a cubic power curve and a fixed thrust, so the energy will differ");
        }
        Map<String, Object> power = YamlText.map("units", "W", "maximum", Text.scaled(curve.ratedPowerKw(), 1000));
        return YamlText.map(
                "wind_turbine_lookup",
                YamlText.map("properties", YamlText.map("power", power)),
                "wind_turbine",
                YamlText.map("rated_power", power),
                "rotor",
                both(
                        "diameter",
                        value(turbine.rotorDiameterM(), "m"),
                        "radius",
                        value(turbine.rotorDiameterM() / 2, "m")),
                "hub",
                both("height", value(turbine.hubHeightM(), "m")),
                "operating_mode",
                both(
                        "cut_in_wind_speed",
                        value(running.getMin(), "m/s"),
                        "cut_out_wind_speed",
                        value(running.getMax(), "m/s"),
                        "rated_wind_speed",
                        value(ratedMs, "m/s")));
    }

    private static Map<String, Object> wind(WindData.Table wind, double turbulence) {
        List<Double> frequencies =
                wind.rows().stream().map(WindData.Row::frequency).toList();
        boolean first = wind.speedsMs().size() == 1;
        return YamlText.map(
                "wind_inflow",
                YamlText.map(
                        "properties",
                        YamlText.map(
                                "direction",
                                YamlText.map(
                                        "units",
                                        "deg",
                                        "bins",
                                        wind.rows().stream()
                                                .map(WindData.Row::directionDeg)
                                                .toList(),
                                        "frequency",
                                        first ? null : frequencies),
                                "speed",
                                first
                                        ? value(wind.speedsMs().get(0), "m/s")
                                        : YamlText.map(
                                                "units",
                                                "m/s",
                                                "bins",
                                                wind.speedsMs(),
                                                "frequency",
                                                wind.rows().stream()
                                                        .map(WindData.Row::speedFrequencies)
                                                        .toList()),
                                first ? "ti" : "turbulence_intenstiy",
                                YamlText.map("default", turbulence),
                                "probability",
                                first ? YamlText.map("default", frequencies) : null)));
    }

    private static WindData.Table table(ExportSource source) {
        WindData wind = WindLevels.atHubs(source.park()).orElse(null);
        if (wind instanceof WindData.Table table) {
            return table;
        }
        if (!(wind instanceof WindData.Rose rose)) {
            throw new InputException(
                    source.file(), "an IEA Task 37 case needs a rose or a frequency table; windIO holds other winds");
        }
        source.note("The rose is cut into bins of 1 m/s");
        return new WindData.Table(
                IntStream.range(0, SPEED_BINS).mapToObj(bin -> bin + 0.5).toList(),
                rose.sectors().stream()
                        .map(sector -> {
                            DoubleUnaryOperator above = speedMs -> speedMs == 0
                                    ? 1
                                    : speedMs == SPEED_BINS || sector.scaleMs() == 0
                                            ? 0
                                            : Math.exp(-Math.pow(speedMs / sector.scaleMs(), sector.shape()));
                            return new WindData.Row(
                                    sector.centreDeg(),
                                    sector.frequency(),
                                    IntStream.range(0, SPEED_BINS)
                                            .mapToObj(bin -> above.applyAsDouble(bin) - above.applyAsDouble(bin + 1))
                                            .toList());
                        })
                        .toList());
    }

    private static Map<String, Object> both(Object... keysAndValues) {
        Map<String, Object> map = YamlText.map(keysAndValues);
        map.put("properties", YamlText.map(keysAndValues));
        return map;
    }

    private static Map<String, Object> value(double number, String unit) {
        return YamlText.map("default", number, "units", unit);
    }

    private static byte[] bytes(String title, Map<String, Object> definitions) {
        return YamlText.of(YamlText.map("input_format_version", 0, "title", title, "definitions", definitions))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static Map<String, Object> layout(List<Position> places, String stem, boolean first) {
        return YamlText.map(
                "wind_plant",
                        YamlText.map(
                                "type",
                                "object",
                                "properties",
                                YamlText.map(
                                        first ? "layout" : "turbine",
                                        references(
                                                first
                                                        ? List.of("#/definitions/position", stem + "-turbine.yaml")
                                                        : List.of(stem + "-turbine.yaml")))),
                "position",
                        YamlText.map(
                                "type",
                                "array",
                                "units",
                                "m",
                                "items",
                                first
                                        ? YamlText.map(
                                                "xc",
                                                places.stream().map(Position::x).toList(),
                                                "yc",
                                                places.stream().map(Position::y).toList())
                                        : places.stream()
                                                .map(place -> List.of(place.x(), place.y()))
                                                .toList()),
                "plant_energy",
                        YamlText.map(
                                "type",
                                "object",
                                "properties",
                                YamlText.map(
                                        first ? "wind_resource_selection" : "wind_resource",
                                        YamlText.map(
                                                "type",
                                                "object",
                                                "properties",
                                                references(List.of(stem + "-windrose.yaml"))))));
    }
}

package org.cierzo.io.internal.yaml;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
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
        int kinds = Set.copyOf(Lists.map(turbines, turbine -> List.of(turbine.type(), turbine.hubHeightM())))
                .size();
        if (kinds != 1 || turbines.get(0).type().flatMap(TurbineTypeData::curve).isEmpty()) {
            throw new InputException(
                    source.file(), "an IEA Task 37 case needs turbines of one type and height; windIO holds others");
        }
        WindData.Table wind = table(source);
        boolean first = wind.speedsMs().size() == 1;
        String stem = source.file().getFileName().toString().replaceFirst("(?i)\\.iea37\\.ya?ml$", "");
        source.sibling(stem + "-turbine.yaml", bytes("Turbine of " + park.name(), turbine(turbines.get(0), source)));
        double turbulence =
                Text.parse(park.settings().getOrDefault(Keys.TURBULENCE, "")).orElse(0.1);
        source.sibling(stem + "-windrose.yaml", bytes("Wind of " + park.name(), wind(wind, turbulence)));
        List<Position> places = Lists.map(turbines, TurbineData::position);
        out.write(bytes(park.name(), layout(places, stem, first)));
        source.note("The turbine and the wind are in " + stem + "-turbine.yaml and " + stem + "-windrose.yaml");
    }

    private static Map<String, Object> references(List<String> targets) {
        return YamlMap.of("items", Lists.map(targets, target -> YamlMap.of("$ref", target)));
    }

    /** In the forms of both case studies at once. */
    private static Map<String, Object> turbine(TurbineData turbine, ExportSource source) {
        CurveData curve = turbine.type().flatMap(TurbineTypeData::curve).orElseThrow();
        List<CurveData.Point> points = Curves.points(curve);
        DoubleSummaryStatistics running = points.stream()
                .filter(point -> point.powerKw() > 0 || curve instanceof CurveData.Cubic)
                .mapToDouble(CurveData.Point::speedMs)
                .summaryStatistics();
        double fullKw = (curve instanceof CurveData.Cubic ? 1 : 0.99) * curve.ratedPowerKw();
        double ratedMs = Lists.find(points, point -> point.powerKw() >= fullKw)
                .orElseThrow()
                .speedMs();
        if (!(curve instanceof CurveData.Cubic)) {
            source.note("The format has only a cubic power curve and a fixed thrust, so the energy will differ");
        }
        YamlMap power = YamlMap.of("units", "W").with("maximum", Text.scaled(curve.ratedPowerKw(), 1000));
        YamlMap speeds = YamlMap.of("cut_in_wind_speed", value(running.getMin(), "m/s"))
                .with("cut_out_wind_speed", value(running.getMax(), "m/s"))
                .with("rated_wind_speed", value(ratedMs, "m/s"));
        double diameterM = turbine.rotorDiameterM();
        YamlMap rotor = YamlMap.of("diameter", value(diameterM, "m")).with("radius", value(diameterM / 2, "m"));
        return YamlMap.of("wind_turbine_lookup", YamlMap.of("properties", YamlMap.of("power", power)))
                .with("wind_turbine", YamlMap.of("rated_power", power))
                .with("rotor", both(rotor))
                .with("hub", both(YamlMap.of("height", value(turbine.hubHeightM(), "m"))))
                .with("operating_mode", both(speeds));
    }

    private static Map<String, Object> wind(WindData.Table wind, double turbulence) {
        List<Double> frequencies = Lists.map(wind.rows(), WindData.Row::frequency);
        boolean first = wind.speedsMs().size() == 1;
        YamlMap directions = YamlMap.of("units", "deg")
                .with("bins", Lists.map(wind.rows(), WindData.Row::directionDeg))
                .with("frequency", first ? null : frequencies);
        YamlMap speeds = YamlMap.of("units", "m/s")
                .with("bins", wind.speedsMs())
                .with("frequency", Lists.map(wind.rows(), WindData.Row::speedFrequencies));
        YamlMap properties = YamlMap.of("direction", directions)
                .with("speed", first ? value(wind.speedsMs().get(0), "m/s") : speeds)
                .with(first ? "ti" : "turbulence_intenstiy", YamlMap.of("default", turbulence))
                .with("probability", first ? YamlMap.of("default", frequencies) : null);
        return YamlMap.of("wind_inflow", YamlMap.of("properties", properties));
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
        return new WindData.Table(Lists.generate(SPEED_BINS, bin -> bin + 0.5), Lists.map(rose.sectors(), sector -> {
            IntToDoubleFunction weibull =
                    ms -> sector.scaleMs() == 0 ? 0 : Math.exp(-Math.pow(ms / sector.scaleMs(), sector.shape()));
            IntToDoubleFunction above = ms -> ms == 0 ? 1 : ms == SPEED_BINS ? 0 : weibull.applyAsDouble(ms);
            List<Double> shares =
                    Lists.generate(SPEED_BINS, bin -> above.applyAsDouble(bin) - above.applyAsDouble(bin + 1));
            return new WindData.Row(sector.centreDeg(), sector.frequency(), shares);
        }));
    }

    private static YamlMap both(YamlMap map) {
        return map.with("properties", new LinkedHashMap<>(map));
    }

    private static Map<String, Object> value(double number, String unit) {
        return YamlMap.of("default", number).with("units", unit);
    }

    private static byte[] bytes(String title, Map<String, Object> definitions) {
        YamlMap whole = YamlMap.of("input_format_version", 0).with("title", title);
        return YamlText.of(whole.with("definitions", definitions)).getBytes(StandardCharsets.UTF_8);
    }

    private static Map<String, Object> layout(List<Position> places, String stem, boolean first) {
        List<String> parts =
                first ? List.of("#/definitions/position", stem + "-turbine.yaml") : List.of(stem + "-turbine.yaml");
        Object items = first
                ? YamlMap.of("xc", Lists.map(places, Position::x)).with("yc", Lists.map(places, Position::y))
                : Lists.map(places, place -> List.of(place.x(), place.y()));
        YamlMap wind = object(references(List.of(stem + "-windrose.yaml")));
        return YamlMap.of("wind_plant", object(YamlMap.of(first ? "layout" : "turbine", references(parts))))
                .with("position", YamlMap.of("type", "array").with("units", "m").with("items", items))
                .with("plant_energy", object(YamlMap.of(first ? "wind_resource_selection" : "wind_resource", wind)));
    }

    private static YamlMap object(Object properties) {
        return YamlMap.of("type", "object").with("properties", properties);
    }
}

package org.cierzo.io.internal.yaml;

import static org.cierzo.io.internal.yaml.WindIoResource.DIRECTION;
import static org.cierzo.io.internal.yaml.WindIoResource.HEIGHT;
import static org.cierzo.io.internal.yaml.WindIoResource.NAMES;
import static org.cierzo.io.internal.yaml.WindIoResource.OPERATING;
import static org.cierzo.io.internal.yaml.WindIoResource.SPEED;
import static org.cierzo.io.internal.yaml.WindIoResource.TIME;
import static org.cierzo.io.internal.yaml.WindIoResource.TURBINE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cierzo.core.collect.Lists;
import org.cierzo.io.files.YamlNode;
import org.cierzo.io.internal.netcdf.IsoTimes;
import org.cierzo.io.internal.netcdf.NetCdfVariable;

/** Reads the quantities of a windIO wind_resource by their names, from YAML or from NetCDF. */
final class WindIoQuantities {
    private WindIoQuantities() {}

    static Map<String, Quantity> of(YamlNode resource) {
        Map<String, Quantity> known = new HashMap<>();
        boolean series = resource.find(TIME).isPresent();
        resource.entries().forEach((name, node) -> {
            if (name.equals(TIME)) {
                YamlNode times = node.find("data").orElse(node);
                double[] seconds = Lists.doubles(
                        (times.isList() ? times.items() : List.of(times)),
                        time -> IsoTimes.seconds(time.text()).orElseGet(time::number));
                known.put(TIME, new Quantity(List.of(TIME), List.of(seconds.length), seconds));
            } else if (NAMES.contains(name)) {
                Quantity read =
                        Quantity.of(node, series && !Set.of(HEIGHT, "x", "y").contains(name) ? TIME : name);
                // One of windIO's own examples gives the lengths of a series' dimensions for their names.
                boolean unnamed = series
                        && read.dims().size() <= 2
                        && read.dims().stream().allMatch(dim -> dim.matches("\\d+"));
                String second = name.equals(OPERATING) ? TURBINE : HEIGHT;
                List<String> dims =
                        unnamed ? List.of(TIME, second).subList(0, read.dims().size()) : read.dims();
                known.put(name, new Quantity(dims, read.shape(), read.values()));
            }
        });
        return known;
    }

    /** Those of a NetCDF file, in Cierzo's units. */
    static Map<String, Quantity> of(List<NetCdfVariable> variables) {
        Map<String, String> measures =
                Map.of(SPEED, "speed", "weibull_a", "speed", DIRECTION, "direction", HEIGHT, "height");
        Map<String, Quantity> known = new HashMap<>();
        for (NetCdfVariable variable : Lists.filter(variables, each -> NAMES.contains(each.name()))) {
            String measure = measures.get(variable.name());
            double[] values = measure == null ? variable.values() : variable.valuesAs(measure);
            known.putIfAbsent(variable.name(), new Quantity(variable.dims(), variable.shape(), values));
        }
        return known;
    }
}

package org.cierzo.io.internal.yaml;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cierzo.io.files.YamlNode;
import org.cierzo.io.internal.netcdf.IsoTimes;
import org.cierzo.io.internal.netcdf.NetCdfVariable;

/** Reads the quantities of a windIO wind_resource by their names, from YAML or from NetCDF. */
final class WindIoQuantities {
    private WindIoQuantities() {}

    static Map<String, Quantity> of(YamlNode resource) {
        Map<String, Quantity> known = new HashMap<>();
        boolean series = resource.find(WindIoResource.TIME).isPresent();
        resource.entries().forEach((name, node) -> {
            if (name.equals(WindIoResource.TIME)) {
                YamlNode times = node.find("data").orElse(node);
                double[] seconds = (times.isList() ? times.items() : List.of(times))
                        .stream()
                                .mapToDouble(
                                        time -> IsoTimes.seconds(time.text()).orElseGet(time::number))
                                .toArray();
                known.put(
                        WindIoResource.TIME,
                        new Quantity(List.of(WindIoResource.TIME), List.of(seconds.length), seconds));
            } else if (WindIoResource.NAMES.contains(name)) {
                Quantity read = Quantity.of(
                        node,
                        series && !Set.of(WindIoResource.HEIGHT, "x", "y").contains(name) ? WindIoResource.TIME : name);
                // One of windIO's own examples gives the lengths of a series' dimensions for their names.
                boolean unnamed = series
                        && read.dims().size() <= 2
                        && read.dims().stream().allMatch(dim -> dim.matches("\\d+"));
                known.put(
                        name,
                        unnamed
                                ? new Quantity(
                                        List.of(
                                                        WindIoResource.TIME,
                                                        name.equals(WindIoResource.OPERATING)
                                                                ? WindIoResource.TURBINE
                                                                : WindIoResource.HEIGHT)
                                                .subList(0, read.dims().size()),
                                        read.shape(),
                                        read.values())
                                : read);
            }
        });
        return known;
    }

    /** Those of a NetCDF file, in Cierzo's units. */
    static Map<String, Quantity> of(List<NetCdfVariable> variables) {
        Map<String, String> measures = Map.of(
                WindIoResource.SPEED,
                "speed",
                "weibull_a",
                "speed",
                WindIoResource.DIRECTION,
                "direction",
                WindIoResource.HEIGHT,
                "height");
        return variables.stream()
                .filter(variable -> WindIoResource.NAMES.contains(variable.name()))
                .collect(Collectors.toMap(
                        NetCdfVariable::name,
                        variable -> new Quantity(
                                variable.dims(),
                                variable.shape(),
                                measures.containsKey(variable.name())
                                        ? variable.valuesAs(measures.get(variable.name()))
                                        : variable.values()),
                        (first, twin) -> first));
    }
}

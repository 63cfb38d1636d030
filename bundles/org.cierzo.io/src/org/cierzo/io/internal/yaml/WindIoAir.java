package org.cierzo.io.internal.yaml;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.terrain.WindLevels;
import org.cierzo.core.text.Text;
import org.cierzo.io.internal.wind.Level;

/**
 * The turbulence, density and roughness of a windIO resource, which Cierzo holds the same for all winds.
 *
 * @param hubM that of the file's own turbines
 */
record WindIoAir(Map<String, Quantity> known, OptionalDouble hubM, ImportSource source, Map<String, String> settings) {
    static final String TURBULENCE = "turbulence_intensity";

    /** Makes a setting of a quantity's mean, at the hubs if it varies with the height. */
    void uniform(String name, String key, double least, double greatest) {
        if (!known.containsKey(name)) {
            return;
        }
        NavigableMap<Double, Double> byHeight = byHeight(name);
        double mean = byHeight.isEmpty() || hubM.isEmpty() ? known.get(name).mean() : at(byHeight, hubM.getAsDouble());
        if (mean >= least && mean <= greatest) {
            settings.put(key, Text.plain(mean));
            tellOfMean(name, !byHeight.isEmpty() && hubM.isPresent());
        } else {
            source.warn("its " + name + " is left out, since it is not from " + Text.plain(least) + " to "
                    + Text.plain(greatest));
        }
    }

    /** Turbulence that varies with the height goes to the levels, if the wind has several; otherwise to the settings. */
    List<Level> withTurbulence(List<Level> levels) {
        NavigableMap<Double, Double> byHeight = known.containsKey(TURBULENCE) ? byHeight(TURBULENCE) : new TreeMap<>();
        if (byHeight.isEmpty() || levels.size() == 1) {
            uniform(TURBULENCE, Keys.TURBULENCE, 0.01, 1);
            return levels;
        }
        tellOfMean(TURBULENCE, true);
        // Far above the ground it may all but vanish.
        return Lists.map(levels, level -> {
            double share = Math.max(0.01, at(byHeight, level.heightM().orElseThrow()));
            return new Level(level.heightM(), level.wind(), Level.turbulence(share, TURBULENCE, source));
        });
    }

    private void tellOfMean(String name, boolean byHeight) {
        Quantity quantity = known.get(name);
        List<String> dims = Lists.filter(
                quantity.dims(), dim -> quantity.size(dim) > 1 && !(byHeight && dim.equals(WindIoResource.HEIGHT)));
        if (!dims.isEmpty()
                && DoubleStream.of(quantity.values()).distinct().count()
                        > (byHeight ? quantity.size(WindIoResource.HEIGHT) : 1)) {
            source.warn("its " + name + " varies with " + String.join(" and ", dims)
                    + ", and the mean holds for all winds");
        }
    }

    /** Its mean at each height; empty if it does not vary with that. */
    private NavigableMap<Double, Double> byHeight(String name) {
        Quantity quantity = known.get(name);
        NavigableMap<Double, Double> means = new TreeMap<>();
        int count = quantity.size(WindIoResource.HEIGHT);
        double[] heightsM = known.containsKey(WindIoResource.HEIGHT)
                ? known.get(WindIoResource.HEIGHT).values()
                : new double[0];
        double[] ofLevel =
                count > 1 && count == heightsM.length ? quantity.meansAlong(WindIoResource.HEIGHT) : new double[0];
        IntStream.range(0, ofLevel.length)
                .filter(i -> heightsM[i] > 0 && Double.isFinite(ofLevel[i]))
                .forEach(i -> means.put(heightsM[i], ofLevel[i]));
        return means;
    }

    private static double at(NavigableMap<Double, Double> byHeight, double heightM) {
        List<Double> values = List.copyOf(byHeight.values());
        return WindLevels.Span.of(Lists.doubles(byHeight.keySet(), key -> key), heightM)
                .blend(values::get);
    }
}

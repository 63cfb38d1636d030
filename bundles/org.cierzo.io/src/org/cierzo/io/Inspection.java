package org.cierzo.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.crs.Crs;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.imports.Role;
import org.cierzo.core.park.GridData;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.WindData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.snapshots.TypeFacts;
import org.cierzo.core.terrain.Resources;
import org.cierzo.core.text.Text;
import org.cierzo.io.internal.geo.Footprint;
import org.cierzo.io.internal.merge.ReadFile;
import org.cierzo.model.Park;
import org.cierzo.model.TurbineType;

/**
 * What a file holds, as Cierzo reads it.
 *
 * @param format the id of its importer
 * @param facts by their JSON keys
 * @param warnings those of the notes that may make a number wrong
 */
public record Inspection(String format, Map<String, Object> facts, List<String> notes, List<String> warnings) {
    public static Inspection of(Path file, Optional<Role> role, Map<String, String> settings, Catalog catalog) {
        return of(ReadFile.inspect(file, role, settings, catalog));
    }

    static Inspection of(ReadFile read) {
        Park park = read.content();
        Map<String, Object> facts = new LinkedHashMap<>(read.facts());
        List<String> notes = new ArrayList<>(read.notes());
        List<String> warnings = new ArrayList<>(read.warnings());
        Footprint.of(park)
                .ifPresent(box -> facts.putIfAbsent(
                        "xmin_xmax_ymin_ymax", List.of(box.westM(), box.eastM(), box.southM(), box.northM())));
        if (park.getCrs() != null) {
            try {
                Crs system = Crs.of(park.getCrs().equals(ReadFile.DEGREES) ? Crs.WGS84 : park.getCrs());
                facts.put("crs", system.name());
                system.code().ifPresent(code -> facts.put("crs_code", code));
                Optional<Position> centre = Footprint.of(park).map(box -> system.toDegrees(box.centre()));
                for (Optional<String> doubt : List.of(system.codeDoubt(), centre.flatMap(system::datumDoubt))) {
                    doubt.ifPresent(text -> notes.add(read.file() + ": " + text));
                    doubt.ifPresent(text -> warnings.add(read.file() + ": " + text));
                }
            } catch (InputException e) {
                notes.add(read.file() + ": " + e.getMessage());
            }
        }
        List<TurbineType> types = Lists.filter(park.getTurbineTypes(), type -> type.getCurve() != null);
        types.stream().findFirst().ifPresent(type -> describe(type, facts));
        Snapshots.of(park.getWind()).ifPresent(wind -> describe(wind, facts));
        Text.parse(Parks.settings(park).getOrDefault(Keys.WIND_HEIGHT, ""))
                .ifPresent(heightM -> facts.putIfAbsent("height_m", heightM));
        if (!park.getTurbines().isEmpty()) {
            facts.putIfAbsent("points", park.getTurbines().size());
        }
        List<Role> held = Lists.filter(List.of(Role.values()), each -> holds(read, each));
        facts.put("holds", Lists.map(held, Text::id));
        return new Inspection(read.format(), facts, notes, warnings);
    }

    /** Each fact as a name and a text, for people. */
    public Map<String, String> worded() {
        Map<String, String> lines = new LinkedHashMap<>(Map.of("format", format));
        facts.forEach((key, value) -> lines.put(
                key.replace('_', ' ')
                        .replaceFirst(" (m|m2|kw|ms)$", " ($1)")
                        .replace("(ms)", "(m/s)")
                        .replace("(kw)", "(kW)"),
                word(value)));
        lines.values().removeIf(String::isEmpty);
        return lines;
    }

    private static String word(Object value) {
        if (value instanceof Map<?, ?> map) {
            return Lists.join(
                    map.entrySet(),
                    entry -> entry.getKey().toString().replace('_', ' ') + " " + word(entry.getValue()),
                    ", ");
        }
        if (value instanceof List<?> list) {
            return list.stream()
                    .map(Inspection::word)
                    .collect(Collectors.joining(list.stream().anyMatch(Map.class::isInstance) ? "\n" : ", "));
        }
        return value instanceof Double number ? Text.rounded(number, Math.abs(number) < 1e5 ? 7 : 9) : value.toString();
    }

    private static boolean holds(ReadFile read, Role role) {
        return role == Role.TURBINES || role == Role.NEIGHBOURS
                ? read.content().getTurbines().stream()
                        .anyMatch(turbine -> turbine.isNeighbour() == (role == Role.NEIGHBOURS))
                : read.holds(role);
    }

    private static void describe(TurbineType type, Map<String, Object> facts) {
        facts.putIfAbsent("rotor_diameter_m", type.getRotorDiameterM());
        facts.put("hub_height_m", type.getHubHeightM());
        facts.put("rated_power_kw", Snapshots.of(type).ratedPowerKw());
        facts.put("turbine_type", Snapshots.of(type).markedName());
        if (!type.getModes().isEmpty()) {
            facts.put("operating_modes", TypeFacts.modes(type));
        }
        if (type.getDesignClass() != null && type.getDesignClass().getName() != null) {
            facts.put("design_class", type.getDesignClass().getName());
        }
    }

    private static void describe(WindData wind, Map<String, Object> facts) {
        if (wind instanceof WindData.Rose rose) {
            facts.putIfAbsent("sectors", rose.sectors().size());
            List<WindData.Sector> windy = Lists.filter(rose.sectors(), s -> s.frequency() > 0 && s.shape() > 0);
            double sumMs = Lists.sum(windy, s -> s.frequency() * s.scaleMs() * Gamma.gamma(1 + 1 / s.shape()));
            facts.putIfAbsent("mean_speed_ms", sumMs / Lists.sum(rose.sectors(), WindData.Sector::frequency));
        } else if (wind instanceof WindData.Table table) {
            facts.putIfAbsent("sectors", table.rows().size());
            facts.putIfAbsent("speed_bins", table.speedsMs().size());
            ToDoubleFunction<WindData.Row> meanMs =
                    row -> IntStream.range(0, table.speedsMs().size())
                            .mapToDouble(i -> table.speedsMs().get(i)
                                    * row.speedFrequencies().get(i))
                            .sum();
            facts.putIfAbsent(
                    "mean_speed_ms", Lists.sum(table.rows(), row -> row.frequency() * meanMs.applyAsDouble(row)));
        } else if (wind instanceof WindData.Series series) {
            facts.putIfAbsent("records", series.size());
            IntStream valid = IntStream.range(0, series.size()).filter(series::isValid);
            valid.mapToDouble(series::speedMs).average().ifPresent(ms -> facts.putIfAbsent("mean_speed_ms", ms));
        } else if (wind instanceof WindData.Profile profile) {
            WindData.Level top = profile.levels().get(profile.levels().size() - 1);
            describe(top.wind(), facts);
            facts.put("height_m", top.heightM());
            facts.put("levels", Lists.map(profile.levels(), level -> {
                Map<String, Object> own = new LinkedHashMap<>(Map.of("height_m", level.heightM()));
                describe(level.wind(), own);
                own.keySet().retainAll(Set.of("height_m", "mean_speed_ms"));
                level.turbulence().ifPresent(share -> own.put("turbulence", share));
                return own;
            }));
        } else if (wind instanceof WindData.Resource resource) {
            GridData grid = resource.layers().get(0).grid();
            facts.putIfAbsent("columns", grid.columns());
            facts.putIfAbsent("rows", grid.rows());
            facts.putIfAbsent("sectors", grid.bands() / Resources.VALUES_PER_SECTOR);
            facts.putIfAbsent("height_m", resource.layers().get(0).heightM());
        }
    }
}

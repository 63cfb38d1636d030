package org.cierzo.io.internal.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.text.Text;
import org.cierzo.io.files.YamlNode;

/** The wake settings that windIO and Cierzo both have. */
final class WindIoModels {
    private static final Map<String, String> DEFICITS =
            Map.of("Jensen", "jensen", "Bastankhah2014", "bastankhah", "TurbOPark", "turbopark");
    private static final Map<String, String> SUMS =
            Map.of("Linear", "linear", "Squared", "rss", "Max", "strongest", "Product", "geometric");
    private static final Map<String, String> ROTORS = Map.of("center", "hub", "grid", "mean");

    private static final Set<String> READ = Set.of(
            "wind_deficit_model.name",
            "wind_deficit_model.wake_expansion_coefficient",
            "wind_deficit_model.use_effective_ws",
            "superposition_model.ws_superposition",
            "rotor_averaging.wake_averaging");

    /** The schema's default. */
    private static final double USUAL_GROWTH = 0.04;

    private static final double USUAL_TURBULENCE = 0.1;

    /** Published growths run from about 0.02, for a Gaussian wake at sea, to 0.12 for a top hat over forest. */
    private static final double LEAST_GROWTH = 0.012;

    private static final double GREATEST_GROWTH = 0.16;

    private WindIoModels() {}

    /** What the file states goes before what the settings had. */
    static void read(YamlNode analysis, OptionalDouble turbulence, Map<String, String> settings, ImportSource source) {
        Optional<String> name = analysis.find("wind_deficit_model", "name").map(YamlNode::text);
        name.map(DEFICITS::get)
                .filter(model -> !model.equals(settings.get(Keys.WAKE_MODEL)))
                .ifPresent(model -> {
                    settings.keySet().removeIf(key -> key.startsWith(Keys.WAKE_PREFIX));
                    settings.put(Keys.WAKE_MODEL, model);
                });
        name.filter(text -> !DEFICITS.containsKey(text))
                .ifPresent(text -> source.warn("Cierzo has no wake model " + text + ", so the park's own is used"));
        analysis.find("wind_deficit_model", "wake_expansion_coefficient")
                .filter(any -> name.filter(text -> text.matches("Jensen|Bastankhah2014"))
                        .isPresent())
                .ifPresent(growth -> settings.put(
                        "wake.k", Text.plain(growth(growth, turbulence.orElse(USUAL_TURBULENCE), source))));

        boolean local = analysis.find("wind_deficit_model", "use_effective_ws")
                .filter(flag -> flag.text().equalsIgnoreCase("true"))
                .isPresent();
        analysis.find("superposition_model", "ws_superposition")
                .map(sum -> SUMS.get(sum.text()))
                .ifPresent(sum ->
                        settings.put("wake.superposition", local && !sum.equals("geometric") ? "local-" + sum : sum));
        analysis.find("rotor_averaging", "wake_averaging")
                .map(rotor -> ROTORS.get(rotor.text()))
                .ifPresent(rotor -> settings.put("wake.rotor", rotor));
        List<String> idle = new ArrayList<>();
        analysis.entries().forEach((part, node) -> {
            if (node.entries().isEmpty() && !part.equals("axial_induction_model")
                    || part.equals("axial_induction_model") && !node.text().equals("1D")) {
                idle.add(part);
            }
            boolean off = node.find("name")
                    .filter(model -> model.text().equals("None"))
                    .isPresent();
            node.entries().keySet().stream()
                    .map(key -> part + "." + key)
                    .filter(key -> !off && !READ.contains(key))
                    .forEach(idle::add);
        });
        if (!idle.isEmpty()) {
            source.warn("these settings of its analysis are left out, so results may differ from its own program's: "
                    + String.join(", ", idle));
        }
    }

    /** The schema has k = k_a + k_b TI, and foxes and WIFA write k = k_a TI + k_b. The schema holds unless only the other is plausible. */
    private static double growth(YamlNode given, double turbulence, ImportSource source) {
        double first = given.find("k_a").map(YamlNode::number).orElse(USUAL_GROWTH);
        double second = given.find("k_b").map(YamlNode::number).orElse(0.0);
        double bySchema = Text.significant(first + second * turbulence, 12);
        double swapped = Text.significant(first * turbulence + second, 12);
        DoublePredicate plausible = k -> k >= LEAST_GROWTH && k <= GREATEST_GROWTH;
        if (plausible.test(bySchema) || !plausible.test(swapped)) {
            Consumer<String> tell = plausible.test(bySchema) ? source::note : source::warn;
            tell.accept("wakes grow by k = " + Text.plain(bySchema)
                    + (second == 0
                            ? ""
                            : ", which is k_a + k_b × " + Text.rounded(turbulence, 4) + ", the ambient turbulence")
                    + (plausible.test(bySchema) ? "" : "; that is far from the usual 0.02 to 0.1"));
            return bySchema;
        }
        source.warn("its wake growth has two readings. windIO's schema, k_a + k_b × TI, gives k = "
                + Text.plain(bySchema) + ", which is implausible; foxes and WIFA, k_a × TI + k_b, give k = "
                + Text.plain(swapped) + ", which is used. --set wake.k=" + Text.plain(bySchema) + " takes the other");
        return swapped;
    }

    static boolean has(String wakeModel) {
        return DEFICITS.containsValue(wakeModel);
    }

    /** Just what reads back to the same settings. */
    static Map<String, Object> write(Map<String, String> settings) {
        String model = keyOf(DEFICITS, settings.get(Keys.WAKE_MODEL));
        String sum = settings.getOrDefault("wake.superposition", "");
        String named = keyOf(SUMS, sum.replace("local-", ""));
        YamlMap deficit = YamlMap.of("name", model)
                .with("use_effective_ws", named != null && sum.startsWith("local-") ? true : null);
        if (model != null && !model.equals("TurbOPark") && settings.containsKey("wake.k")) {
            YamlMap growth = YamlMap.of("k_a", Double.valueOf(settings.get("wake.k")));
            deficit.put("wake_expansion_coefficient", growth.with("k_b", 0));
        }
        YamlMap analysis = YamlMap.of("wind_deficit_model", deficit)
                .with("superposition_model", YamlMap.of("ws_superposition", named))
                .with("rotor_averaging", YamlMap.of("wake_averaging", keyOf(ROTORS, settings.get("wake.rotor"))));
        analysis.values().removeIf(Map.of()::equals);
        return analysis;
    }

    private static String keyOf(Map<String, String> names, String value) {
        return Lists.find(names.keySet(), key -> names.get(key).equals(value)).orElse(null);
    }
}

package org.cierzo.io.internal.yaml;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.imports.ImportSource;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.support.Text;
import org.cierzo.io.YamlNode;

/** The wake settings that windIO and Cierzo both have. */
final class WindIoModels {
    private static final Map<String, String> DEFICITS =
            Map.of("Jensen", "jensen", "Bastankhah2014", "bastankhah", "TurbOPark", "turbopark");
    private static final Map<String, String> SUMS =
            Map.of("Linear", "linear", "Squared", "rss", "Max", "strongest", "Product", "geometric");
    private static final Map<String, String> ROTORS = Map.of("center", "hub", "grid", "mean");

    private WindIoModels() {}

    /** What the file states goes before what the settings had. */
    static void read(YamlNode analysis, Map<String, String> settings, ImportSource source) {
        Optional<String> name = analysis.find("wind_deficit_model", "name").map(YamlNode::text);
        name.map(DEFICITS::get)
                .filter(model -> !model.equals(settings.get(Keys.WAKE_MODEL)))
                .ifPresent(model -> {
                    settings.keySet().removeIf(key -> key.startsWith(Keys.WAKE_PREFIX));
                    settings.put(Keys.WAKE_MODEL, model);
                });
        name.filter(text -> !DEFICITS.containsKey(text))
                .ifPresent(text -> source.note("Cierzo has no wake model " + text + ", so the park's own is used"));
        analysis.find("wind_deficit_model", "wake_expansion_coefficient")
                .filter(any -> name.filter(text -> text.matches("Jensen|Bastankhah2014"))
                        .isPresent())
                .ifPresent(growth -> {
                    double perTurbulence =
                            growth.find("k_b").map(YamlNode::number).orElse(0.0);
                    settings.put(
                            "wake.k",
                            Text.plain(growth.find("k_a").map(YamlNode::number).orElse(0.04)
                                    + perTurbulence
                                            * Double.parseDouble(settings.getOrDefault(Keys.TURBULENCE, "0.1"))));
                    if (perTurbulence != 0) {
                        source.note("the growth of wakes is fixed at that of the ambient turbulence");
                    }
                });
        boolean local = analysis.find("wind_deficit_model", "use_effective_ws")
                .filter(flag -> flag.text().equalsIgnoreCase("true"))
                .isPresent();
        analysis.find("superposition_model", "ws_superposition")
                .map(sum -> SUMS.get(sum.text()))
                .ifPresent(sum ->
                        settings.put(Keys.SUPERPOSITION, local && !sum.equals("geometric") ? "local-" + sum : sum));
        analysis.find("rotor_averaging", "wake_averaging")
                .map(rotor -> ROTORS.get(rotor.text()))
                .ifPresent(rotor -> settings.put(Keys.ROTOR, rotor));
        Stream.of("blockage_model", "turbulence_model", "deflection_model")
                .filter(key -> analysis.find(key, "name")
                        .filter(model -> !model.text().equals("None"))
                        .isPresent())
                .forEach(key -> source.note("its " + key + " is left out"));
        analysis.find("wind_deficit_model", "ceps").ifPresent(any -> source.note("its ceps is left out"));
    }

    /** Just what reads back to the same settings. */
    static Map<String, Object> write(Map<String, String> settings) {
        String model = keyOf(DEFICITS, settings.get(Keys.WAKE_MODEL));
        String sum = settings.getOrDefault(Keys.SUPERPOSITION, "");
        String named = keyOf(SUMS, sum.replace("local-", ""));
        Map<String, Object> deficit = YamlText.map(
                "name", model, "use_effective_ws", named != null && sum.startsWith("local-") ? true : null);
        if (model != null && !model.equals("TurbOPark") && settings.containsKey("wake.k")) {
            deficit.put(
                    "wake_expansion_coefficient",
                    YamlText.map("k_a", Double.valueOf(settings.get("wake.k")), "k_b", 0));
        }
        Map<String, Object> analysis = YamlText.map(
                "wind_deficit_model",
                deficit,
                "superposition_model",
                YamlText.map("ws_superposition", named),
                "rotor_averaging",
                YamlText.map("wake_averaging", keyOf(ROTORS, settings.get(Keys.ROTOR))));
        analysis.values().removeIf(Map.of()::equals);
        return analysis;
    }

    private static String keyOf(Map<String, String> names, String value) {
        return names.keySet().stream()
                .filter(key -> names.get(key).equals(value))
                .findFirst()
                .orElse(null);
    }
}

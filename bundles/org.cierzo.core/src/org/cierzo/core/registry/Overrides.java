package org.cierzo.core.registry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.InputException;

/** Lays the values of one call over a park's settings. */
public final class Overrides {

    private Overrides() {}

    /**
     * Returns the merged settings. An empty value restores the default. Choosing another wake model than the park's
     * drops the park's {@code wake.*} values, since a k that was fitted for one model is wrong in the next.
     *
     * @throws InputException for a key that nothing declares, or a value out of range
     */
    public static Map<String, String> merge(Catalog catalog, Map<String, String> stored, Map<String, String> given) {
        Map<String, String> merged = new HashMap<>(stored);
        String model = given.get(Keys.WAKE_MODEL);
        if (model != null && !model.equals(stored.getOrDefault(Keys.WAKE_MODEL, model))) {
            merged.keySet().removeIf(key -> key.startsWith(Keys.WAKE_PREFIX));
        }
        merged.putAll(given);
        merged.values().removeIf(String::isEmpty);
        given.forEach((key, value) -> {
            if (!value.isEmpty()) {
                merged.put(key, checked(catalog, merged, key));
            } else if (!stored.containsKey(key) && !isChoiceOfPlugin(key)) {
                option(catalog, merged, key);
            }
        });
        return merged;
    }

    public static boolean isChoiceOfPlugin(String key) {
        return key.equals(Keys.WAKE_MODEL) || key.equals(Keys.OPTIMIZER);
    }

    private static String checked(Catalog catalog, Map<String, String> settings, String key) {
        return switch (key) {
            case Keys.WAKE_MODEL -> catalog.wakeModel(settings).id();
            case Keys.OPTIMIZER -> catalog.optimizer(settings).id();
            default -> option(catalog, settings, key).check(settings.get(key));
        };
    }

    /** The chosen plug-ins are asked first, because others may declare the same key with another range. */
    private static Option option(Catalog catalog, Map<String, String> settings, String key) {
        Stream<Contribution<?>> chosen = Stream.concat(
                catalog.all(ExtensionPoint.WAKE_MODELS).stream()
                        .filter(c -> c.id().equals(Catalog.wakeModelId(settings))),
                catalog.all(ExtensionPoint.OPTIMIZERS).stream()
                        .filter(c -> c.id().equals(Catalog.optimizerId(settings))));
        Optional<Option> option = Stream.concat(chosen.flatMap(c -> c.options().stream()), catalog.allOptions())
                .flatMap(candidate -> candidate.forKey(key).stream())
                .findFirst();
        return option.orElseThrow(() -> unknown(catalog, key));
    }

    private static InputException unknown(Catalog catalog, String key) {
        String group = key.substring(0, key.indexOf('.') + 1);
        List<String> siblings = catalog.allOptions()
                .map(Option::id)
                .filter(id -> !group.isEmpty() && id.startsWith(group))
                .distinct()
                .sorted()
                .toList();
        String hint =
                siblings.isEmpty() ? "'cierzo plugins' lists them all" : "there are: " + String.join(", ", siblings);
        return new InputException("there is no setting '" + key + "'; " + hint);
    }

    /** The settings under a wake model. The park's own {@code wake.*} values hold for its own model alone. */
    public static Map<String, String> withWakeModel(Catalog catalog, Map<String, String> stored, String id) {
        Map<String, String> named = new HashMap<>(stored);
        named.put(Keys.WAKE_MODEL, Catalog.wakeModelId(stored));
        return merge(catalog, named, Map.of(Keys.WAKE_MODEL, id));
    }
}

package org.cierzo.core.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Problem;
import org.cierzo.core.Problem.Kind;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.registry.Option;

/** Finds settings that are out of range, that name a missing plug-in, or that nothing reads. */
final class SettingChecks {

    private SettingChecks() {}

    static List<Problem> problems(Map<String, String> settings, Catalog catalog) {
        List<Problem> problems = new ArrayList<>();
        attempt(Kind.FAULT, problems, () -> catalog.parkSettings(settings));
        attempt(Kind.WARNING, problems, () -> catalog.optimizer(settings).settings(settings));
        catalog.all(ExtensionPoint.COST_EVALUATORS)
                .forEach(evaluator -> attempt(Kind.FAULT, problems, () -> evaluator.settings(settings)));
        Set<String> unread = new TreeSet<>(settings.keySet());
        unread.removeAll(Set.of(Keys.WAKE_MODEL, Keys.OPTIMIZER));
        Set<String> declared = Stream.concat(catalog.allOptions(), catalog.parkOptions(settings).stream())
                .map(Option::id)
                .collect(Collectors.toSet());
        attempt(Kind.FAULT, problems, () -> {
            Contribution<?> model = catalog.wakeModel(settings);
            model.settings(settings);
            model.options().forEach(option -> unread.remove(option.id()));
            unread.stream()
                    .filter(key -> key.startsWith(Keys.WAKE_PREFIX) && declared.contains(key))
                    .forEach(key -> problems.add(Problem.of(
                            Kind.WARNING, "The setting " + key + " has no effect on the wake model " + model.id())));
        });
        unread.stream()
                .filter(key -> !declared.contains(key))
                .forEach(key -> problems.add(Problem.of(
                        Kind.WARNING,
                        "No installed plug-in declares the setting " + key + "; it is kept, but unused")));
        return problems;
    }

    private static void attempt(Kind kind, List<Problem> problems, Runnable check) {
        try {
            check.run();
        } catch (InputException e) {
            problems.add(Problem.of(kind, "In the park's settings, " + e.getMessage()));
        }
    }
}

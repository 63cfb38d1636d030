package org.cierzo.study.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Objective;

/** The command that makes a run, as a POSIX shell takes it. */
public final class CommandLine {

    private CommandLine() {}

    /** @param overrides the settings that differ from the park's */
    public static String optimize(String parkFile, Map<String, String> overrides, RunRequest request) {
        List<String> words = new ArrayList<>(List.of("cierzo", "optimize", parkFile));
        new TreeMap<>(overrides)
                .forEach((key, value) -> words.addAll(
                        switch (key) {
                            case Keys.OPTIMIZER -> List.of("--optimizer", value);
                            case Keys.WAKE_MODEL -> List.of("--wake", value);
                            default -> List.of("--set", key + "=" + value);
                        }));
        if (request.objective() != Objective.AEP) {
            words.addAll(List.of("--objective", Text.id(request.objective())));
        }
        Budget budget = request.budget();
        words.addAll(
                budget.seconds() != null
                        ? List.of("--time", Text.plain(budget.seconds()))
                        : List.of("--evaluations", budget.evaluations().toString()));
        words.addAll(List.of("--seed", Long.toString(request.seed())));
        return Lists.join(
                words, word -> word.matches("[\\w./=,:+-]+") ? word : "'" + word.replace("'", "'\\''") + "'", " ");
    }
}

package org.cierzo.study.batch;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.registry.Overrides;
import org.cierzo.core.text.Choices;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.io.files.YamlNode;
import org.cierzo.study.records.Budget;
import org.cierzo.study.records.RunRequest;

/** Reads and writes a study as YAML. Wherever a list may stand, so may a single value. */
public final class StudyFile {

    private static final List<String> KEYS = List.of(
            "name", "parks", "wake-models", "optimizers", "settings", "seeds", "objective", "time", "evaluations");
    private static final double GREATEST_WHOLE = 1e15;

    private StudyFile() {}

    public static Study read(Path file, Catalog catalog) {
        YamlNode root = YamlNode.read(file, note -> {});
        Map<String, YamlNode> entries = root.entries();
        entries.forEach((key, node) -> {
            if (!KEYS.contains(key)) {
                throw node.error("a study has no '" + key + "'; it has: " + String.join(", ", KEYS));
            }
        });
        List<Long> seeds = values(entries.get("seeds"), StudyFile::whole);
        Study study = new Study(
                Optional.ofNullable(entries.get("name")).map(YamlNode::text).orElse(SafeFiles.stem(file)),
                values(root.get("parks"), text -> park(file, text)),
                values(
                        entries.get("wake-models"),
                        id -> catalog.find(ExtensionPoint.WAKE_MODELS, id).id()),
                values(
                        entries.get("optimizers"),
                        id -> catalog.find(ExtensionPoint.OPTIMIZERS, id).id()),
                settings(entries.get("settings"), catalog),
                seeds.isEmpty() ? List.of(RunRequest.DEFAULT_SEED) : seeds,
                Optional.ofNullable(entries.get("objective"))
                        .map(node -> value(node, id -> Choices.parse(Objective.class, "the objective", id)))
                        .orElse(Objective.AEP),
                budget(entries));
        if (study.combinations() > Study.MOST_RUNS) {
            String cause = "the study has %,.0f runs, and at most %,d are allowed";
            throw new InputException(file, Text.format(cause, study.combinations(), Study.MOST_RUNS));
        }
        return study;
    }

    public static void write(Study study, Path file) {
        List<String> lines = new ArrayList<>(List.of("name: " + quoted(study.name())));
        lines.add("parks: "
                + list(Lists.map(
                        study.parks(),
                        park -> park.toString().replace(park.getFileSystem().getSeparator(), "/"))));
        if (!study.wakeModels().isEmpty()) {
            lines.add("wake-models: " + list(study.wakeModels()));
        }
        if (!study.optimizers().isEmpty()) {
            lines.add("optimizers: " + list(study.optimizers()));
        }
        if (!study.settings().isEmpty()) {
            lines.add("settings:");
            study.settings().forEach((key, values) -> lines.add("  " + quoted(key) + ": " + list(values)));
        }
        lines.add("seeds: " + list(study.seeds()));
        lines.add("objective: " + Text.id(study.objective()));
        lines.add(
                study.budget().seconds() != null
                        ? "time: " + Text.plain(study.budget().seconds())
                        : "evaluations: " + study.budget().evaluations());
        SafeFiles.write(file, (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    /** Throws the cause unless some plug-in takes the value. Ranges may differ between them, so each run checks again. */
    public static void checkSetting(String key, String value, Catalog catalog) {
        if (Overrides.isChoiceOfPlugin(key)) {
            throw new InputException(key + " has a list of its own, and is not one of the settings");
        }
        if (catalog.allOptions()
                .flatMap(option -> option.forKey(key).stream())
                .noneMatch(option -> option.accepts(value))) {
            Overrides.merge(catalog, Map.of(), Map.of(key, value));
        }
    }

    private static Map<String, List<String>> settings(YamlNode node, Catalog catalog) {
        Map<String, List<String>> settings = new LinkedHashMap<>();
        if (node != null && node.entries().isEmpty()) {
            throw node.error("'settings' must give keys with their values, as in 'ga.population: [20, 50]'");
        }
        Optional.ofNullable(node)
                .map(YamlNode::entries)
                .orElse(Map.of())
                .forEach((key, values) -> settings.put(key, values(values, text -> {
                    checkSetting(key, text, catalog);
                    return text;
                })));
        return settings;
    }

    private static Budget budget(Map<String, YamlNode> entries) {
        YamlNode time = entries.get("time");
        YamlNode evaluations = entries.get("evaluations");
        if (time != null && evaluations != null) {
            throw time.error("give 'time' or 'evaluations', not both");
        }
        if (evaluations != null) {
            return value(evaluations, text -> Budget.ofEvaluations(whole(text)));
        }
        return time == null
                ? Budget.DEFAULT
                : value(time, text -> Budget.ofSeconds(Text.parse(text).orElse(Double.NaN)));
    }

    private static Path park(Path file, String text) {
        try {
            SafeFiles.requireFile(file.resolveSibling(text));
            return Path.of(text).normalize();
        } catch (InvalidPathException e) {
            throw new InputException("this is not a path: " + e.getReason());
        }
    }

    private static long whole(String text) {
        double value = Text.parse(text).orElse(Double.NaN);
        if (value != Math.rint(value) || Math.abs(value) > GREATEST_WHOLE) {
            throw new InputException("a whole number is needed, not '" + text + "'");
        }
        return (long) value;
    }

    /** None if the node is null. */
    private static <T> List<T> values(YamlNode node, Function<String, T> parse) {
        List<YamlNode> items = node == null ? List.of() : node.isList() ? node.items() : List.of(node);
        if (node != null && items.isEmpty()) {
            throw node.error("the list is empty");
        }
        return items.stream().map(item -> value(item, parse)).distinct().toList();
    }

    private static <T> T value(YamlNode node, Function<String, T> parse) {
        String text = node.text();
        try {
            return parse.apply(text);
        } catch (InputException e) {
            throw node.error(e.getMessage());
        }
    }

    private static String list(List<?> values) {
        return values.stream().map(value -> quoted(value.toString())).collect(Collectors.joining(", ", "[", "]"));
    }

    private static String quoted(String text) {
        return text.matches("\\w[\\w./-]*") ? text : "'" + text.replace("'", "''") + "'";
    }
}

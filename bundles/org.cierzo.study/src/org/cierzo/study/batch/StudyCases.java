package org.cierzo.study.batch;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;
import org.cierzo.core.InputException;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.text.Text;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.study.records.RunRequest;
import org.cierzo.study.records.Runs;

/** Multiplies out a study's lists. A setting of one plug-in does not multiply the runs of another. */
final class StudyCases {

    private static final int LONGEST_NAME = 60;

    private final Study study;
    private final Catalog catalog;
    private final Map<String, StudyCase> cases = new LinkedHashMap<>();

    private StudyCases(Study study, Catalog catalog) {
        this.study = study;
        this.catalog = catalog;
    }

    static List<StudyCase> of(Study study, Path file, Catalog catalog) {
        StudyCases all = new StudyCases(study, catalog);
        study.parks().forEach(park -> all.addPark(park, file.resolveSibling(park)));
        return List.copyOf(all.cases.values());
    }

    private void addPark(Path given, Path file) {
        Map<String, String> own = ownSettings(file);
        String name = given.resolveSibling(SafeFiles.stem(given)).toString();
        String content = UUID.nameUUIDFromBytes(SafeFiles.read(file)).toString();
        for (String wake : study.wakeModels().isEmpty() ? List.of(Catalog.wakeModelId(own)) : study.wakeModels()) {
            for (String optimizer :
                    study.optimizers().isEmpty() ? List.of(Catalog.optimizerId(own)) : study.optimizers()) {
                for (Map<String, String> settings : combinations(key -> bearsOn(key, ExtensionPoint.WAKE_MODELS, wake)
                        && bearsOn(key, ExtensionPoint.OPTIMIZERS, optimizer))) {
                    String problem = name + varied(settings, key -> !isOptionOf(ExtensionPoint.OPTIMIZERS, key));
                    String method = optimizer + varied(settings, key -> isOptionOf(ExtensionPoint.OPTIMIZERS, key));
                    for (long seed : study.seeds()) {
                        RunRequest request = new RunRequest(study.objective(), study.budget(), seed);
                        String title =
                                Runs.safeName(String.join("-", SafeFiles.stem(given), wake, optimizer, "s" + seed));
                        String asked = request.objective().name() + "\n"
                                + request.budget().describe();
                        String words = StudyCase.words(settings);
                        String all =
                                String.join("\n", name, content, wake, optimizer, words, asked, Long.toString(seed));
                        UUID digest = UUID.nameUUIDFromBytes(all.getBytes(StandardCharsets.UTF_8));
                        String id = Text.clipped(title, LONGEST_NAME) + "-"
                                + digest.toString().substring(24);
                        cases.put(id, new StudyCase(file, wake, optimizer, settings, request, problem, method, id));
                    }
                }
            }
        }
    }

    /** A park that does not open fails its own runs, and no others. */
    private static Map<String, String> ownSettings(Path file) {
        try {
            return Parks.settings(ParkFiles.load(file));
        } catch (InputException damaged) {
            return Map.of();
        }
    }

    private List<Map<String, String>> combinations(Predicate<String> bears) {
        List<Map<String, String>> combinations = List.of(Map.of());
        for (String key : study.settings().keySet().stream().filter(bears).toList()) {
            List<Map<String, String>> longer = new ArrayList<>();
            for (Map<String, String> shorter : combinations) {
                for (String value : study.settings().get(key)) {
                    Map<String, String> settings = new HashMap<>(shorter);
                    settings.put(key, value);
                    longer.add(settings);
                }
            }
            combinations = longer;
        }
        return combinations;
    }

    private String varied(Map<String, String> settings, Predicate<String> wanted) {
        Map<String, String> varied = new HashMap<>(settings);
        varied.keySet().removeIf(key -> study.settings().get(key).size() == 1 || !wanted.test(key));
        return StudyCase.words(varied);
    }

    private boolean bearsOn(String key, ExtensionPoint<?> point, String id) {
        return !isOptionOf(point, key)
                || catalog.all(point).stream().anyMatch(each -> each.id().equals(id) && declares(each, key));
    }

    private boolean isOptionOf(ExtensionPoint<?> point, String key) {
        return catalog.all(point).stream().anyMatch(contribution -> declares(contribution, key));
    }

    private static boolean declares(Contribution<?> contribution, String key) {
        return contribution.options().stream()
                .anyMatch(option -> option.forKey(key).isPresent());
    }
}

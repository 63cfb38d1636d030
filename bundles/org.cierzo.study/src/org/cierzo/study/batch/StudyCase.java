package org.cierzo.study.batch;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cierzo.core.registry.Keys;
import org.cierzo.study.records.RunRequest;

/**
 * One run of a study: all that another process would need to make it.
 *
 * @param settings those of the study that bear on this run
 * @param problem the park and what else sets the task, apart from the wake model
 * @param method the optimiser, with those of its options that the study varies
 * @param id names the run's folder, and changes with anything that would change its result
 */
public record StudyCase(
        Path parkFile,
        String wakeModel,
        String optimizer,
        Map<String, String> settings,
        RunRequest request,
        String problem,
        String method,
        String id) {

    /** As {@code --set} would give them. */
    public Map<String, String> overrides() {
        Map<String, String> overrides = new HashMap<>(settings);
        overrides.put(Keys.WAKE_MODEL, wakeModel);
        overrides.put(Keys.OPTIMIZER, optimizer);
        return overrides;
    }

    public String describe() {
        return problem + ", " + wakeModel + ", " + method + ", seed " + request.seed();
    }

    static String words(Map<String, String> settings) {
        return new TreeMap<>(settings)
                .entrySet().stream()
                        .map(entry -> " " + entry.getKey() + "=" + entry.getValue())
                        .collect(Collectors.joining());
    }
}

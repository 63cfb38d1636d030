package org.cierzo.app.plugins;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cierzo.app.json.Json;
import org.cierzo.app.operations.Operation;
import org.cierzo.app.tasks.Task;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.text.Text;
import org.cierzo.kit.Conformance;

/** Runs the checks that every contribution of a kind must pass. */
public final class CheckPlugin implements Operation<CheckPlugin.Request, List<CheckPlugin.Check>> {
    /**
     * @param id of a contribution, or of a plug-in for all of its own
     * @param settings values for the options, in place of their defaults
     */
    public record Request(String id, Map<String, String> settings) {}

    /** One check of one contribution, and why it has failed if it has. */
    public record Check(String id, String name, Optional<String> failure) {
        public String describe() {
            return name + failure.map(cause -> ": " + cause).orElse("");
        }
    }

    public static List<Check> failed(List<Check> checks) {
        return checks.stream().filter(check -> check.failure().isPresent()).toList();
    }

    public static String summary(List<Check> checks) {
        return Text.count(checks.size(), "check") + ", " + failed(checks).size() + " failed";
    }

    @Override
    public String title() {
        return "Check Plug-in";
    }

    @Override
    public List<Check> run(Request request, Task task) {
        return Conformance.named(request.id(), task.catalog()).stream()
                .flatMap(each -> Conformance.check(each, request.settings(), task.catalog()).stream()
                        .map(result -> new Check(each.id(), result.check(), result.failure())))
                .toList();
    }

    @Override
    public Map<String, Object> json(List<Check> checks, Catalog catalog) {
        return Json.object("passed", failed(checks).isEmpty(), "checks", Json.list(checks, CheckPlugin::json));
    }

    private static Map<String, Object> json(Check check) {
        Map<String, Object> json = Json.object("id", check.id(), "check", check.name());
        json.put("passed", check.failure().isEmpty());
        json.put("cause", check.failure().orElse(null));
        return json;
    }
}

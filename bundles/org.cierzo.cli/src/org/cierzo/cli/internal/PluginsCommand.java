package org.cierzo.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.registry.Option;
import org.cierzo.core.registry.Overrides;
import org.cierzo.core.text.Text;
import org.cierzo.kit.Conformance;
import org.cierzo.kit.Scaffold;
import org.cierzo.kit.UserPlugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "plugins",
        description = "List every wake model, optimiser, cost evaluator, importer and exporter, with its options.")
final class PluginsCommand implements Runnable {

    @ParentCommand
    private CierzoCommand cierzo;

    @Override
    public void run() {
        Catalog catalog = cierzo.catalog();
        Overrides.merge(catalog, Map.of(), cierzo.settings());
        PrintWriter out = cierzo.terminal().out();
        if (cierzo.wantsJson()) {
            Map<String, Object> json = new LinkedHashMap<>();
            for (ExtensionPoint<?> point : ExtensionPoint.ALL) {
                json.put(
                        Text.words(point.id()).replace(' ', '_'),
                        catalog.all(point).stream().map(PluginsCommand::json).toList());
            }

            json.put("park_options", json(catalog.parkOptions()));
            json.put("plant_options", json(catalog.plantOptions()));
            Json.print(out, json);
            return;
        }
        for (ExtensionPoint<?> point : ExtensionPoint.ALL) {
            out.println(Text.capitalised(point.noun()) + "s");
            for (Contribution<?> contribution : catalog.all(point)) {
                out.println("  " + contribution.id() + ": " + contribution.name() + ". " + contribution.description());
                print(out, contribution.options());
            }
            out.println();
        }
        out.println("Options of every park");
        print(out, catalog.parkOptions());
        out.println();
        out.println("Options of every hybrid plant");
        print(out, catalog.plantOptions());
    }

    @Command(
            name = "new",
            description = "Write a Maven project with a wake model, an optimiser, a cost evaluator and their tests.")
    void create(
            @Parameters(paramLabel = "FOLDER", description = "A new folder. Its name becomes the plug-in's.")
                    Path folder) {
        Path jar = Scaffold.write(folder);
        answer(
                Json.object("folder", folder.toString(), "jar", jar.toString()),
                "Saved " + folder + ". Run 'mvn package' there, and then: cierzo plugins install " + jar);
    }

    @Command(
            name = "install",
            description =
                    "Add a plug-in to your own folder, or replace it. It runs with your rights, so install only what you trust.")
    void install(@Parameters(paramLabel = "JAR", description = "The plug-in.") Path jar) {
        List<Contribution<?>> added = UserPlugins.install(jar);
        answer(
                Json.object(
                        "plugin",
                        added.get(0).pluginId(),
                        "contributions",
                        added.stream().map(PluginsCommand::json).toList()),
                UserPlugins.describe(added));
    }

    @Command(name = "remove", description = "Remove a plug-in that you have installed. Parks keep its settings.")
    void remove(@Parameters(paramLabel = "ID", description = "The plug-in, or one of its contributions.") String id) {
        String name = UserPlugins.remove(id);
        answer(Json.object("plugin", name), "Removed " + name);
    }

    @Command(
            name = "check",
            description = "Run the checks that every contribution of a kind must pass. The status is 1 if one fails.")
    int check(
            @Parameters(paramLabel = "ID", description = "A contribution, or a plug-in for all of its own.")
                    String id) {
        Catalog catalog = cierzo.catalog();
        List<Map<String, Object>> checks = new ArrayList<>();
        TextTable table = new TextTable("lll");
        for (Contribution<?> contribution : Conformance.named(id, catalog)) {
            for (Conformance.Result result : Conformance.check(contribution, cierzo.settings(), catalog)) {
                checks.add(Json.object(
                        "id",
                        contribution.id(),
                        "check",
                        result.check(),
                        "passed",
                        result.failure().isEmpty(),
                        "cause",
                        result.failure().orElse(null)));
                table.row(
                        result.failure().isEmpty() ? "ok" : "FAILED",
                        contribution.id(),
                        result.check()
                                + result.failure().map(cause -> ": " + cause).orElse(""));
            }
        }
        long failed =
                checks.stream().filter(check -> check.get("cause") != null).count();
        if (!cierzo.wantsJson()) {
            table.print(cierzo.terminal().out(), "");
        }
        answer(
                Json.object("passed", failed == 0, "checks", checks),
                Text.count(checks.size(), "check") + ", " + failed + " failed");
        return failed == 0 ? 0 : CierzoCommand.FAILURE;
    }

    private void answer(Map<String, Object> json, String text) {
        if (cierzo.wantsJson()) {
            Json.print(cierzo.terminal().out(), json);
        } else {
            cierzo.terminal().out().println(text);
        }
    }

    private static void print(PrintWriter out, List<Option> options) {
        TextTable table = new TextTable("lll");
        options.forEach(option -> table.row(
                option.id(), option.defaultValue().orElse("(unset)"), option.label() + ": " + option.allowed()));
        table.print(out, "    ");
    }

    private static Map<String, Object> json(Contribution<?> contribution) {
        Map<String, Object> json = Json.object(
                "id", contribution.id(), "name", contribution.name(), "description", contribution.description());
        json.put("plugin", contribution.pluginId());
        json.put("version", contribution.pluginVersion());
        json.put("options", json(contribution.options()));
        return json;
    }

    private static List<Map<String, Object>> json(List<Option> options) {
        return options.stream().map(PluginsCommand::json).toList();
    }

    private static Map<String, Object> json(Option option) {
        Map<String, Object> json =
                Json.object("id", option.id(), "label", option.label(), "type", Text.id(option.type()));
        json.put("unit", option.unit());
        json.put(
                "default",
                option.defaultValue().map(value -> typed(option, value)).orElse(null));
        option.minimum().ifPresent(minimum -> json.put("min", minimum));
        option.maximum().ifPresent(maximum -> json.put("max", maximum));
        if (!option.choices().isEmpty()) {
            json.put("choices", option.choices());
        }
        json.put("help", option.help());
        return json;
    }

    private static Object typed(Option option, String value) {
        return switch (option.type()) {
            case NUMBER -> Double.valueOf(value);
            case INTEGER -> Integer.valueOf(value);
            case BOOLEAN -> Boolean.valueOf(value);
            case CHOICE, TEXT -> value;
        };
    }
}

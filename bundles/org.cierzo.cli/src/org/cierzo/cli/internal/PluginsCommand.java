package org.cierzo.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cierzo.app.json.Json;
import org.cierzo.app.plugins.CheckPlugin;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.registry.Option;
import org.cierzo.core.registry.Overrides;
import org.cierzo.core.text.Text;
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
        cierzo.answer(() -> json(catalog), out -> print(out, catalog));
    }

    private static Map<String, Object> json(Catalog catalog) {
        Map<String, Object> json = new LinkedHashMap<>();
        for (ExtensionPoint<?> point : ExtensionPoint.ALL) {
            json.put(Text.words(point.id()).replace(' ', '_'), Json.list(catalog.all(point), PluginsCommand::json));
        }
        json.put("park_options", json(catalog.parkOptions()));
        json.put("plant_options", json(catalog.plantOptions()));
        return json;
    }

    private static void print(PrintWriter out, Catalog catalog) {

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
        UserPlugins.Installed added = UserPlugins.install(jar);
        Map<String, Object> json = Json.object("plugin", added.name());
        json.put("contributions", Json.list(added.contributions(), PluginsCommand::json));
        answer(json, added.describe());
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
        CheckPlugin operation = new CheckPlugin();
        List<CheckPlugin.Check> checks = cierzo.perform(operation, new CheckPlugin.Request(id, cierzo.settings()));
        cierzo.answer(operation, checks, Map.of(), out -> {
            TextTable table = new TextTable("lll");
            checks.forEach(
                    check -> table.row(check.failure().isEmpty() ? "ok" : "FAILED", check.id(), check.describe()));
            table.print(out, "");
            out.println(CheckPlugin.summary(checks));
        });
        return CheckPlugin.failed(checks).isEmpty() ? 0 : CierzoCommand.FAILURE;
    }

    private void answer(Map<String, Object> json, String text) {
        cierzo.answer(() -> json, out -> out.println(text));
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

package org.cierzo.cli.internal;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.registry.Option;
import org.cierzo.core.registry.Overrides;
import org.cierzo.core.support.Text;
import picocli.CommandLine.Command;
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

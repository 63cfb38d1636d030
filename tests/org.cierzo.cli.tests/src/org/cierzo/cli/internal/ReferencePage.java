package org.cierzo.cli.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.registry.Option;
import org.cierzo.core.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The manual's page of commands and options, made from their declarations. */
final class ReferencePage {
    private final StringBuilder page = new StringBuilder("""
            # Commands and options

            `releng/record` writes this page. `cierzo COMMAND --help` and `cierzo plugins` say the same, and the latter
            has your plug-ins too. [The command line](command-line.md) has the JSON keys.

            ## Commands
            """);

    private ReferencePage() {}

    static String of(Catalog catalog) {
        ReferencePage reference = new ReferencePage();
        commands().forEach(reference::addCommand);
        reference.page.append("\n## Options of every park\n");
        reference.addOptions(catalog.parkOptions());
        reference.page.append("\n## Options of every hybrid plant\n");
        reference.addOptions(catalog.plantOptions());
        for (ExtensionPoint<?> point : ExtensionPoint.ALL) {
            reference.addPoint(point.noun(), catalog.all(point));
        }
        return reference.page.toString();
    }

    /** Those that users may call. */
    static Stream<CommandSpec> commands() {
        return withSubcommands(new CommandLine(new CierzoCommand(null)));
    }

    private static Stream<CommandSpec> withSubcommands(CommandLine command) {
        return Stream.concat(
                        Stream.of(command.getCommandSpec()),
                        command.getSubcommands().values().stream()
                                .distinct()
                                .sorted(Comparator.comparing(CommandLine::getCommandName))
                                .flatMap(ReferencePage::withSubcommands))
                .filter(spec -> !spec.usageMessage().hidden());
    }

    private void addCommand(CommandSpec command) {
        page.append("\n### " + command.qualifiedName() + "\n\n"
                + String.join(" ", command.usageMessage().description()) + "\n");
        // Java gives annotated members in no fixed order.
        List<String> rows = Stream.concat(
                        command.positionalParameters().stream().map(each -> row(each.paramLabel(), each)),
                        command.options().stream()
                                .filter(option -> !option.inherited())
                                .map(option -> row(usage(option), option))
                                .sorted())
                .toList();
        if (!rows.isEmpty()) {
            page.append("\n| Argument | Meaning |\n|---|---|\n").append(String.join("", rows));
        }
    }

    /** Options that all contributions of a kind have alike are given once. */
    private <T> void addPoint(String noun, List<Contribution<T>> contributions) {
        List<Option> common = contributions.get(0).options().stream()
                .filter(option ->
                        contributions.stream().allMatch(each -> each.options().contains(option)))
                .toList();
        page.append("\n## " + Text.capitalised(noun) + "s\n");
        addOptions(common);
        for (Contribution<T> each : contributions) {
            page.append("\n### " + each.id() + "\n\n" + (each.name() + ". " + each.description()).strip() + "\n");
            addOptions(each.options().stream()
                    .filter(option -> !common.contains(option))
                    .toList());
        }
    }

    private void addOptions(List<Option> options) {
        if (!options.isEmpty()) {
            page.append("\n| Key | Default | Meaning |\n|---|---|---|\n");
        }
        options.forEach(option -> page.append(row(
                "`" + option.id() + "`",
                option.defaultValue().orElse(""),
                option.label() + ": " + option.allowed() + ". " + option.help())));
    }

    private static String usage(OptionSpec option) {
        return option.longestName() + (option.arity().max() == 0 ? "" : " " + option.paramLabel());
    }

    private static String row(String usage, ArgSpec argument) {
        return row("`" + usage + "`", String.join(" ", argument.description()));
    }

    private static String row(String... cells) {
        return Stream.of(cells)
                        .reduce("|", (row, cell) -> row + " " + cell.strip().replace("|", "\\|") + " |") + "\n";
    }
}

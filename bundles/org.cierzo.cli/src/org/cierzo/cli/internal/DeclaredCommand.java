package org.cierzo.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.app.operations.ParkOperation;
import org.cierzo.core.Settings;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.model.Park;
import org.cierzo.report.document.Report;
import org.cierzo.report.document.ReportFiles;
import org.cierzo.report.document.Sheet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** The command of a declared operation that has none of its own. Its flags are the operation's options. */
@Command
final class DeclaredCommand implements Runnable {
    private final Contribution<ParkOperation<?, ?>> declared;

    @ParentCommand
    private CierzoCommand cierzo;

    @Spec
    private CommandSpec spec;

    @Mixin
    private ParkArgument park;

    @Option(names = "--out", paramLabel = "PARK", description = "Save the park with the result in it here.")
    private Path out;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Save the report as one .html page, or as an .xlsx workbook.")
    private Path report;

    private DeclaredCommand(Contribution<ParkOperation<?, ?>> declared) {
        this.declared = declared;
    }

    /** An operation whose flag is taken is left out, with a line that says so. */
    static void addAll(CommandLine root, Catalog catalog, PrintWriter err) {
        for (Contribution<ParkOperation<?, ?>> each : catalog.all(ParkOperation.POINT)) {
            try {
                if (!root.getSubcommands().containsKey(each.id())) {
                    root.addSubcommand(each.id(), of(each));
                }
            } catch (CommandLine.InitializationException e) {
                err.println("cierzo: The operation '" + each.id() + "' of plug-in " + each.pluginId() + " is ignored: "
                        + e.getMessage());
            }
        }
    }

    @Override
    public void run() {
        Map<String, String> given = new HashMap<>();
        declared.options()
                .forEach(option -> given.compute(
                        option.id(), (id, none) -> spec.findOption("--" + id).getValue()));
        Optional.ofNullable(report).ifPresent(ReportFiles::requireWritable);
        run(declared.create(given), declared.settings(given));
    }

    private <Q extends Record, R> void run(ParkOperation<Q, R> operation, Settings options) {
        Park model = park.load(cierzo, cierzo.settings());
        Q request = declared.guard(
                () -> operation.request(new ParkOperation.Arguments(EcoreUtil.copy(model), park.file(), options)));
        declared.guard(
                () -> {
                    R result = park.perform(cierzo, operation, request, model, out);
                    Optional.ofNullable(report)
                            .ifPresent(file -> ReportFiles.save(operation.report(result, cierzo.task()), file));
                    cierzo.answer(
                            operation, result, Map.of(), text -> print(text, operation.report(result, cierzo.task())));
                    return result;
                },
                () -> Double.POSITIVE_INFINITY);
    }

    private void print(PrintWriter text, Report shown) {
        shown.all(Report.Paragraph.class)
                .forEach(paragraph -> text.println((paragraph.warning() ? "warning: " : "") + paragraph.text()));
        TextTable.printAll(text, shown.all(Sheet.class), true);
        Stream.of(out, report).filter(Objects::nonNull).forEach(file -> text.println("Saved " + file));
    }

    private static CommandLine of(Contribution<ParkOperation<?, ?>> declared) {
        CommandLine command = new CommandLine(new DeclaredCommand(declared));
        CommandSpec spec = command.getCommandSpec();
        // Picocli takes a per cent sign for a format.
        spec.usageMessage().description(declared.description().replace("%", "%%"));
        for (var option : declared.options()) {
            String usual = option.defaultValue()
                    .map(value -> " (default: " + value + ")")
                    .orElse("");
            String help = (option.label() + ": " + option.allowed() + usual + ". " + option.help()).strip();
            OptionSpec.Builder flag = OptionSpec.builder("--" + option.id()).type(String.class);
            spec.addOption(flag.paramLabel("VALUE")
                    .description(help.replace("%", "%%"))
                    .build());
        }
        return command;
    }
}

package org.cierzo.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cierzo.app.json.Json;
import org.cierzo.app.parks.ImportNotes;
import org.cierzo.core.imports.Role;
import org.cierzo.core.text.Choices;
import org.cierzo.io.Inspection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "inspect", description = "Say what a file holds, as Cierzo reads it. Nothing is changed.")
final class InspectCommand implements Runnable {
    @ParentCommand
    private CierzoCommand cierzo;

    @Parameters(paramLabel = "FILE", description = "Any file that can be imported.")
    private Path file;

    @Mixin
    private ImportOptions options;

    @Option(names = "--as", paramLabel = "ROLE", description = "What the file holds, as for import.")
    private String role;

    @Override
    public void run() {
        Inspection found = Inspection.of(
                file,
                Optional.ofNullable(role).map(id -> Choices.parse(Role.class, "--as", id)),
                options.settings(cierzo),
                cierzo.catalog());
        ImportNotes notes = new ImportNotes(found.notes(), found.warnings());
        Map<String, Object> json = Json.object("file", file.toString(), "format", found.format());
        json.putAll(found.facts());
        json.put("problems", Json.problems(notes.problems()));
        json.putAll(notes.json());
        TextTable table = new TextTable("ll");
        found.worded().forEach((name, text) -> {
            List<String> lines = text.lines().toList();
            lines.forEach(line -> table.row(lines.indexOf(line) == 0 ? name : "", line));
        });
        cierzo.answer(() -> json, out -> {
            table.print(out, "");
            ProblemText.printBySeverity(out, notes.problems());
        });
    }
}

package org.cierzo.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cierzo.app.json.Json;
import org.cierzo.app.json.RunJson;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.report.document.Sheet;
import org.cierzo.study.records.RunFolder;
import org.cierzo.study.records.RunRecord;
import org.cierzo.study.records.Runs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "runs", description = "List the runs of a park or a study, or name and annotate one run.")
final class RunsCommand implements Runnable {

    @ParentCommand
    private CierzoCommand cierzo;

    @Parameters(paramLabel = "PARK|STUDY|RUN", description = "A run is the folder of its record.")
    private Path subject;

    @Option(names = "--name", paramLabel = "TEXT", description = "Rename the run. Its folder stays as it is.")
    private String name;

    @Option(names = "--note", paramLabel = "TEXT", description = "Set the run's note.")
    private String note;

    @Override
    public void run() {
        cierzo.refuseSettings("a run keeps the settings that it had");
        List<Runs.Entry> entries = entries();
        cierzo.answer(() -> Json.object("runs", Json.list(entries, RunJson::of)), out -> {
            if (entries.isEmpty()) {
                out.println(subject + " has no runs yet");
            } else {
                TextTable.print(out, sheet(entries));
            }
        });
    }

    private List<Runs.Entry> entries() {
        if (name == null && note == null && !Files.isDirectory(subject)) {
            SafeFiles.requireFile(subject);
            return Runs.of(subject);
        }
        RunFolder folder = RunFolder.at(subject);
        if (name != null || note != null) {
            RunFolder.Label label = Runs.Entry.of(folder).label();
            folder.setLabel(
                    new RunFolder.Label(name == null ? label.name() : name, note == null ? label.note() : note));
        }
        return List.of(Runs.Entry.of(folder));
    }

    private static Sheet sheet(List<Runs.Entry> entries) {
        Sheet sheet = Sheet.of("Runs", "Run", "Optimiser", "Wake model", "Best", "Unit", "Gain (%)", "Status", "Note");
        for (Runs.Entry entry : entries) {
            Optional<RunRecord> record = entry.record();
            String name = entry.label().name();
            sheet.add(
                    entry.folder().path() + (name.equals(entry.folder().folderName()) ? "" : " (" + name + ")"),
                    record.map(RunRecord::optimizer).orElse(""),
                    record.map(RunRecord::wakeModel).orElse(""),
                    Sheet.Cell.of(
                            record.map(known -> known.scale().factor() * known.bestScore())
                                    .orElse(null),
                            4),
                    record.map(known -> known.scale().unit()).orElse(""),
                    Sheet.Cell.of(record.map(RunRecord::gainPercent).orElse(null), 2),
                    entry.status(),
                    entry.damage().orElse(entry.label().note()));
        }
        return sheet;
    }
}

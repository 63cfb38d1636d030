package org.cierzo.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.cierzo.core.Problem;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.io.ParkExport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "export",
        description = "Write a park in another format, such as its map as PNG or SVG, or its layout as CSV.")
final class ExportCommand implements Runnable {
    @ParentCommand
    private CierzoCommand cierzo;

    @Mixin
    private ParkArgument park;

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "Its ending picks the format.")
    private Path out;

    @Override
    public void run() {
        ParkSnapshot snapshot = Snapshots.of(park.load(cierzo, cierzo.settings()));
        park.requireOtherFile(out);
        List<Problem> notes = ParkExport.write(snapshot, out, cierzo.catalog(), cierzo.workers()).stream()
                .map(note -> Problem.of(Problem.Kind.NOTE, note))
                .toList();
        PrintWriter text = cierzo.terminal().out();
        if (cierzo.wantsJson()) {
            Json.print(text, Json.object("file", out.toString(), "problems", EvaluationOutput.json(notes)));
        } else {
            text.println("Saved " + out);
            EvaluationOutput.printProblems(text, notes);
        }
    }
}

package org.cierzo.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cierzo.app.parks.ExportPark;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.snapshots.Snapshots;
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
        ExportPark operation = new ExportPark();
        List<String> notes = cierzo.perform(operation, new ExportPark.Request(snapshot, out));
        cierzo.answer(operation, notes, Map.of("file", out.toString()), text -> {
            text.println("Saved " + out);
            ProblemText.printNotes(text, notes);
        });
    }
}

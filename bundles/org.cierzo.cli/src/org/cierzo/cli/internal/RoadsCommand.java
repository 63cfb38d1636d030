package org.cierzo.cli.internal;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.app.parks.LayTracks;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.model.Park;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(name = "roads", description = "Lay the tracks from the main roads to every turbine.")
final class RoadsCommand implements Runnable {
    @ParentCommand
    private CierzoCommand cierzo;

    @Mixin
    private ParkArgument park;

    @Option(names = "--keep", description = "Lay none: price and check the tracks that the park has.")
    private boolean keep;

    @Option(names = "--out", paramLabel = "PARK", description = "Save the park with its tracks here.")
    private Path out;

    @Override
    public void run() {
        Park model = park.load(cierzo, cierzo.settings());
        LayTracks operation = new LayTracks();
        LayTracks.Result result =
                park.perform(cierzo, operation, new LayTracks.Request(Snapshots.of(model), keep), model, out);
        cierzo.answer(operation, result, Map.of(), text -> {
            TextTable.printAll(text, Stream.of(result.sheets().tracks()));
            text.println(result.sheets().summary());
            ProblemText.print(text, result.problems());
            Optional.ofNullable(out).ifPresent(file -> text.println("Saved " + file));
        });
    }
}

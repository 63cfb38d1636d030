package org.cierzo.cli.internal;

import java.nio.file.Path;
import java.util.Map;
import org.cierzo.app.parks.ResizeCells;
import org.cierzo.core.text.Choices;
import org.cierzo.model.Park;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(name = "grid", description = "Double or halve the cells of a park's grids, and of its search.")
final class GridCommand implements Runnable {

    @ParentCommand
    private CierzoCommand cierzo;

    @Mixin
    private ParkArgument park;

    @Option(names = "--cells", required = true, paramLabel = "coarsen|refine", description = "Twice as large, or half.")
    private String cells;

    @Option(names = "--out", required = true, paramLabel = "PARK", description = "Save the changed park here.")
    private Path out;

    @Override
    public void run() {
        ResizeCells.Change change = Choices.parse(ResizeCells.Change.class, "--cells", cells);
        Park model = park.load(cierzo, cierzo.settings());
        park.perform(cierzo, new ResizeCells(), new ResizeCells.Request(model, change), model, out);
        cierzo.answer(() -> Map.of("park", out.toString()), text -> text.println("Saved " + out));
    }
}

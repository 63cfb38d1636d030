package org.cierzo.cli.internal;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.cierzo.core.terrain.Resampling;
import org.cierzo.core.text.Choices;
import org.cierzo.io.ParkFiles;
import org.cierzo.model.Park;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(name = "grid", description = "Double or halve the cells of a park's grids, and of its search.")
final class GridCommand implements Runnable {
    private enum Change {
        COARSEN,
        REFINE
    }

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
        Consumer<Park> change = Choices.parse(Change.class, "--cells", cells) == Change.COARSEN
                ? Resampling::coarsen
                : Resampling::refine;
        Park model = park.load(cierzo, cierzo.settings());
        park.requireOtherFile(out);
        ParkFiles.save(
                park.naming(() -> {
                    change.accept(model);
                    return model;
                }),
                out);
        if (cierzo.wantsJson()) {
            Json.print(cierzo.terminal().out(), Json.object("park", out.toString()));
        } else {
            cierzo.terminal().out().println("Saved " + out);
        }
    }
}

package org.cierzo.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cierzo.app.parks.Evaluate;
import org.cierzo.app.runs.CompareRuns;
import org.cierzo.app.runs.RunStudy;
import org.cierzo.core.InputException;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.io.PlantFiles;
import org.cierzo.study.batch.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "report",
        description = "Write a report on a park, on one run or several, or on a study as far as it has run.")
final class ReportCommand implements Runnable {

    @ParentCommand
    private CierzoCommand cierzo;

    @Parameters(paramLabel = "PARK|STUDY|RUN", arity = "1..*", description = "A run is the folder of its record.")
    private List<Path> subjects;

    @Option(names = "--wake", paramLabel = "ID", description = "The wake model for a park (default: its own).")
    private String wakeModel;

    @Option(names = "--alike", description = CompareCommand.ALIKE_HELP)
    private boolean alike;

    @Mixin
    private ReportOutput output;

    @Override
    public void run() {
        if (!output.isWanted()) {
            throw new InputException("give --out FILE.html, --out FILE.xlsx or --parts FOLDER");
        }
        output.check();
        Path first = subjects.get(0);
        boolean isFile = subjects.size() == 1 && !Files.isDirectory(first) && !first.endsWith("run.json");
        if (isFile && PlantFiles.isPlant(first)) {
            throw new InputException(first, "the report on a plant is made by 'cierzo hybrid simulate --out FILE'");
        }
        if (isFile && !first.toString().endsWith("." + Study.EXTENSION)) {
            ParkSnapshot park = Snapshots.of(ParkArgument.load(cierzo, first, wakeModel, cierzo.settings()));
            output.save(cierzo, new Evaluate(), ParkArgument.perform(cierzo, new Evaluate(), park, first));
        } else if (wakeModel != null) {
            throw new InputException("--wake is for a park; runs are scored as they ran, or --alike");
        } else if (isFile) {
            output.save(
                    cierzo,
                    new RunStudy(),
                    StudyCommand.perform(cierzo, new RunStudy.Request(first, false, Optional.empty())));
        } else {
            output.save(cierzo, new CompareRuns(), CompareCommand.compare(subjects, alike, cierzo));
        }
        cierzo.answer(output::json, output::print);
    }
}

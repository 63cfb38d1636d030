package org.cierzo.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cierzo.core.InputException;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.registry.Overrides;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.design.evaluation.Evaluator;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.PlantFiles;
import org.cierzo.report.document.Report;
import org.cierzo.report.plant.SizedRuns;
import org.cierzo.report.results.ParkReport;
import org.cierzo.report.results.RunsReport;
import org.cierzo.report.results.StudyReport;
import org.cierzo.study.batch.Study;
import org.cierzo.study.batch.StudyResults;
import org.eclipse.core.runtime.NullProgressMonitor;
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
        output.save(report());
        if (cierzo.wantsJson()) {
            Json.print(cierzo.terminal().out(), output.json());
        } else {
            output.print(cierzo.terminal().out());
        }
    }

    private Report report() {
        Path first = subjects.get(0);
        boolean isFile = subjects.size() == 1 && !Files.isDirectory(first) && !first.endsWith("run.json");
        if (isFile && PlantFiles.isPlant(first)) {
            throw new InputException(first, "the report on a plant is made by 'cierzo hybrid simulate --out FILE'");
        }
        if (isFile && !first.toString().endsWith("." + Study.EXTENSION)) {
            return onPark(first);
        }
        if (wakeModel != null) {
            throw new InputException("--wake is for a park; runs are scored as they ran, or --alike");
        }
        return isFile
                ? new StudyReport(StudyResults.of(
                                StudyCommand.open(first, cierzo),
                                cierzo.catalog(),
                                cierzo.workers(),
                                new NullProgressMonitor()))
                        .report()
                : CompareCommand.sizings(subjects, alike, cierzo)
                        .map(SizedRuns::report)
                        .orElseGet(() -> new RunsReport(
                                        CompareCommand.open(subjects, alike, cierzo),
                                        new Evaluator(cierzo.catalog(), cierzo.workers()))
                                .report());
    }

    private Report onPark(Path file) {
        ParkSnapshot park = Snapshots.of(ParkFiles.load(file));
        Map<String, String> given = cierzo.settings();
        Optional.ofNullable(wakeModel).ifPresent(id -> given.put(Keys.WAKE_MODEL, id));
        park = park.withSettings(Overrides.merge(cierzo.catalog(), park.settings(), given));
        try {
            return new ParkReport(
                            new Evaluator(cierzo.catalog(), cierzo.workers()).evaluate(park, new NullProgressMonitor()),
                            cierzo.catalog())
                    .report();
        } catch (InputException e) {
            throw new InputException(file, e.getMessage());
        }
    }
}

package org.cierzo.cli.internal;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.cierzo.report.document.Sheet;
import org.cierzo.report.results.StudyReport;
import org.cierzo.study.batch.CaseRunner;
import org.cierzo.study.batch.CrossMatrix;
import org.cierzo.study.batch.MethodRanking;
import org.cierzo.study.batch.StudyCase;
import org.cierzo.study.batch.StudyFile;
import org.cierzo.study.batch.StudyResults;
import org.cierzo.study.batch.StudyRun;
import org.cierzo.study.cluster.SparkCluster;
import org.cierzo.study.run.RunControl;
import org.eclipse.core.runtime.NullProgressMonitor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "study",
        description =
                "Make the runs that a study lists, one on each core, and sum them up. Run again, it makes only those that have not finished. The status is 1 if a run fails.")
final class StudyCommand implements Callable<Integer> {

    @ParentCommand
    private CierzoCommand cierzo;

    @Parameters(paramLabel = "FILE", description = "A .study file.")
    private Path file;

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description =
                    "Make the runs on Apache Spark, as with spark://HOST:7077. SPARK_HOME names your copy of Spark.")
    private String sparkMaster;

    @Mixin
    private ReportOutput output;

    static StudyRun open(Path file, CierzoCommand cierzo) {
        cierzo.refuseSettings("list it under 'settings' in the study");
        return new StudyRun(StudyFile.read(file, cierzo.catalog()), file, cierzo.catalog());
    }

    @Override
    public Integer call() {
        output.check();
        StudyRun study = open(file, cierzo);
        Terminal terminal = cierzo.terminal();
        RunControl control = new RunControl();
        terminal.onInterrupt(control::stop);
        Consumer<StudyRun.Progress> listener = progress -> terminal.showStatus(progress.describe());
        if (sparkMaster == null) {
            study.run(CaseRunner.local(cierzo.catalog()), cierzo.workers(), control, listener);
        } else {
            SparkCluster.run(study, sparkMaster, control, listener);
        }
        terminal.endOnInterrupt();
        terminal.clearStatus();
        StudyResults results = StudyResults.of(study, cierzo.catalog(), cierzo.workers(), new NullProgressMonitor());
        StudyReport report = new StudyReport(results);
        if (output.isWanted()) {
            output.save(report.report());
        }
        if (cierzo.wantsJson()) {
            Json.print(terminal.out(), json(results));
        } else {
            terminal.out().println(results.study().name() + ": " + report.state());
            for (Sheet sheet : report.summary()) {
                terminal.out().println();
                terminal.out().println(sheet.title());
                TextTable.print(terminal.out(), sheet);
            }
            output.print(terminal.out());
        }
        return results.finished().size() == results.outcomes().size() ? 0 : CierzoCommand.FAILURE;
    }

    private Map<String, Object> json(StudyResults results) {
        Map<String, Object> json = Json.object(
                "finished",
                results.finished().size(),
                "failed",
                results.failed().size(),
                "runs",
                results.outcomes().stream().map(StudyCommand::json).toList(),
                "rank_tests",
                results.methodRanking().duels().stream().map(StudyCommand::json).toList(),
                "matrices",
                results.matrices().stream().map(StudyCommand::json).toList());
        json.putAll(output.json());
        return json;
    }

    private static Map<String, Object> json(StudyRun.Outcome outcome) {
        StudyCase run = outcome.run();
        Map<String, Object> json = Json.object(
                "id",
                run.id(),
                "park",
                run.parkFile().toString(),
                "wake_model",
                run.wakeModel(),
                "optimizer",
                run.optimizer(),
                "settings",
                new TreeMap<>(run.settings()),
                "seed",
                run.request().seed(),
                "status",
                outcome.record().isPresent() ? "finished" : outcome.failure().isPresent() ? "failed" : "unfinished");
        outcome.folder()
                .ifPresent(folder -> json.put(
                        "run", folder.path().toAbsolutePath().normalize().toString()));
        outcome.record().ifPresent(record -> json.putAll(RunsCommand.json(record)));
        outcome.failure().ifPresent(cause -> json.put("error", cause));
        return json;
    }

    private static Map<String, Object> json(MethodRanking.Duel duel) {
        return Json.object(
                "first",
                duel.first(),
                "second",
                duel.second(),
                "wins",
                duel.wins(),
                "ties",
                duel.ties(),
                "losses",
                duel.losses(),
                "p",
                duel.p());
    }

    private static Map<String, Object> json(CrossMatrix matrix) {
        return Json.object(
                "problem",
                matrix.problem(),
                "method",
                matrix.method(),
                "quantity",
                matrix.quantity(),
                "searched_under",
                matrix.rows().stream().map(CrossMatrix.Row::searchedUnder).toList(),
                "scored_under",
                matrix.models(),
                "values",
                matrix.rows().stream().map(CrossMatrix.Row::values).toList(),
                "most_robust",
                matrix.mostRobust().searchedUnder());
    }
}

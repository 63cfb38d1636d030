package org.cierzo.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cierzo.app.runs.RunStudy;
import org.cierzo.report.document.Sheet;
import org.cierzo.report.results.StudyReport;
import org.cierzo.study.batch.StudyResults;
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

    static StudyReport perform(CierzoCommand cierzo, RunStudy.Request request) {
        cierzo.refuseSettings("list it under 'settings' in the study");
        return cierzo.perform(new RunStudy(), request);
    }

    @Override
    public Integer call() {
        output.check();
        StudyReport report = perform(cierzo, new RunStudy.Request(file, true, Optional.ofNullable(sparkMaster)));
        StudyResults results = report.results();
        output.save(cierzo, new RunStudy(), report);
        cierzo.answer(new RunStudy(), report, output.json(), out -> {
            out.println(results.study().name() + ": " + report.state());
            for (Sheet sheet : report.summary()) {
                out.println();
                out.println(sheet.title());
                TextTable.print(out, sheet);
            }
            output.print(out);
        });
        return results.finished().size() == results.outcomes().size() ? 0 : CierzoCommand.FAILURE;
    }
}

package org.cierzo.app.runs;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.cierzo.app.json.StudyJson;
import org.cierzo.app.operations.Operation;
import org.cierzo.app.tasks.Task;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.LongWork;
import org.cierzo.core.registry.Catalog;
import org.cierzo.report.document.Report;
import org.cierzo.report.results.StudyReport;
import org.cierzo.study.batch.CaseRunner;
import org.cierzo.study.batch.StudyCase;
import org.cierzo.study.batch.StudyFile;
import org.cierzo.study.batch.StudyResults;
import org.cierzo.study.batch.StudyRun;
import org.cierzo.study.cluster.SparkCluster;

/** Makes the runs of a study that have not finished, and sums them all up. */
public final class RunStudy implements Operation<RunStudy.Request, StudyReport> {
    /**
     * @param run false only sums up the runs that there are
     * @param sparkMaster where to make the runs, if not in this process
     */
    public record Request(Path file, boolean run, Optional<String> sparkMaster) {}

    @Override
    public String title() {
        return "Study";
    }

    @Override
    public StudyReport run(Request request, Task task) {
        Catalog catalog = task.catalog();
        StudyRun study = new StudyRun(StudyFile.read(request.file(), catalog), request.file(), catalog);
        if (request.run()) {
            Consumer<StudyRun.Progress> listener = progress ->
                    task.report(progress.describe(), OptionalDouble.of((double) progress.ended() / progress.all()));
            task.setKeepsBest(true);
            List<Map<String, String>> settings = Lists.map(study.pending(), StudyCase::overrides);
            catalog.holding(settings, () -> {
                if (request.sparkMaster().isPresent()) {
                    SparkCluster.run(study, request.sparkMaster().get(), task.control(), listener);
                } else {
                    study.run(CaseRunner.local(catalog), task.workers(), task.control(), listener);
                }
                return study;
            });
            // The records are on disk, so giving up from here on loses nothing.
            task.setKeepsBest(false);
        }
        LongWork.announce("Summing up");
        return new StudyReport(StudyResults.of(study, catalog, task.workers(), task.monitor()));
    }

    @Override
    public Map<String, Object> json(StudyReport result, Catalog catalog) {
        return StudyJson.of(result.results());
    }

    @Override
    public Report report(StudyReport result, Task task) {
        return result.report();
    }
}

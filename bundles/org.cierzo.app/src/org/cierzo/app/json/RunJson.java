package org.cierzo.app.json;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.cierzo.hybrid.Design;
import org.cierzo.hybrid.DesignVariable;
import org.cierzo.report.plant.SizedRuns;
import org.cierzo.study.compare.OpenedRun;
import org.cierzo.study.records.RunFolder;
import org.cierzo.study.records.RunRecord;
import org.cierzo.study.records.Runs;

/** Recorded runs. */
public final class RunJson {
    private RunJson() {}

    /** Of a search that has just ended, with the file that holds its best. */
    public static Map<String, Object> ended(RunFolder folder, Path best, RunRecord record) {
        Map<String, Object> json = Json.object("run", Json.absolute(folder.path()), "result", Json.absolute(best));
        json.putAll(Json.object("evaluations", record.evaluations(), "seconds", record.seconds()));
        return json;
    }

    public static Map<String, Object> of(Runs.Entry entry) {
        Map<String, Object> json =
                Json.object("run", Json.absolute(entry.folder().path()));
        json.putAll(
                Json.object("name", entry.label().name(), "note", entry.label().note(), "status", entry.status()));
        entry.damage().ifPresent(cause -> json.put("error", cause));
        entry.record().ifPresent(record -> json.putAll(of(record)));
        return json;
    }

    public static Map<String, Object> of(OpenedRun run, OpenedRun first) {
        Map<String, Object> json = Json.object("run", Json.absolute(run.folder().path()), "name", run.name());
        json.put("status", Runs.status(run.record()));
        json.put("gross_aep_mwh", run.best().grossAepMwh());
        json.put("aep_mwh", run.best().aepMwh());
        json.put("net_aep_mwh", run.best().netAepMwh());
        json.put("difference_mwh", run.best().netAepMwh() - first.best().netAepMwh());
        json.put("feasible", run.best().feasible());
        json.putAll(of(run.record()));
        return json;
    }

    public static Map<String, Object> of(SizedRuns.Sized run) {
        Map<String, Object> json =
                Json.object("name", run.name(), "cost", run.simulation().cost());
        json.putAll(of(run.simulation().design()));
        json.putAll(of(run.record()));
        return json;
    }

    public static Map<String, Object> of(Design design) {
        Map<String, Object> json = Json.object();
        Stream.of(DesignVariable.values()).forEach(variable -> json.put(variable.key, design.get(variable)));
        return json;
    }

    static Map<String, Object> of(RunRecord record) {
        Map<String, Object> json = Json.object("started_at", record.startedAt(), "optimizer", record.optimizer());
        json.putAll(Json.object("wake_model", record.wakeModel(), "objective", record.objective()));
        json.putAll(Json.object("seed", record.seed(), "start_score", record.startScore()));
        json.putAll(Json.object("best_score", record.bestScore(), "evaluations", record.evaluations()));
        json.put("seconds", record.seconds());
        return json;
    }
}

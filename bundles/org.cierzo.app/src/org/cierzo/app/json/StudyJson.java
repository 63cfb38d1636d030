package org.cierzo.app.json;

import java.util.Map;
import java.util.TreeMap;
import org.cierzo.study.batch.CrossMatrix;
import org.cierzo.study.batch.MethodRanking;
import org.cierzo.study.batch.StudyCase;
import org.cierzo.study.batch.StudyResults;
import org.cierzo.study.batch.StudyRun;

/** A study's runs, its rank tests and its cross-evaluations. */
public final class StudyJson {
    private StudyJson() {}

    public static Map<String, Object> of(StudyResults results) {
        Map<String, Object> json = Json.object("finished", results.finished().size());
        json.put("failed", results.failed().size());
        json.put("runs", Json.list(results.outcomes(), StudyJson::of));
        json.put("rank_tests", Json.list(results.methodRanking().duels(), StudyJson::of));
        json.put("matrices", Json.list(results.matrices(), StudyJson::of));
        return json;
    }

    private static Map<String, Object> of(StudyRun.Outcome outcome) {
        StudyCase run = outcome.run();
        Map<String, Object> json =
                Json.object("id", run.id(), "park", run.parkFile().toString());
        json.putAll(Json.object("wake_model", run.wakeModel(), "optimizer", run.optimizer()));
        json.putAll(Json.object(
                "settings", new TreeMap<>(run.settings()), "seed", run.request().seed()));
        json.put(
                "status",
                outcome.record().isPresent() ? "finished" : outcome.failure().isPresent() ? "failed" : "unfinished");
        outcome.folder().ifPresent(folder -> json.put("run", Json.absolute(folder.path())));
        outcome.record().ifPresent(record -> json.putAll(RunJson.of(record)));
        outcome.failure().ifPresent(cause -> json.put("error", cause));
        return json;
    }

    private static Map<String, Object> of(MethodRanking.Duel duel) {
        Map<String, Object> json = Json.object("first", duel.first(), "second", duel.second(), "wins", duel.wins());
        json.putAll(Json.object("ties", duel.ties(), "losses", duel.losses(), "p", duel.p()));
        return json;
    }

    private static Map<String, Object> of(CrossMatrix matrix) {
        Map<String, Object> json = Json.object("problem", matrix.problem(), "method", matrix.method());
        json.put("quantity", matrix.quantity());
        json.put("searched_under", Json.list(matrix.rows(), CrossMatrix.Row::searchedUnder));
        json.put("scored_under", matrix.models());
        json.put("values", Json.list(matrix.rows(), CrossMatrix.Row::values));
        json.put("most_robust", matrix.mostRobust().searchedUnder());
        return json;
    }
}

package org.cierzo.study;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;

/**
 * The content of a record's {@code run.json}.
 *
 * @param startedAt in UTC, as ISO 8601
 * @param settings every option that bore on the run, defaults included
 * @param startAepMwh null if the start could not be scored
 * @param bestScore in the objective's unit
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record RunRecord(
        int formatVersion,
        Status status,
        String startedAt,
        String objective,
        long seed,
        Budget budget,
        int threads,
        Map<String, String> settings,
        List<Plugin> plugins,
        long evaluations,
        double seconds,
        Double startAepMwh,
        double bestScore,
        List<HistoryPoint> history) {

    static final int FORMAT_VERSION = 1;

    /** How a run ended. One that was killed stays {@code RUNNING}. */
    public enum Status {
        RUNNING,
        FINISHED,
        STOPPED,
        FAILED
    }

    /** A contribution that took part, with the plug-in that it came from. */
    public record Plugin(String point, String id, String bundle, String version) {}
}

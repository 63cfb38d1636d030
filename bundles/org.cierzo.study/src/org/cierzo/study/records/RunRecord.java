package org.cierzo.study.records;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.text.Choices;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Objective;

/**
 * The content of a record's {@code run.json}.
 *
 * @param startedAt in UTC, as ISO 8601
 * @param settings every option that bore on the run, defaults included
 * @param startAepMwh null if the start could not be scored
 * @param startScore the objective's value for the start, once repaired: MWh, money, or money per MWh with its sign turned
 * @param aep360Mwh after wakes, with the wind spread over every whole degree; null if it is so already
 * @param currency null unless the objective is of money
 * @param counts likewise; the best score that was found near each count of turbines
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
        double startScore,
        double bestScore,
        @JsonProperty("aep_360_mwh") Double aep360Mwh,
        String currency,
        List<Count> counts) {

    public static final int FORMAT_VERSION = 1;

    /** The objective of a run that sizes a plant. */
    public static final String PLANT_COST = "cost";

    public RunRecord {
        if (Stream.of(status, startedAt, objective, budget, settings, plugins).anyMatch(Objects::isNull)) {
            throw new IllegalArgumentException("a part of it is missing");
        }
    }

    public String optimizer() {
        return Catalog.optimizerId(settings);
    }

    /** Empty for a plant. */
    public String wakeModel() {
        return objective.equals(PLANT_COST) ? "" : Catalog.wakeModelId(settings);
    }

    public double gainPercent() {
        return startScore != 0 ? 100 * (bestScore - startScore) / Math.abs(startScore) : 0;
    }

    public Objective.Scale scale() {
        if (objective.equals(PLANT_COST)) {
            return plantCostScale(currency);
        }
        return Stream.of(Objective.values())
                .filter(known -> Text.id(known).equals(objective))
                .findFirst()
                .orElse(Objective.AEP)
                .scale(Objects.toString(currency, ""));
    }

    public static Objective.Scale plantCostScale(String currency) {
        return new Objective.Scale("Cost", -1e-6, "million " + currency);
    }

    /** What it takes to make the same run again. */
    public RunRequest request() {
        return new RunRequest(Choices.parse(Objective.class, "the objective", objective), budget, seed);
    }

    /** How a run ended. One that was killed stays {@code RUNNING}. */
    public enum Status {
        RUNNING,
        FINISHED,
        STOPPED,
        FAILED
    }

    /** A point of the curve of value against the count of turbines. */
    public record Count(int turbines, double score) {}

    /** A contribution that took part, with the plug-in that it came from. */
    public record Plugin(String point, String id, String bundle, String version) {}
}

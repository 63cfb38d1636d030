package org.cierzo.study.records;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Map;

/**
 * The state of a search after a generation, or after a batch of full scores if it has no generations.
 *
 * @param best the best score so far, under the full model
 * @param mean of the generation or the batch, as the optimiser has valued it
 * @param diversityM the mean distance from a turbine of a member to the nearest of the leader's; null for a batch
 * @param figures the optimiser's own, such as the weights of substrates
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record HistoryPoint(
        long evaluations,
        double seconds,
        double best,
        double mean,
        Long generation,
        Double diversityM,
        Map<String, Double> figures) {
    public HistoryPoint {
        figures = figures == null ? Map.of() : Map.copyOf(figures);
    }
}

package org.cierzo.cli.internal;

import java.util.Optional;
import org.cierzo.core.InputException;
import org.cierzo.study.records.Budget;
import org.cierzo.study.records.RunRequest;
import picocli.CommandLine.Option;

/** How a command searches. */
final class SearchOptions {

    @Option(
            names = "--optimizer",
            paramLabel = "ID",
            description = "The search method (default: annealing for a park, pso for a plant).")
    private String optimizer;

    @Option(names = "--time", paramLabel = "SECONDS", description = "How long to search (default: 20).")
    private Double seconds;

    @Option(
            names = "--evaluations",
            paramLabel = "N",
            description = "Stop after N tried moves and full scores instead. A seed then repeats exactly.")
    private Long evaluations;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the random numbers (default: 1).")
    private long seed = RunRequest.DEFAULT_SEED;

    Optional<String> optimizer() {
        return Optional.ofNullable(optimizer);
    }

    long seed() {
        return seed;
    }

    Budget budget() {
        if (seconds != null && evaluations != null) {
            throw new InputException("give --time or --evaluations, not both");
        }
        if (evaluations != null) {
            return Budget.ofEvaluations(evaluations);
        }
        return seconds == null ? Budget.DEFAULT : Budget.ofSeconds(seconds);
    }
}

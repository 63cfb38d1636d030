package org.cierzo.cli.internal;

import java.util.Optional;
import org.cierzo.core.InputException;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.study.records.Budget;
import org.cierzo.study.records.RunRequest;
import org.cierzo.study.run.RunProgress;
import picocli.CommandLine.Option;

/** How a command searches, and how it shows its progress. */
final class SearchOptions {
    private static final double LOG_EVERY_S = 5;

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

    private double nextLogS;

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

    void show(Terminal terminal, RunProgress progress, Objective.Scale scale) {
        if (terminal.isInteractive() || progress.seconds() >= nextLogS) {
            nextLogS = progress.seconds() + LOG_EVERY_S;
            terminal.showStatus(Text.format(
                    "%3.0f %%  %5.1f s  %s  best %s",
                    100 * progress.share(),
                    progress.seconds(),
                    Text.count(progress.evaluations(), "evaluation"),
                    scale.text(progress.best())));
        }
    }
}

package org.cierzo.study.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.study.records.Budget;
import org.cierzo.study.records.Runs;

/**
 * A batch of runs: one for each combination of the values that it lists.
 *
 * @param parks as the file gives them, relative to its folder
 * @param wakeModels none stands for each park's own; so too for the optimisers
 */
public record Study(
        String name,
        List<Path> parks,
        List<String> wakeModels,
        List<String> optimizers,
        Map<String, List<String>> settings,
        List<Long> seeds,
        Objective objective,
        Budget budget) {

    public static final String EXTENSION = Runs.STUDY_EXTENSION;

    /** More would take longer to list than to run. */
    public static final int MOST_RUNS = 100_000;

    /** Before those are dropped that differ only in a setting that does not bear on them. */
    public double combinations() {
        double methods = (double) Math.max(1, wakeModels.size()) * Math.max(1, optimizers.size());
        double values = settings.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
        return methods * parks.size() * seeds.size() * values;
    }
}

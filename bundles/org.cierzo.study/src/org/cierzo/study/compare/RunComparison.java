package org.cierzo.study.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.registry.Overrides;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Evaluator;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.study.records.RunRecord;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * Runs side by side, each with a name of its own. Differences are from the first.
 *
 * @param unlike what the runs were scored differently under, as in "wake models"
 * @param rescored whether all have since been scored as the first was
 */
public record RunComparison(List<OpenedRun> runs, List<String> unlike, boolean rescored) {

    public static RunComparison of(List<OpenedRun> runs, Catalog catalog) {
        Set<String> taken = new HashSet<>();
        List<OpenedRun> named = new ArrayList<>();
        for (OpenedRun run : runs) {
            String name = run.name();
            for (int copy = 2; !taken.add(name); copy++) {
                name = run.name() + " (" + copy + ")";
            }
            named.add(run.named(name));
        }
        EvaluationBasis basis = basis(runs, catalog);
        // Opening a run prices it with today's evaluators, but its record keeps the score that it had.
        Set<?> evaluators = Set.copyOf(Lists.filter(Lists.map(runs, RunComparison::evaluators), ids -> !ids.isEmpty()));
        Set<String> differences = new LinkedHashSet<>(Lists.flatMap(runs, run -> basis.differences(run.park())));
        differences.addAll(evaluators.size() > 1 ? List.of("prices") : List.of());
        return new RunComparison(List.copyOf(named), List.copyOf(differences), false);
    }

    public OpenedRun first() {
        return runs.get(0);
    }

    /** What to rank the runs by: the objective of money that one has if all are priced, or else their energy. */
    public Objective objective() {
        return runs.stream()
                .map(run -> run.record().request().objective())
                .filter(objective -> objective.isMoney()
                        && runs.stream().allMatch(run -> run.best().cashFlow().isPresent()))
                .findFirst()
                .orElse(Objective.AEP);
    }

    /** Scores every best layout under the first run's wake model, wind, power curves, losses and prices. */
    public RunComparison alike(Evaluator evaluator, IProgressMonitor monitor) {
        if (unlike.isEmpty()) {
            return this;
        }
        EvaluationBasis basis = basis(runs, evaluator.catalog());
        return new RunComparison(
                Lists.map(runs, run -> {
                    try {
                        return rescored(run, evaluator.evaluate(basis.imposedOn(run.park()), monitor));
                    } catch (InputException e) {
                        throw new InputException(
                                run.name() + " cannot be scored as " + first().name() + " was: " + e.getMessage());
                    }
                }),
                unlike,
                true);
    }

    public boolean isComparable() {
        return unlike.isEmpty() || rescored;
    }

    /** What a reader must know of the scoring, if anything. */
    public Optional<String> caveat() {
        String under = "different " + String.join(" and ", unlike);
        return Optional.of(
                        rescored
                                ? "These runs searched under " + under + ". Maps and results are all scored as "
                                        + first().name() + " was; the curves are as they ran."
                                : "These runs were scored under " + under + ", so their results cannot be compared.")
                .filter(any -> !unlike.isEmpty());
    }

    /**
     * For each setting that differs, its value in each run; empty where a run has no such setting. The mere defaults of a
     * plug-in that others do not use are left out. The choices of plug-in come first.
     */
    public Map<String, List<String>> differingSettings() {
        List<Map<String, String>> settings = Lists.map(runs, RunComparison::settings);
        Map<String, List<String>> differing =
                new TreeMap<>(Comparator.comparing((String key) -> !Overrides.isChoiceOfPlugin(key))
                        .thenComparing(key -> key));
        settings.forEach(each -> each.keySet()
                .forEach(key -> differing.put(key, Lists.map(settings, other -> other.getOrDefault(key, "")))));
        differing.values().removeIf(values -> Set.copyOf(values).size() == 1);
        Set<String> given = Set.copyOf(Lists.flatMap(runs, OpenedRun::givenKeys));
        differing
                .entrySet()
                .removeIf(entry -> !given.contains(entry.getKey())
                        && Set.copyOf(Lists.filter(entry.getValue(), value -> !value.isEmpty()))
                                        .size()
                                == 1);
        return differing;
    }

    /** The runs in groups that differ by nothing but their seed. */
    public List<List<OpenedRun>> bySeeds() {
        Map<List<?>, List<OpenedRun>> groups = new LinkedHashMap<>();
        for (OpenedRun run : runs) {
            Map<String, String> settings = settings(run);
            settings.remove("seed");
            groups.computeIfAbsent(List.of(settings, run.record().startScore()), any -> new ArrayList<>())
                    .add(run);
        }
        return List.copyOf(groups.values());
    }

    private OpenedRun rescored(OpenedRun run, Evaluation alike) {
        if (alike.cashFlow().isEmpty()
                && run.best().cashFlow().isPresent()
                && first().best().cashFlow().isPresent()) {
            throw new InputException("that run gives no price for its turbines");
        }
        return run.scored(alike);
    }

    private static EvaluationBasis basis(List<OpenedRun> runs, Catalog catalog) {
        return new EvaluationBasis(Lists.map(runs, OpenedRun::park), catalog);
    }

    /** Only a search for value records them. */
    private static Set<String> evaluators(OpenedRun run) {
        return run.record().plugins().stream()
                .filter(plugin -> ExtensionPoint.COST_EVALUATORS.id().equals(plugin.point()))
                .map(RunRecord.Plugin::id)
                .collect(Collectors.toSet());
    }

    private static Map<String, String> settings(OpenedRun run) {
        Map<String, String> settings = new TreeMap<>(run.record().settings());
        settings.put("objective", run.record().objective());
        settings.put("budget", run.record().budget().describe());
        settings.put("seed", Long.toString(run.record().seed()));
        return settings;
    }
}

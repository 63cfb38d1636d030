package org.cierzo.study.batch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.ContributionException;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Evaluator;
import org.cierzo.io.ParkFiles;
import org.cierzo.study.batch.StudyRun.Outcome;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * What the finished runs of a study show.
 *
 * @param evaluationsMs by wake model, the time of each cross-evaluation on one thread
 * @param gaps why a layout is missing from its matrix
 */
public record StudyResults(
        Study study,
        List<Outcome> outcomes,
        MethodRanking methodRanking,
        List<CrossMatrix> matrices,
        Map<String, List<Double>> evaluationsMs,
        List<String> gaps) {

    /** One layout under every model, or the cause why not. */
    private record Crossing(List<Evaluation> evaluations, List<Double> timesMs, Optional<String> gap) {}

    public static StudyResults of(StudyRun run, Catalog catalog, Workers workers, IProgressMonitor monitor) {
        List<Outcome> outcomes = run.outcomes();
        List<Outcome> finished =
                Lists.filter(outcomes, outcome -> outcome.record().isPresent());
        Map<List<String>, Map<String, Outcome>> groups = new LinkedHashMap<>();
        BinaryOperator<Outcome> better = BinaryOperator.maxBy(Comparator.comparingDouble(
                outcome -> outcome.record().orElseThrow().bestScore()));
        for (Outcome outcome : finished) {
            StudyCase each = outcome.run();
            groups.computeIfAbsent(List.of(each.problem(), each.method()), any -> new LinkedHashMap<>())
                    .merge(each.wakeModel(), outcome, better);
        }
        MethodRanking ranking = new MethodRanking(finished);
        StudyResults results = new StudyResults(
                run.study(), outcomes, ranking, new ArrayList<>(), new LinkedHashMap<>(), new ArrayList<>());
        groups.values().forEach(group -> results.cross(List.copyOf(group.values()), catalog, workers, monitor));
        return results;
    }

    public List<Outcome> finished() {
        return Lists.filter(outcomes, outcome -> outcome.record().isPresent());
    }

    public List<Outcome> failed() {
        return Lists.filter(outcomes, outcome -> outcome.failure().isPresent());
    }

    private void cross(List<Outcome> layouts, Catalog catalog, Workers workers, IProgressMonitor monitor) {
        List<Crossing> crossings = new ArrayList<>(Collections.nCopies(layouts.size(), null));
        workers.run(layouts.size(), i -> crossings.set(i, crossing(layouts.get(i), layouts, catalog, monitor)));
        List<String> models = Lists.map(layouts, outcome -> outcome.run().wakeModel());
        boolean rated = crossings.stream()
                .flatMap(crossing -> crossing.evaluations().stream())
                .allMatch(evaluation -> evaluation.score().isPresent());
        List<CrossMatrix.Row> rows = new ArrayList<>();
        for (int i = 0; i < layouts.size(); i++) {
            Crossing crossing = crossings.get(i);
            if (crossing.gap().isPresent()) {
                gaps.add(layouts.get(i).run().describe() + ": " + crossing.gap().get());
                continue;
            }
            List<Double> values = Lists.map(
                    crossing.evaluations(), each -> rated ? each.score().orElseThrow() : 100 * each.parkEfficiency());
            rows.add(new CrossMatrix.Row(models.get(i), layouts.get(i).run().id(), values));
            for (int column = 0; column < models.size(); column++) {
                evaluationsMs
                        .computeIfAbsent(models.get(column), any -> new ArrayList<>())
                        .add(crossing.timesMs().get(column));
            }
        }
        if (models.size() > 1 && !rows.isEmpty()) {
            StudyCase first = layouts.get(0).run();
            matrices.add(new CrossMatrix(
                    first.problem(), first.method(), rated ? "Score" : "Park efficiency (%)", models, rows));
        }
    }

    /** Each column has the very settings under which its own layout was searched. */
    private static Crossing crossing(Outcome layout, List<Outcome> columns, Catalog catalog, IProgressMonitor monitor) {
        List<Evaluation> evaluations = new ArrayList<>();
        List<Double> timesMs = new ArrayList<>();
        try {
            ParkSnapshot best =
                    Snapshots.of(ParkFiles.load(layout.folder().orElseThrow().bestPark()));
            for (Outcome column : columns) {
                long start = System.nanoTime();
                evaluations.add(new Evaluator(catalog, Workers.SINGLE)
                        .evaluate(
                                best.withSettings(column.record().orElseThrow().settings()), monitor));
                timesMs.add((System.nanoTime() - start) / 1e6);
            }
            return new Crossing(evaluations, timesMs, Optional.empty());
        } catch (InputException | ContributionException e) {
            return new Crossing(List.of(), List.of(), Optional.of(e.getMessage()));
        }
    }
}

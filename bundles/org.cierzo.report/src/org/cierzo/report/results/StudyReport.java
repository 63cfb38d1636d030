package org.cierzo.report.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.report.chart.BoxPlots;
import org.cierzo.report.chart.ChartPicture;
import org.cierzo.report.chart.HeatMap;
import org.cierzo.report.document.Report;
import org.cierzo.report.document.Report.Figure;
import org.cierzo.report.document.Report.Paragraph;
import org.cierzo.report.document.Report.Part;
import org.cierzo.report.document.Report.Section;
import org.cierzo.report.document.Sheet;
import org.cierzo.report.document.Sheet.Cell;
import org.cierzo.report.draw.Picture;
import org.cierzo.study.batch.CrossMatrix;
import org.cierzo.study.batch.StudyCase;
import org.cierzo.study.batch.StudyResults;
import org.cierzo.study.batch.StudyRun.Outcome;
import org.cierzo.study.records.RunRecord;

/** The report on a study: which method wins, what each wake model costs, and which layouts hold up under all. */
public record StudyReport(StudyResults results) {

    private static final int BOX_PX = 44;
    private static final int AXIS_PX = 70;

    public Report report() {
        List<Section> sections = new ArrayList<>(List.of(new Section("Study", overview())));
        if (!results.finished().isEmpty()) {
            sections.add(new Section("Optimisers", optimizers()));
            sections.add(new Section("Wake models", List.of(times())));
        }
        if (!results.matrices().isEmpty()) {
            sections.add(new Section("Cross-evaluation", crossEvaluation()));
        }
        sections.add(new Section("Runs", List.of(runs())));
        sections.add(Versions.section(
                results.finished().stream().flatMap(outcome -> outcome.record().orElseThrow().plugins().stream())));
        return new Report(results.study().name(), sections);
    }

    public String state() {
        int failed = results.failed().size();
        return Text.format(
                        "%,d of %s finished",
                        results.finished().size(), Text.count(results.outcomes().size(), "run"))
                + (failed > 0 ? ", " + failed + " failed" : "");
    }

    /** The tables that sum the study up. Those without a row are left out. */
    public List<Sheet> summary() {
        return Stream.of(methods(), duels(), times(), robust(), failures())
                .filter(sheet -> !sheet.body().isEmpty())
                .toList();
    }

    private List<Part> overview() {
        List<Part> parts = new ArrayList<>(List.of(new Paragraph(
                state() + ". Each has " + results.study().budget().describe() + " on one thread, for the objective "
                        + Text.id(results.study().objective()) + ".",
                results.finished().size() < results.outcomes().size())));
        Optional.of(failures()).filter(sheet -> !sheet.body().isEmpty()).ifPresent(parts::add);
        return parts;
    }

    private List<Part> optimizers() {
        List<Part> parts = new ArrayList<>(List.of(
                boxes(
                        "Shortfall of each optimiser",
                        results.methodRanking().shortfallsPercent(),
                        "Below the best run on the same park and wake model (%)"),
                methods()));
        if (!results.methodRanking().duels().isEmpty()) {
            parts.add(duels());
            parts.add(
                    Paragraph.of(
                            "Wilcoxon's signed-rank test on the runs that share a park, wake model and seed, with Holm's correction. A p above 0.05 shows no difference, and fewer than six such runs never can."));
        }
        if (results.study().seeds().size() > 1) {
            Map<String, Map<String, List<Double>>> tasks = new LinkedHashMap<>();
            results.finished()
                    .forEach(outcome -> tasks.computeIfAbsent(
                                    outcome.run().problem() + ", "
                                            + outcome.run().wakeModel(),
                                    any -> new LinkedHashMap<>())
                            .computeIfAbsent(outcome.run().method(), any -> new ArrayList<>())
                            .add(scale().factor()
                                    * outcome.record().orElseThrow().bestScore()));
            tasks.forEach((task, samples) -> parts.add(boxes("Seeds: " + task, samples, scale().title())));
        }
        return parts;
    }

    private static Figure boxes(String title, Map<String, List<Double>> samples, String axis) {
        return new Figure(
                title,
                ChartPicture.of(() -> BoxPlots.of(samples, axis)),
                Report.PAGE_PX,
                AXIS_PX + BOX_PX * samples.size());
    }

    private Sheet methods() {
        Sheet sheet = Sheet.of(
                "Optimisers", "Optimiser", "Runs", "Median shortfall (%)", "Worst shortfall (%)", "Median search (s)");
        results.methodRanking()
                .shortfallsPercent()
                .forEach((method, values) -> sheet.add(
                        method,
                        Cell.whole(values.size()),
                        Cell.of(median(values.stream()), 3),
                        Cell.of(Collections.max(values), 3),
                        Cell.of(
                                median(results.finished().stream()
                                        .filter(outcome ->
                                                outcome.run().method().equals(method))
                                        .map(StudyReport::seconds)),
                                2)));
        return sheet;
    }

    private Sheet duels() {
        Sheet sheet = Sheet.of("Rank tests", "Optimiser", "Against", "Wins", "Ties", "Losses", "p");
        results.methodRanking()
                .duels()
                .forEach(duel -> sheet.add(
                        duel.first(),
                        duel.second(),
                        Cell.whole(duel.wins()),
                        Cell.whole(duel.ties()),
                        Cell.whole(duel.losses()),
                        new Cell(duel.p() < 1e-4 ? "< 0.0001" : Text.fixed(duel.p(), 4), duel.p(), 4)));
        return sheet;
    }

    private Sheet times() {
        Sheet sheet = Sheet.of("Time per wake model", "Wake model", "Median evaluation (ms)", "Median search (s)");
        results.evaluationsMs()
                .forEach((model, times) -> sheet.add(
                        model,
                        Cell.of(median(times.stream()), 2),
                        Cell.of(
                                median(results.finished().stream()
                                        .filter(outcome ->
                                                outcome.run().wakeModel().equals(model))
                                        .map(StudyReport::seconds)),
                                2)));
        return sheet;
    }

    private Sheet robust() {
        Sheet sheet = Sheet.of("Most robust layouts", "Park", "Optimiser", "Searched under", "Measure", "Mean", "Run");
        results.matrices()
                .forEach(matrix -> sheet.add(
                        matrix.problem(),
                        matrix.method(),
                        matrix.mostRobust().searchedUnder(),
                        matrix.quantity(),
                        Cell.of(matrix.mostRobust().mean(), 2),
                        matrix.mostRobust().runId()));
        return sheet;
    }

    private List<Part> crossEvaluation() {
        List<Part> parts = new ArrayList<>(List.of(robust()));
        Sheet values = Sheet.of(
                "Cross-evaluations", "Park", "Optimiser", "Searched under", "Scored under", "Measure", "Value");
        for (CrossMatrix matrix : results.matrices()) {
            HeatMap map = new HeatMap(matrix);
            parts.add(new Figure(matrix.title(), Picture.of(map), Report.PAGE_PX, map.heightPx()));
            for (CrossMatrix.Row row : matrix.rows()) {
                for (int column = 0; column < matrix.models().size(); column++) {
                    values.add(
                            matrix.problem(),
                            matrix.method(),
                            row.searchedUnder(),
                            matrix.models().get(column),
                            matrix.quantity(),
                            Cell.of(row.values().get(column), 3));
                }
            }
        }
        parts.add(values);
        return parts;
    }

    private Sheet failures() {
        Sheet sheet = Sheet.of("Failures", "Cause");
        results.failed()
                .forEach(outcome -> sheet.add(
                        outcome.run().describe() + ": " + outcome.failure().orElseThrow()));
        results.gaps().forEach(gap -> sheet.add("Not cross-evaluated: " + gap));
        return sheet;
    }

    private Sheet runs() {
        Sheet sheet = Sheet.of(
                "Runs",
                "Park",
                "Wake model",
                "Optimiser",
                "Seed",
                results.finished().isEmpty() ? "Objective" : scale().title(),
                "Gain (%)",
                "Evaluations",
                "Time (s)");
        for (Outcome outcome : results.finished()) {
            StudyCase run = outcome.run();
            RunRecord record = outcome.record().orElseThrow();
            sheet.add(
                    run.problem(),
                    run.wakeModel(),
                    run.method(),
                    record.seed(),
                    Cell.of(scale().factor() * record.bestScore(), 4),
                    Cell.change(record.gainPercent(), 2),
                    Cell.whole(record.evaluations()),
                    Cell.of(record.seconds(), 1));
        }
        return sheet;
    }

    /** Some run must have finished. */
    private Objective.Scale scale() {
        return results.finished().get(0).record().orElseThrow().scale();
    }

    private static double seconds(Outcome outcome) {
        return outcome.record().orElseThrow().seconds();
    }

    private static double median(Stream<Double> values) {
        return StatUtils.percentile(values.mapToDouble(value -> value).toArray(), 50);
    }
}

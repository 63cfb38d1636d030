package org.cierzo.report.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.report.chart.BoxPlots;
import org.cierzo.report.chart.ChartPicture;
import org.cierzo.report.chart.HeatMap;
import org.cierzo.report.document.Columns;
import org.cierzo.report.document.Report;
import org.cierzo.report.document.Report.Figure;
import org.cierzo.report.document.Report.Paragraph;
import org.cierzo.report.document.Report.Part;
import org.cierzo.report.document.Report.Section;
import org.cierzo.report.document.Sheet;
import org.cierzo.report.document.Sheet.Cell;
import org.cierzo.report.draw.Picture;
import org.cierzo.study.batch.CrossMatrix;
import org.cierzo.study.batch.MethodRanking;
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
        String all = Text.count(results.outcomes().size(), "run");
        return Text.format("%,d of %s finished", results.finished().size(), all)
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
        Map<String, List<Double>> shortfalls = results.methodRanking().shortfallsPercent();
        String axis = "Below the best run on the same park and wake model (%)";
        List<Part> parts = new ArrayList<>(List.of(boxes("Shortfall of each optimiser", shortfalls, axis), methods()));
        if (!results.methodRanking().duels().isEmpty()) {
            parts.add(duels());
            parts.add(
                    Paragraph.of(
                            "Wilcoxon's signed-rank test on the runs that share a park, wake model and seed, with Holm's correction. A p above 0.05 shows no difference, and fewer than six such runs never can."));
        }
        if (results.study().seeds().size() > 1) {
            Map<String, Map<String, List<Double>>> tasks = new LinkedHashMap<>();
            for (Outcome outcome : results.finished()) {
                StudyCase run = outcome.run();
                tasks.computeIfAbsent(run.problem() + ", " + run.wakeModel(), any -> new LinkedHashMap<>())
                        .computeIfAbsent(run.method(), any -> new ArrayList<>())
                        .add(scale().factor() * record(outcome).bestScore());
            }
            tasks.forEach((task, samples) -> parts.add(boxes("Seeds: " + task, samples, scale().title())));
        }
        return parts;
    }

    private static Figure boxes(String title, Map<String, List<Double>> samples, String axis) {
        Picture picture = ChartPicture.of(() -> BoxPlots.of(samples, axis));
        return new Figure(title, picture, Report.PAGE_PX, AXIS_PX + BOX_PX * samples.size());
    }

    private Sheet methods() {
        Map<String, List<Double>> shortfalls = results.methodRanking().shortfallsPercent();
        return new Columns<>("Optimisers", shortfalls.keySet())
                .text("Optimiser", method -> method)
                .number("Runs", 0, method -> shortfalls.get(method).size())
                .number("Median shortfall (%)", 3, method -> median(shortfalls.get(method).stream()))
                .number("Worst shortfall (%)", 3, method -> Collections.max(shortfalls.get(method)))
                .number("Median search (s)", 2, method -> medianSeconds(StudyCase::method, method))
                .sheet();
    }

    private Sheet duels() {
        return new Columns<>("Rank tests", results.methodRanking().duels())
                .text("Optimiser", MethodRanking.Duel::first)
                .text("Against", MethodRanking.Duel::second)
                .number("Wins", 0, MethodRanking.Duel::wins)
                .number("Ties", 0, MethodRanking.Duel::ties)
                .number("Losses", 0, MethodRanking.Duel::losses)
                .cells("p", duel -> new Cell(duel.p() < 1e-4 ? "< 0.0001" : Text.fixed(duel.p(), 4), duel.p(), 4))
                .sheet();
    }

    private Sheet times() {
        Map<String, List<Double>> timesMs = results.evaluationsMs();
        return new Columns<>("Time per wake model", timesMs.keySet())
                .text("Wake model", model -> model)
                .number("Median evaluation (ms)", 2, model -> median(timesMs.get(model).stream()))
                .number("Median search (s)", 2, model -> medianSeconds(StudyCase::wakeModel, model))
                .sheet();
    }

    private Sheet robust() {
        return new Columns<>("Most robust layouts", results.matrices())
                .text("Park", CrossMatrix::problem)
                .text("Optimiser", CrossMatrix::method)
                .text("Searched under", matrix -> matrix.mostRobust().searchedUnder())
                .text("Measure", CrossMatrix::quantity)
                .number("Mean", 2, matrix -> matrix.mostRobust().mean())
                .text("Run", matrix -> matrix.mostRobust().runId())
                .sheet();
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
                    String model = matrix.models().get(column);
                    Cell value = Cell.of(row.values().get(column), 3);
                    values.add(matrix.problem(), matrix.method(), row.searchedUnder(), model, matrix.quantity(), value);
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
        String objective = results.finished().isEmpty() ? "Objective" : scale().title();
        return new Columns<>("Runs", results.finished())
                .text("Park", outcome -> outcome.run().problem())
                .text("Wake model", outcome -> outcome.run().wakeModel())
                .text("Optimiser", outcome -> outcome.run().method())
                .text("Seed", outcome -> Long.toString(record(outcome).seed()))
                .number(
                        objective,
                        4,
                        outcome -> scale().factor() * record(outcome).bestScore())
                .cells("Gain (%)", outcome -> Cell.change(record(outcome).gainPercent(), 2))
                .number("Evaluations", 0, outcome -> record(outcome).evaluations())
                .number("Time (s)", 1, outcome -> record(outcome).seconds())
                .sheet();
    }

    /** Some run must have finished. */
    private Objective.Scale scale() {
        return record(results.finished().get(0)).scale();
    }

    private double medianSeconds(Function<StudyCase, String> key, String wanted) {
        return median(results.finished().stream()
                .filter(outcome -> key.apply(outcome.run()).equals(wanted))
                .map(outcome -> record(outcome).seconds()));
    }

    private static RunRecord record(Outcome finished) {
        return finished.record().orElseThrow();
    }

    private static double median(Stream<Double> values) {
        return StatUtils.percentile(values.mapToDouble(value -> value).toArray(), 50);
    }
}

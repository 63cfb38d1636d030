package org.cierzo.report.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Evaluator;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.report.chart.ChartPicture;
import org.cierzo.report.chart.ConvergenceChart;
import org.cierzo.report.chart.MoneyCharts;
import org.cierzo.report.chart.SearchCharts;
import org.cierzo.report.document.Report;
import org.cierzo.report.document.Report.Figure;
import org.cierzo.report.document.Report.Paragraph;
import org.cierzo.report.document.Report.Part;
import org.cierzo.report.document.Report.Section;
import org.cierzo.report.document.Sheet;
import org.cierzo.report.draw.Picture;
import org.cierzo.study.compare.BestLayouts;
import org.cierzo.study.compare.OpenedRun;
import org.cierzo.study.compare.RunComparison;
import org.cierzo.study.records.Generation;
import org.cierzo.study.run.History;
import org.cierzo.study.run.RunResult;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.jfree.chart.JFreeChart;

/** The report on one run or several: how they compare, and then the best design in full. */
public record RunsReport(RunComparison comparison, Evaluator evaluator) {

    private static final int CHART_HEIGHT_PX = 340;
    private static final int MAP_HEIGHT_PX = 400;
    private static final int THUMBNAIL_PX = 270;

    public Report report() {
        Catalog catalog = evaluator.catalog();
        List<OpenedRun> runs = comparison.runs();
        Objective objective = comparison.objective();
        OpenedRun featured = comparison.isComparable()
                ? runs.stream()
                        .max(Comparator.comparingDouble(run -> objective.score(run.best())))
                        .orElseThrow()
                : comparison.first();
        List<Section> design = new ParkReport(featured.best(), catalog).sections();
        List<Section> sections = new ArrayList<>();
        if (runs.size() > 1) {
            sections.add(new Section("Comparison", comparing(featured)));
        }
        RunResult.doubt(featured.best(), RunResult.spread(featured.park(), evaluator))
                .ifPresent(doubt -> sections.add(new Section("Caution", List.of(new Paragraph(doubt + ".", true)))));
        sections.addAll(design);
        sections.add(new Section("Search", search(featured)));
        List<Generation> generations = featured.generations();
        if (!generations.isEmpty()) {
            sections.add(new Section("Alternatives", alternatives(featured, generations)));
        }
        sections.add(Versions.section(Stream.concat(
                Versions.ofScoring(featured.park(), catalog),
                runs.stream().flatMap(run -> run.record().plugins().stream()))));
        return new Report(ParkReport.title(featured.park()), sections);
    }

    private List<Part> comparing(OpenedRun featured) {
        RunSheets sheets = new RunSheets(comparison);
        List<Evaluation> peers = comparison.runs().stream().map(OpenedRun::best).toList();
        List<Part> parts = new ArrayList<>();
        comparison.caveat().ifPresent(text -> parts.add(new Paragraph(text, !comparison.isComparable())));
        parts.addAll(List.of(sheets.results(), sheets.differingSettings()));
        for (OpenedRun run : comparison.runs()) {
            Picture map = LayoutMap.of(run.best(), peers).whole();
            parts.add(new Figure(run.name(), map, Report.PAGE_PX / 2, MAP_HEIGHT_PX));
        }
        parts.add(Paragraph.of(LayoutMap.scale(peers)));
        String moved =
                "What moved, from the white turbines of " + comparison.first().name();
        List<ParkSnapshot> parks = peers.stream().map(Evaluation::park).toList();
        parts.add(new Figure(moved, LayoutMap.moves(parks).whole(), Report.PAGE_PX, MAP_HEIGHT_PX * 3 / 2));
        String best = ", which is best by " + Text.lower(comparison.objective().title());
        parts.add(Paragraph.of(
                "The rest of this report is on " + featured.name() + (comparison.isComparable() ? best : "") + "."));
        return parts;
    }

    private List<Part> alternatives(OpenedRun featured, List<Generation> generations) {
        List<Evaluation> best = BestLayouts.of(featured, generations, evaluator, new NullProgressMonitor());
        List<Part> parts = new ArrayList<>(
                List.of(Paragraph.of("The best distinct layouts that the search has kept. " + LayoutMap.scale(best))));
        for (int i = 0; i < best.size(); i++) {
            String title = "Layout " + (i + 1) + ": " + featured.describe(best.get(i));
            parts.add(new Figure(title, LayoutMap.of(best.get(i), best).whole(), THUMBNAIL_PX, THUMBNAIL_PX));
        }
        if (featured.record().request().objective().isMoney()
                && best.size() > 1
                && best.get(1).cashFlow().isPresent()) {
            Map<String, Evaluation> two = new TreeMap<>(Map.of("Layout 1", best.get(0), "Layout 2", best.get(1)));
            parts.add(chart("Costs of the best two", MAP_HEIGHT_PX, () -> MoneyCharts.breakdown(two)));
        }
        Picture visits = LayoutMap.visits(featured.park(), generations).whole();
        parts.add(new Figure("Where the search has been", visits, Report.PAGE_PX, MAP_HEIGHT_PX));
        parts.add(Paragraph.of(
                "The darker, the more turbines have stood there. Rings mark the best layout. " + History.LIMITS));
        return parts;
    }

    private List<Part> search(OpenedRun featured) {
        boolean ofMoney = featured.record().request().objective().isMoney();
        List<ConvergenceChart.Curve> curves = ConvergenceChart.curves(comparison, true);
        ConvergenceChart convergence = new ConvergenceChart(curves, ConvergenceChart.Along.EVALUATIONS, ofMoney);
        List<Part> parts = new ArrayList<>(List.of(chart("Convergence", CHART_HEIGHT_PX, convergence::chart)));
        if (featured.hasCounts()) {
            parts.add(chart("Value against count", CHART_HEIGHT_PX, () -> MoneyCharts.counts(featured.record())));
        }
        if (featured.history().stream().anyMatch(point -> point.diversityM() != null)) {
            parts.add(chart("Diversity", CHART_HEIGHT_PX * 2 / 3, () -> SearchCharts.diversity(featured.history())));
        }
        if (SearchCharts.hasSubstrates(featured.history())) {
            parts.add(new Figure(
                    "Substrates", SearchCharts.substrates(featured.history()), Report.PAGE_PX, CHART_HEIGHT_PX));
        }
        if (comparison.runs().size() == 1) {
            parts.add(new RunSheets(comparison).results());
        }
        Sheet settings = Sheet.of("Settings of the search", "Key", "Value")
                .add("objective", featured.record().objective())
                .add("budget", featured.record().budget().describe())
                .add("seed", featured.record().seed());
        new TreeMap<>(featured.record().settings()).forEach((key, value) -> {
            if (!key.matches("(wake|site|loss|uncertainty|cables|electrical|finance|cost|roads)\\..*")) {
                settings.add(key, value);
            }
        });
        parts.add(settings);
        return parts;
    }

    private static Figure chart(String title, int heightPx, Supplier<JFreeChart> chart) {
        return new Figure(title, ChartPicture.of(chart), Report.PAGE_PX, heightPx);
    }
}

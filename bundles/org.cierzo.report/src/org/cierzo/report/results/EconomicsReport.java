package org.cierzo.report.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.cierzo.core.registry.Catalog;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Sensitivity;
import org.cierzo.report.chart.ChartPicture;
import org.cierzo.report.chart.MoneyCharts;
import org.cierzo.report.document.Report;
import org.cierzo.report.document.Report.Figure;
import org.cierzo.report.document.Report.Paragraph;
import org.cierzo.report.document.Report.Part;
import org.cierzo.report.document.Report.Section;
import org.jfree.chart.JFreeChart;

/** The sections of a report that are about money and roads. */
public record EconomicsReport(Evaluation evaluation, Catalog catalog) {
    private static final int CHART_HEIGHT_PX = 340;

    public List<Section> sections() {
        List<Section> sections = new ArrayList<>();
        MoneySheets.of(evaluation).ifPresent(sheets -> sections.add(new Section("Economics", parts(sheets))));
        evaluation.financialResult().roads().ifPresent(review -> {
            RoadSheets sheets = new RoadSheets(review, evaluation.park().currency());
            sections.add(new Section("Roads", Paragraph.of(sheets.summary()), sheets.tracks()));
        });
        return sections;
    }

    private List<Part> parts(MoneySheets sheets) {
        String currency = evaluation.park().currency();
        Sensitivity sensitivity = Sensitivity.of(evaluation, catalog);
        return List.of(
                sheets.worth(),
                figure("Cost breakdown", () -> MoneyCharts.breakdown(Map.of("Cost", evaluation))),
                sheets.costs(),
                figure("Cash flow, drawn", () -> MoneyCharts.cashFlow(sheets.flow(), currency)),
                sheets.cashFlow(),
                Paragraph.of(
                        "Year 0 is the start, and each later year is paid at its end. The last column adds up to the NPV."),
                figure("Tornado", () -> MoneyCharts.tornado(sensitivity, currency)),
                sheets.sensitivity(sensitivity),
                sheets.turbines());
    }

    private static Figure figure(String title, Supplier<JFreeChart> chart) {
        return new Figure(title, ChartPicture.of(chart), Report.PAGE_PX, CHART_HEIGHT_PX);
    }
}

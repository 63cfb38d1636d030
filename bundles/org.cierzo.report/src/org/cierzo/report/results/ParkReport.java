package org.cierzo.report.results;

import java.util.ArrayList;
import java.util.List;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.park.TurbineTypeData;
import org.cierzo.core.park.WindData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.terrain.WindLevels;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.energy.wind.WeibullFit;
import org.cierzo.report.chart.ChartPicture;
import org.cierzo.report.chart.Charts;
import org.cierzo.report.chart.RosePicture;
import org.cierzo.report.chart.Waterfall;
import org.cierzo.report.chart.WindReport;
import org.cierzo.report.document.Columns;
import org.cierzo.report.document.Report;
import org.cierzo.report.document.Report.Figure;
import org.cierzo.report.document.Report.Paragraph;
import org.cierzo.report.document.Report.Part;
import org.cierzo.report.document.Report.Section;
import org.cierzo.report.document.Sheet;
import org.cierzo.report.document.Sheet.Cell;
import org.cierzo.report.draw.Picture;

/** The report on one design: what it yields, and on what assumptions. */
public record ParkReport(Evaluation evaluation, Catalog catalog) {

    static final int MAP_HEIGHT_PX = 600;
    private static final int HALF_PX = Report.PAGE_PX / 2;
    private static final int CHART_HEIGHT_PX = 320;

    public Report report() {
        List<Section> sections = new ArrayList<>(sections());
        sections.add(Versions.section(Versions.ofScoring(evaluation.park(), catalog)));
        return new Report(title(evaluation.park()), sections);
    }

    static String title(ParkSnapshot park) {
        return park.name().isBlank() ? "Wind farm" : park.name();
    }

    List<Section> sections() {
        Picture map = LayoutMap.of(evaluation, List.of(evaluation)).whole();
        List<Section> sections = new ArrayList<>(List.of(new Section("Summary", summary())));
        sections.add(new Section("Layout", new Figure("Layout", map, Report.PAGE_PX, MAP_HEIGHT_PX)));
        sections.add(new Section("Wind", wind()));
        sections.add(new Section("Energy", energy()));
        sections.add(new Section("Turbines", turbines()));
        for (Contribution<ReportSections> each : catalog.byPriority(ReportSections.POINT)) {
            sections.addAll(
                    each.guard(() -> each.create(evaluation.park().settings()).sections(evaluation, catalog)));
        }

        sections.add(new Section("Assumptions", List.of(Assumptions.ofPark(evaluation, catalog))));
        return sections;
    }

    private List<Part> summary() {
        Sheet sheet = Sheet.of("Summary", "Quantity", "Value", "Unit")
                .add("Turbines", Cell.whole(evaluation.park().ownTurbines().size()), "")
                .add("Rated power", Cell.of(evaluation.ratedPowerKw() / 1000, 2), "MW")
                .add("Gross energy", Cell.of(evaluation.grossAepMwh(), 0), "MWh a year")
                .add("Wake loss", Cell.of(evaluation.wakeLossPercent(), 2), "%")
                .add("Net energy", Cell.of(evaluation.netAepMwh(), 0), "MWh a year")
                .add("Capacity factor", Cell.of(100 * evaluation.capacityFactor(), 1), "%");
        evaluation.uncertainty().ifPresent(known -> {
            sheet.add("P75 over " + Text.count(known.years(), "year"), Cell.of(known.p75Mwh(), 0), "MWh a year");
            sheet.add("P90 over " + Text.count(known.years(), "year"), Cell.of(known.p90Mwh(), 0), "MWh a year");
        });
        String currency = evaluation.park().currency();
        evaluation.cashFlow().ifPresent(flow -> sheet.add("NPV", Cell.of(flow.npv(), 0), currency));
        evaluation.costs().stream()
                .filter(any -> evaluation.cashFlow().isEmpty())
                .forEach(item -> sheet.add(Text.capitalised(item.name()), Cell.of(item.amount(), 0), currency));
        evaluation.investment().ifPresent(sum -> sheet.add("Investment", Cell.of(sum, 0), currency));
        List<Part> parts = new ArrayList<>();
        if (!evaluation.feasible()) {
            parts.add(new Paragraph("This layout breaks a rule of the site, and is not feasible.", true));
        }
        parts.add(sheet);
        if (!evaluation.problems().isEmpty()) {
            Sheet problems = Sheet.of("Findings", "Kind", "Finding");
            evaluation.problems().forEach(problem -> problems.add(problem.kind().severity(), problem.cause()));
            parts.add(problems);
        }
        return parts;
    }

    private List<Part> wind() {
        WindReport report = WindReport.of(evaluation.park(), WeibullFit.LIKELIHOOD, 12);
        WindData wind = WindLevels.atHubs(evaluation.park()).orElseThrow();
        Picture rose = Picture.of((pen, width, height) -> new RosePicture(wind, width, height).paint(pen));
        Picture sectors = ChartPicture.of(() -> Charts.sectors(evaluation.sectors()));
        return List.of(
                Paragraph.of(String.join(" ", report.lines())),
                new Figure("Wind rose", rose, HALF_PX, CHART_HEIGHT_PX),
                new Figure("Energy by direction", sectors, HALF_PX, CHART_HEIGHT_PX));
    }

    private List<Part> energy() {
        Waterfall waterfall = new Waterfall(evaluation);
        Sheet losses = Sheet.of("Losses", "Step", "Energy (MWh a year)", "Loss (%)")
                .add("Gross", Cell.of(evaluation.grossAepMwh(), 1), "");
        for (var loss : evaluation.lossBreakdown().losses()) {
            losses.add(loss.name(), Cell.change(-loss.mwh(), 1), Cell.of(loss.percent(), 2));
        }
        losses.add("Net", Cell.of(evaluation.netAepMwh(), 1), "");
        Picture steps = Picture.of((pen, width, height) -> waterfall.paint(pen, width));
        Figure figure = new Figure("From gross to net", steps, Report.PAGE_PX, waterfall.heightPx());
        String note =
                "Each loss is a share of what those before it have left. No loss applies that is not listed here.";
        List<Part> parts = new ArrayList<>(List.of(figure, losses, Paragraph.of(note)));
        evaluation.uncertainty().ifPresent(known -> {
            Sheet sheet = Sheet.of("Uncertainties", "Source", "One standard deviation (MWh a year)");
            known.parts().forEach(part -> sheet.add(part.name(), Cell.of(part.mwh(), 1)));
            parts.add(sheet);
        });
        return parts;
    }

    private List<Part> turbines() {
        List<TurbineData> ours = evaluation.park().ownTurbines();
        Columns<TurbineTypeData> types = new Columns<>(
                        "Turbine types", evaluation.park().typesInUse())
                .text("Type", TurbineTypeData::markedName)
                .number("Rated power (kW)", 0, TurbineTypeData::ratedPowerKw)
                .number("Rotor diameter (m)", 1, TurbineTypeData::rotorDiameterM)
                .number(
                        "Count",
                        0,
                        type -> ours.stream().filter(each -> each.hasType(type)).count());
        Columns<Evaluation.TurbineYield> each = new Columns<>("Each turbine", evaluation.turbines())
                .text("Turbine", row -> row.turbine().name() + (row.turbine().neighbour() ? " (neighbour)" : ""))
                .text(
                        "Type",
                        row -> row.turbine().type().map(TurbineTypeData::name).orElse(""))
                .number("x (m)", 1, row -> row.turbine().position().x())
                .number("y (m)", 1, row -> row.turbine().position().y())
                .number("Hub (m)", 1, row -> row.turbine().hubHeightM())
                .cells("Wind (m/s)", row -> ifOwn(row, row.meanSpeedMs(), 2))
                .cells("Gross (MWh)", row -> ifOwn(row, row.grossAepMwh(), 1))
                .cells("Wake loss (%)", row -> ifOwn(row, row.wakeLossPercent(), 2))
                .cells("Net (MWh)", row -> ifOwn(row, row.netAepMwh(), 1));
        return List.of(types.sheet(), each.sheet());
    }

    private static Cell ifOwn(Evaluation.TurbineYield row, double value, int decimals) {
        return Cell.of(row.turbine().neighbour() ? null : value, decimals);
    }
}

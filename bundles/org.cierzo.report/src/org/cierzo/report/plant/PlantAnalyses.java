package org.cierzo.report.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.hybrid.Analyses;
import org.cierzo.hybrid.DesignVariable;
import org.cierzo.report.document.Report;
import org.cierzo.report.document.Report.Figure;
import org.cierzo.report.document.Report.Section;
import org.cierzo.report.document.Sheet;
import org.cierzo.report.document.Sheet.Cell;

/** The study's analyses of a design, as tables and charts. */
public record PlantAnalyses(PlantReport plant, Analyses analyses) {
    private static final int STEPS = 20;
    private static final int BINS = 20;

    public List<Section> sections() {
        return List.of(
                new Section("Years of wind", years()),
                new Section(
                        "Sweeps",
                        Stream.of(DesignVariable.values())
                                .filter(DesignVariable::isControl)
                                .flatMap(variable -> sweep(variable).stream())
                                .toList()),
                new Section(
                        "Around the design",
                        Stream.of(List.of(surface(), neighbours()), front())
                                .<Report.Part>flatMap(List::stream)
                                .toList()));
    }

    /** A chart and its table. */
    public List<Report.Part> sweep(DesignVariable variable) {
        List<String> columns = new ArrayList<>(List.of(variable.key, "Expected"));
        Analyses.PERCENTILES.forEach(percentile -> columns.add(percentile + "th percentile"));
        Sheet sheet = Sheet.of(variable.key + " (million " + plant.currency() + ")", columns);
        analyses.sweep(variable, STEPS)
                .forEach(point -> sheet.add(Stream.concat(
                                Stream.of(
                                        Cell.of(point.value(), variable.isControl() ? 2 : 0),
                                        millions(point.expectedCost())),
                                point.costs().stream().map(PlantAnalyses::millions))
                        .toArray()));
        return List.of(
                PlantReport.figure(
                        "Cost against " + variable.key,
                        () -> PlantCharts.lines(
                                variable.title(),
                                costTitle(),
                                IntStream.range(1, columns.size())
                                        .mapToObj(i -> line(sheet, 0, i))
                                        .toList(),
                                false)),
                sheet);
    }

    private List<Report.Part> years() {
        List<Analyses.InYear> years = analyses.years();
        Sheet all =
                Sheet.of("A hundred years", "Percentile", "Power index", "Wind (m/s)", costTitle(), "Battery (MWh)");
        years.forEach(year -> all.add(
                Cell.whole(all.rows().size()),
                Cell.of(year.powerIndex(), 3),
                Cell.of(year.meanSpeedMs(), 2),
                millions(year.simulation().cost()),
                Cell.of(year.simulation().year().batteryKwh() / 1000, 1)));
        Sheet picked = Sheet.of("Percentile years", all.columns());
        Analyses.PERCENTILES.forEach(
                percentile -> picked.add(all.rows().get(percentile).toArray()));
        Sheet density = Sheet.of("", "Power index", "Share of the years (%)");
        IntStream.range(0, BINS)
                .forEach(bin -> density.add(
                        Cell.of((bin + 0.5) / BINS, 3),
                        Cell.whole(years.stream()
                                .filter(year -> Math.min(BINS - 1, (int) (year.powerIndex() * BINS)) == bin)
                                .count())));
        Sheet weights = Sheet.of("Years of the objective", "Power index", "Weight");
        plant.simulator()
                .years()
                .forEach(each -> weights.add(Cell.of(each.year().meanIndex(), 3), Cell.of(each.weight(), 4)));
        return List.of(
                picked,
                chart("Power index against speed", all, 2, 1, true),
                chart("Power index, density", density, 0, 1, false),
                chart("Power index, cumulative", all, 1, 0, false),
                chart("Cost against power index", all, 1, 3, true),
                chart("Battery use against index", all, 1, 4, true),
                weights,
                all);
    }

    private Figure surface() {
        List<double[]> costs = analyses.surface(STEPS).stream()
                .map(column -> DoubleStream.of(column).map(cost -> cost / 1e6).toArray())
                .toList();
        return PlantReport.figure(
                "Cost by soc_min and soc_set",
                () -> PlantCharts.blocks(
                        List.of(DesignVariable.FLOOR_CHARGE.title(), DesignVariable.TARGET_CHARGE.title(), costTitle()),
                        costs,
                        0,
                        1.0 / STEPS,
                        costs.stream().flatMapToDouble(DoubleStream::of).summaryStatistics()));
    }

    private Sheet neighbours() {
        double cost = plant.simulation().cost();
        Sheet sheet = Sheet.of(
                "Local optimum check", "Gene", "× 0.95", "× 1.05", "-1 % of range", "+1 % of range", "Design", "Holds");
        analyses.neighbours()
                .forEach(near -> sheet.add(
                        near.variable().key,
                        millions(near.timesLess()),
                        millions(near.timesMore()),
                        millions(near.stepLess()),
                        millions(near.stepMore()),
                        millions(cost),
                        near.least() >= cost * (1 - 1e-9) ? "yes" : "no"));
        return sheet;
    }

    private List<Report.Part> front() {
        Sheet sheet = Sheet.of(
                "Least spending for a shortfall",
                "Unserved (%)",
                "Without the penalty (million " + plant.currency() + ")",
                "Wind (kW)",
                "Diesel (kW)");
        analyses.front()
                .forEach(each -> sheet.add(
                        Cell.of(100 * each.year().unservedShare(), 3),
                        millions(each.spending()),
                        Cell.of(each.design().get(DesignVariable.WIND_KW), 0),
                        Cell.of(each.design().get(DesignVariable.DIESEL_KW), 0)));
        return List.of(chart("Cost against unserved", sheet, 0, 1, false), sheet);
    }

    private static Figure chart(String title, Sheet sheet, int across, int up, boolean dots) {
        return PlantReport.figure(
                title,
                () -> PlantCharts.lines(
                        sheet.columns().get(across), sheet.columns().get(up), List.of(line(sheet, across, up)), dots));
    }

    private static PlantCharts.Line line(Sheet sheet, int across, int up) {
        IntFunction<double[]> column = index -> sheet.body().stream()
                .mapToDouble(row -> row.get(index).number())
                .toArray();
        return new PlantCharts.Line(sheet.columns().get(up), column.apply(across), column.apply(up));
    }

    private String costTitle() {
        return "Cost (million " + plant.currency() + ")";
    }

    private static Cell millions(double amount) {
        return Cell.of(amount / 1e6, 3);
    }
}

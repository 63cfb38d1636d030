package org.cierzo.report.plant;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.hybrid.Analyses;
import org.cierzo.hybrid.DesignVariable;
import org.cierzo.report.document.Columns;
import org.cierzo.report.document.Report;
import org.cierzo.report.document.Report.Figure;
import org.cierzo.report.document.Report.Section;
import org.cierzo.report.document.Sheet;
import org.cierzo.report.document.Sheet.Cell;
import org.jfree.chart.JFreeChart;

/** The study's analyses of a design, as tables and charts. */
public record PlantAnalyses(PlantReport plant, Analyses analyses) {
    private static final int STEPS = 20;
    private static final int BINS = 20;

    public List<Section> sections() {
        List<Report.Part> sweeps = new ArrayList<>();
        Stream.of(DesignVariable.values())
                .filter(DesignVariable::isControl)
                .map(this::sweep)
                .forEach(sweeps::addAll);
        Sheet front = front();
        Figure curve = chart("Cost against unserved", front, 0, 1, false);
        Section around = new Section("Around the design", surface(), neighbours(), curve, front);
        return List.of(new Section("Years of wind", years()), new Section("Sweeps", sweeps), around);
    }

    /** A chart and its table. */
    public List<Report.Part> sweep(DesignVariable variable) {
        List<String> columns = new ArrayList<>(List.of(variable.key, "Expected"));
        Analyses.PERCENTILES.forEach(percentile -> columns.add(percentile + "th percentile"));
        Sheet sheet = Sheet.of(variable.key + " (million " + plant.currency() + ")", columns);
        for (var point : analyses.sweep(variable, STEPS)) {
            Cell value = Cell.of(point.value(), variable.isControl() ? 2 : 0);
            sheet.add(
                    value,
                    millions(point.expectedCost()),
                    point.costs().stream().map(PlantAnalyses::millions));
        }
        List<PlantCharts.Line> lines = IntStream.range(1, columns.size())
                .mapToObj(i -> line(sheet, 0, i))
                .toList();
        Supplier<JFreeChart> chart = () -> PlantCharts.lines(variable.title(), costTitle(), lines, false);
        return List.of(PlantReport.figure("Cost against " + variable.key, chart), sheet);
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
        long[] counts = new long[BINS];
        years.forEach(year -> counts[Math.min(BINS - 1, (int) (year.powerIndex() * BINS))]++);
        IntStream.range(0, BINS).forEach(bin -> density.add(Cell.of((bin + 0.5) / BINS, 3), Cell.whole(counts[bin])));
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
        List<double[]> costs = Lists.map(
                analyses.surface(STEPS),
                column -> DoubleStream.of(column).map(cost -> cost / 1e6).toArray());
        List<String> titles =
                List.of(DesignVariable.FLOOR_CHARGE.title(), DesignVariable.TARGET_CHARGE.title(), costTitle());
        DoubleSummaryStatistics range =
                costs.stream().flatMapToDouble(DoubleStream::of).summaryStatistics();
        return PlantReport.figure(
                "Cost by soc_min and soc_set", () -> PlantCharts.blocks(titles, costs, 0, 1.0 / STEPS, range));
    }

    private Sheet neighbours() {
        double cost = plant.simulation().cost();
        return new Columns<>("Local optimum check", analyses.neighbours())
                .text("Gene", near -> near.variable().key)
                .cells("× 0.95", near -> millions(near.timesLess()))
                .cells("× 1.05", near -> millions(near.timesMore()))
                .cells("-1 % of range", near -> millions(near.stepLess()))
                .cells("+1 % of range", near -> millions(near.stepMore()))
                .cells("Design", near -> millions(cost))
                .text("Holds", near -> near.least() >= cost * (1 - 1e-9) ? "yes" : "no")
                .sheet();
    }

    private Sheet front() {
        return new Columns<>("Least spending for a shortfall", analyses.front())
                .number("Unserved (%)", 3, each -> 100 * each.year().unservedShare())
                .cells("Without the penalty (million " + plant.currency() + ")", each -> millions(each.spending()))
                .number("Wind (kW)", 0, each -> each.design().get(DesignVariable.WIND_KW))
                .number("Diesel (kW)", 0, each -> each.design().get(DesignVariable.DIESEL_KW))
                .sheet();
    }

    private static Figure chart(String title, Sheet sheet, int across, int up, boolean dots) {
        PlantCharts.Line line = line(sheet, across, up);
        String axis = sheet.columns().get(across);
        return PlantReport.figure(title, () -> PlantCharts.lines(axis, line.name(), List.of(line), dots));
    }

    private static PlantCharts.Line line(Sheet sheet, int across, int up) {
        IntFunction<double[]> column =
                index -> Lists.doubles(sheet.body(), row -> row.get(index).number());
        return new PlantCharts.Line(sheet.columns().get(up), column.apply(across), column.apply(up));
    }

    private String costTitle() {
        return "Cost (million " + plant.currency() + ")";
    }

    private static Cell millions(double amount) {
        return Cell.of(amount / 1e6, 3);
    }
}

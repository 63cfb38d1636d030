package org.cierzo.report.plant;

import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.text.Text;
import org.cierzo.hybrid.Design;
import org.cierzo.hybrid.DesignVariable;
import org.cierzo.hybrid.Dispatch;
import org.cierzo.hybrid.Hours;
import org.cierzo.hybrid.SimulationResult;
import org.cierzo.hybrid.Simulator;
import org.cierzo.hybrid.Totals;
import org.cierzo.model.Plant;
import org.cierzo.report.chart.Bars;
import org.cierzo.report.chart.ChartPicture;
import org.cierzo.report.document.Columns;
import org.cierzo.report.document.Report;
import org.cierzo.report.document.Report.Figure;
import org.cierzo.report.document.Report.Paragraph;
import org.cierzo.report.document.Report.Section;
import org.cierzo.report.document.Sheet;
import org.cierzo.report.document.Sheet.Cell;
import org.jfree.chart.JFreeChart;

/** What a design of a plant does and costs. */
public record PlantReport(
        String name, String currency, Simulator simulator, SimulationResult simulation, Simulator.Trace trace) {
    static final int CHART_PX = 340;

    public static PlantReport of(Plant plant, Simulator simulator, Design design) {
        String name = Objects.toString(plant.getName(), "Plant");
        String currency = Objects.toString(plant.getCurrency(), "");
        return new PlantReport(name, currency, simulator, simulator.simulate(design), simulator.trace(design));
    }

    /** With more sections before the assumptions. */
    public Report report(List<Section> more) {
        List<Report.Part> first = new ArrayList<>(List.of(Paragraph.of(summary()), figures(), design()));
        simulator.notes().forEach(note -> first.add(new Paragraph(note, true)));
        Sheet settings = Sheet.of("Settings", "Setting", "Value");
        new TreeMap<>(simulator.settings().values()).forEach(settings::add);
        List<Section> sections = new ArrayList<>(List.of(new Section("Result", first)));
        sections.add(new Section("Cost", figure("Cost breakdown", this::breakdown), costs()));
        sections.add(new Section(
                "The year of median wind",
                figure("Dispatch in January", () -> PlantCharts.dispatch(trace, 0, 31 * Hours.PER_DAY)),
                figure("State of charge", this::charges),
                figure("Monthly energy", this::monthlyBars),
                monthly()));
        sections.addAll(more);
        sections.add(new Section("Assumptions", settings));
        return new Report(name, sections);
    }

    public String summary() {
        OptionalDouble lcoe = simulation.lcoePerMwh();
        int years = simulator.years().size();
        return "Cost " + Text.fixed(simulation.cost() / 1e6, 3) + " million " + currency
                + (lcoe.isPresent() ? ", " + Text.fixed(lcoe.getAsDouble(), 1) + " " + currency + "/MWh" : "") + ", "
                + Text.fixed(100 * simulation.year().renewableShare(), 1) + " % renewable, "
                + Text.fixed(100 * simulation.year().unservedShare(), 2) + " % unserved"
                + (years > 1 ? "; the mean of " + years + " years" : "");
    }

    public Sheet design() {
        Sheet sheet = Sheet.of("Design", "Size or control", "Value");
        simulation.design().genes().stream()
                .sorted(Comparator.comparing(DesignVariable::isControl))
                .forEach(variable -> sheet.add(
                        variable.title(), Cell.of(simulation.design().get(variable), variable.isControl() ? 3 : 0)));
        return sheet;
    }

    public Sheet figures() {
        Totals year = simulation.year();
        Sheet sheet = Sheet.of("Figures", "In a year", "Value");
        BiConsumer<String, Double> energy = (title, kwh) -> sheet.add(title + " (MWh)", Cell.of(kwh / 1000, 1));
        energy.accept("Demand", year.demandKwh());
        energy.accept("Wind", year.windKwh());
        energy.accept("Diesel", year.dieselKwh());
        energy.accept("From the battery", year.batteryKwh());
        energy.accept("From hydrogen", year.hydrogenKwh());
        energy.accept("Spilled", year.spilledKwh());
        energy.accept("Unserved", year.unservedKwh());
        return sheet.add("Hours with a shortfall", Cell.of(year.shortHours(), 0))
                .add("Diesel hours", Cell.of(year.dieselHours(), 0))
                .add("Battery cycles", Cell.of(year.travel() / 2, 1))
                .add("Fuel (l)", Cell.of(simulation.fuelL(), 0))
                .add("CO2 (t)", Cell.of(simulation.co2T(), 0));
    }

    public Sheet costs() {
        Sheet sheet = Sheet.of("Costs", "Item", "Present value (" + currency + ")");
        simulation.items().forEach((item, amount) -> sheet.add(item, Cell.of(amount, 0)));
        return sheet.add("Total", Cell.of(simulation.cost(), 0));
    }

    /** Of the year of median wind. */
    public Sheet hours() {
        Map<String, IntToDoubleFunction> columns = new LinkedHashMap<>();
        List<Dispatch.Hour> hours = trace.hours();
        columns.put("hour", i -> i + 1);
        columns.put("demand_kw", i -> trace.year().demandKw()[i]);
        columns.put("wind_kw", trace::windKw);
        columns.put("diesel_kw", i -> hours.get(i).dieselKw());
        columns.put("battery_output_kw", i -> hours.get(i).batteryOutKw());
        columns.put("battery_input_kw", i -> hours.get(i).batteryInKw());
        columns.put("hydrogen_output_kw", i -> hours.get(i).hydrogenOutKw());
        columns.put("hydrogen_input_kw", i -> hours.get(i).hydrogenInKw());
        columns.put("spilled_kw", i -> hours.get(i).spilledKw());
        columns.put("unserved_kw", i -> hours.get(i).unservedKw());
        columns.put("soc", i -> hours.get(i).charge());
        columns.put("tank", i -> hours.get(i).tank());
        Sheet sheet = Sheet.of("Hours", List.copyOf(columns.keySet()));
        IntStream.range(0, Hours.PER_YEAR)
                .forEach(i ->
                        sheet.add(columns.values().stream().map(column -> new Cell("", column.applyAsDouble(i), 3))));
        return sheet;
    }

    /** From 0. */
    public static String monthName(int month) {
        return Text.capitalised(Text.id(Month.of(month + 1)));
    }

    static Figure figure(String title, Supplier<JFreeChart> chart) {
        return new Figure(title, ChartPicture.of(chart), Report.PAGE_PX, CHART_PX);
    }

    private JFreeChart breakdown() {
        Bars bars = new Bars("Present value (million " + currency + ")");
        simulation.items().forEach((item, amount) -> bars.add(item, "Cost", amount / 1e6));
        return bars.chart();
    }

    private JFreeChart charges() {
        String title = simulation.design().get(DesignVariable.BATTERY_KWH) > 0 ? "State of charge" : "No battery";
        double[] charges = Lists.doubles(trace.hours(), Dispatch.Hour::charge);
        List<double[]> days = Lists.generate(
                Hours.DAYS, day -> Arrays.copyOfRange(charges, day * Hours.PER_DAY, (day + 1) * Hours.PER_DAY));
        DoubleSummaryStatistics range = DoubleStream.of(0, 1).summaryStatistics();
        return PlantCharts.blocks(List.of("Day of the year", "Hour", title), days, 1, 1, range);
    }

    private double monthMwh(int month, Supply supply) {
        IntStream hours = IntStream.range(0, Hours.PER_YEAR).filter(hour -> Hours.month(hour) == month);
        return hours.mapToDouble(hour -> supply.kw(trace, hour)).sum() / 1000;
    }

    private JFreeChart monthlyBars() {
        Bars bars = new Bars("MWh");
        IntStream.range(0, 12)
                .forEach(month -> Stream.of(Supply.values())
                        .forEach(supply -> bars.add(monthName(month), supply.title(), monthMwh(month, supply))));
        JFreeChart chart = bars.chart();
        for (Supply supply : Supply.values()) {
            chart.getCategoryPlot().getRenderer().setSeriesPaint(supply.ordinal(), PlantCharts.colour(supply));
        }
        return chart;
    }

    private Sheet monthly() {
        Columns<Integer> table =
                new Columns<>("Months", IntStream.range(0, 12).boxed().toList());
        table.text("Month", PlantReport::monthName);
        for (Supply supply : Supply.values()) {
            table.number(supply.title() + " (MWh)", 1, month -> monthMwh(month, supply));
        }
        return table.sheet();
    }
}

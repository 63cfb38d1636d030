package org.cierzo.report.plant;

import java.time.Month;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        return new PlantReport(
                Objects.toString(plant.getName(), "Plant"),
                Objects.toString(plant.getCurrency(), ""),
                simulator,
                simulator.simulate(design),
                simulator.trace(design));
    }

    /** With more sections before the assumptions. */
    public Report report(List<Section> more) {
        List<Report.Part> first = new ArrayList<>(List.of(Paragraph.of(summary()), figures(), design()));
        simulator.notes().forEach(note -> first.add(new Paragraph(note, true)));
        Sheet settings = Sheet.of("Settings", "Setting", "Value");
        new TreeMap<>(simulator.settings().values()).forEach(settings::add);
        return new Report(
                name,
                Stream.of(
                                List.of(
                                        new Section("Result", first),
                                        new Section(
                                                "Cost", List.of(figure("Cost breakdown", this::breakdown), costs())),
                                        new Section(
                                                "The year of median wind",
                                                List.of(
                                                        figure(
                                                                "Dispatch in January",
                                                                () -> PlantCharts.dispatch(
                                                                        trace, 0, 31 * Hours.PER_DAY)),
                                                        figure("State of charge", this::charges),
                                                        figure("Monthly energy", this::monthlyBars),
                                                        monthly()))),
                                more,
                                List.of(new Section("Assumptions", List.of(settings))))
                        .flatMap(List::stream)
                        .toList());
    }

    public String summary() {
        return "Cost " + Text.fixed(simulation.cost() / 1e6, 3) + " million " + currency
                + simulation.lcoePerMwh().stream()
                        .mapToObj(lcoe -> ", " + Text.fixed(lcoe, 1) + " " + currency + "/MWh")
                        .findFirst()
                        .orElse("")
                + ", " + Text.fixed(100 * simulation.year().renewableShare(), 1) + " % renewable, "
                + Text.fixed(100 * simulation.year().unservedShare(), 2) + " % unserved"
                + (simulator.years().size() > 1
                        ? "; the mean of " + simulator.years().size() + " years"
                        : "");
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
        Sheet sheet = Sheet.of(
                "Hours",
                "hour demand_kw wind_kw diesel_kw battery_output_kw battery_input_kw hydrogen_output_kw hydrogen_input_kw spilled_kw unserved_kw soc tank"
                        .split(" "));
        for (int i = 0; i < Hours.PER_YEAR; i++) {
            Dispatch.Hour hour = trace.hours().get(i);
            sheet.add(DoubleStream.of(
                            i + 1,
                            trace.year().demandKw()[i],
                            trace.windKw(i),
                            hour.dieselKw(),
                            hour.batteryOutKw(),
                            hour.batteryInKw(),
                            hour.hydrogenOutKw(),
                            hour.hydrogenInKw(),
                            hour.spilledKw(),
                            hour.unservedKw(),
                            hour.charge(),
                            hour.tank())
                    .mapToObj(value -> new Cell("", value, 3))
                    .toArray());
        }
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
        return PlantCharts.blocks(
                List.of(
                        "Day of the year",
                        "Hour",
                        simulation.design().get(DesignVariable.BATTERY_KWH) > 0 ? "State of charge" : "No battery"),
                IntStream.range(0, Hours.DAYS)
                        .mapToObj(day -> trace.hours().subList(day * Hours.PER_DAY, (day + 1) * Hours.PER_DAY).stream()
                                .mapToDouble(Dispatch.Hour::charge)
                                .toArray())
                        .toList(),
                1,
                1,
                DoubleStream.of(0, 1).summaryStatistics());
    }

    private double monthMwh(int month, Supply supply) {
        return IntStream.range(0, Hours.PER_YEAR)
                        .filter(hour -> Hours.month(hour) == month)
                        .mapToDouble(hour -> supply.kw(trace, hour))
                        .sum()
                / 1000;
    }

    private JFreeChart monthlyBars() {
        Bars bars = new Bars("MWh");
        IntStream.range(0, 12)
                .forEach(month -> Stream.of(Supply.values())
                        .forEach(supply -> bars.add(monthName(month), supply.title(), monthMwh(month, supply))));
        JFreeChart chart = bars.chart();
        Stream.of(Supply.values())
                .forEach(supply -> chart.getCategoryPlot()
                        .getRenderer()
                        .setSeriesPaint(supply.ordinal(), PlantCharts.colour(supply)));
        return chart;
    }

    private Sheet monthly() {
        Sheet sheet = Sheet.of(
                "Months",
                Stream.concat(Stream.of("Month"), Stream.of(Supply.values()).map(supply -> supply.title() + " (MWh)"))
                        .toList());
        IntStream.range(0, 12)
                .forEach(month -> sheet.add(Stream.concat(
                                Stream.of(monthName(month)),
                                Stream.of(Supply.values()).map(supply -> Cell.of(monthMwh(month, supply), 1)))
                        .toArray()));
        return sheet;
    }
}

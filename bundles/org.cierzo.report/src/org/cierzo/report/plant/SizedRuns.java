package org.cierzo.report.plant;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.text.Text;
import org.cierzo.hybrid.Design;
import org.cierzo.hybrid.DesignVariable;
import org.cierzo.hybrid.SimulationResult;
import org.cierzo.hybrid.Simulator;
import org.cierzo.io.PlantFiles;
import org.cierzo.model.Plant;
import org.cierzo.report.chart.Bars;
import org.cierzo.report.chart.ConvergenceChart;
import org.cierzo.report.document.Report;
import org.cierzo.report.document.Sheet;
import org.cierzo.report.draw.Colours;
import org.cierzo.study.records.HistoryPoint;
import org.cierzo.study.records.RunFolder;
import org.cierzo.study.records.RunRecord;
import org.jfree.chart.JFreeChart;

/** Sizings side by side. Each design is priced afresh, under its own run's settings. */
public record SizedRuns(List<Sized> runs) {

    /** One run, and what its design does. */
    public record Sized(String name, RunRecord record, List<HistoryPoint> history, SimulationResult simulation) {}

    public static SizedRuns open(List<RunFolder> folders, Catalog catalog, Workers workers) {
        List<Sized> runs = new ArrayList<>();
        for (RunFolder folder : folders) {
            if (!folder.isOfPlant()) {
                throw new InputException(folder.path(), "the run of a park cannot stand beside that of a plant");
            }
            Plant plant = PlantFiles.load(folder.bestPlant());
            String name = folder.label().name();
            runs.add(new Sized(
                    runs.stream().anyMatch(run -> run.name().equals(name))
                            ? name + " (" + (runs.size() + 1) + ")"
                            : name,
                    folder.read(),
                    folder.history(),
                    new Simulator(plant, catalog, workers).designEvaluator(Design.first(plant))));
        }
        return new SizedRuns(List.copyOf(runs));
    }

    public Sheet results() {
        Sheet sheet = sheet("Results", "Quantity");
        addRow(sheet, "Cost", 0, run -> run.simulation().cost());
        addRow(
                sheet,
                "Difference",
                0,
                run -> run.simulation().cost() - runs.get(0).simulation().cost());
        runs.stream()
                .flatMap(run -> run.simulation().design().genes().stream())
                .distinct()
                .sorted(Comparator.comparing(DesignVariable::isControl))
                .forEach(variable -> addRow(
                        sheet,
                        variable.title(),
                        variable.isControl() ? 3 : 0,
                        run -> run.simulation().design().get(variable)));
        addRow(sheet, "Renewable (%)", 1, run -> 100 * run.simulation().year().renewableShare());
        addRow(sheet, "Unserved (%)", 2, run -> 100 * run.simulation().year().unservedShare());
        addRow(sheet, "Evaluations", 0, run -> run.record().evaluations());
        addRow(sheet, "Time (s)", 1, run -> run.record().seconds());
        return sheet;
    }

    /** For each setting that differs, its value in each run; empty where a run has no such setting. */
    public Map<String, List<String>> differingSettings() {
        Map<String, List<String>> differing = new TreeMap<>();
        runs.stream()
                .flatMap(run -> run.record().settings().keySet().stream())
                .forEach(key -> differing.put(
                        key,
                        runs.stream()
                                .map(run -> run.record().settings().getOrDefault(key, ""))
                                .toList()));
        differing.put(
                "seed",
                runs.stream().map(run -> Long.toString(run.record().seed())).toList());
        differing.put(
                "budget",
                runs.stream().map(run -> run.record().budget().describe()).toList());
        differing.values().removeIf(values -> Set.copyOf(values).size() == 1);
        return differing;
    }

    public Sheet settings() {
        Sheet sheet = sheet("Settings that differ", "Setting");
        differingSettings()
                .forEach((key, values) ->
                        sheet.add(Stream.concat(Stream.of(key), values.stream()).toArray()));
        return sheet;
    }

    public List<ConvergenceChart.Curve> curves() {
        return runs.stream()
                .map(run -> new ConvergenceChart.Curve(
                        run.name(),
                        Colours.series(runs.indexOf(run)),
                        run.record().scale(),
                        List.of(run.history())))
                .toList();
    }

    public JFreeChart costs() {
        Bars bars = new Bars("Present value (" + runs.get(0).record().scale().unit() + ")");
        runs.forEach(run -> run.simulation()
                .items()
                .forEach((item, amount) ->
                        bars.add(Text.letter(runs.indexOf(run)) + ": " + run.name(), item, amount / 1e6)));
        return bars.chart();
    }

    public Report report() {
        return new Report(
                "Sizing runs",
                List.of(new Report.Section(
                        "Results",
                        List.of(
                                results(),
                                PlantReport.figure("Cost breakdown", this::costs),
                                PlantReport.figure(
                                        "Convergence",
                                        new ConvergenceChart(curves(), ConvergenceChart.Along.EVALUATIONS, true)
                                                ::chart),
                                settings()))));
    }

    private Sheet sheet(String title, String corner) {
        return Sheet.of(
                title,
                Stream.concat(Stream.of(corner), runs.stream().map(Sized::name)).toList());
    }

    private void addRow(Sheet sheet, String name, int decimals, ToDoubleFunction<Sized> value) {
        sheet.add(Stream.concat(
                        Stream.of(name), runs.stream().map(run -> Sheet.Cell.of(value.applyAsDouble(run), decimals)))
                .toArray());
    }
}

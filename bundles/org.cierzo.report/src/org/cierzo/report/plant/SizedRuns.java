package org.cierzo.report.plant;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cierzo.core.InputException;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Effect;
import org.cierzo.core.text.Text;
import org.cierzo.hybrid.Design;
import org.cierzo.hybrid.DesignVariable;
import org.cierzo.hybrid.PlantSettings;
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
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jfree.chart.JFreeChart;

/**
 * Sizings side by side. Each design is priced afresh.
 *
 * @param unlike whether their plants differ in demand, wind, parts, prices or currency
 * @param rescored whether all designs were put into the first run's plant, and not each into its own
 */
public record SizedRuns(List<Sized> runs, boolean unlike, boolean rescored) {

    /** One run, and what its design does. */
    public record Sized(String name, RunRecord record, List<HistoryPoint> history, SimulationResult simulation) {}

    public static SizedRuns open(List<RunFolder> folders, boolean alike, Catalog catalog, Workers workers) {
        List<Sized> runs = new ArrayList<>();
        List<Plant> bases = new ArrayList<>();
        Simulator simulator = null;
        for (RunFolder folder : folders) {
            if (!folder.isOfPlant()) {
                throw new InputException(folder.path(), "the run of a park cannot stand beside that of a plant");
            }
            Plant plant = PlantFiles.load(folder.bestPlant());
            simulator = alike && simulator != null ? simulator : new Simulator(plant, catalog, workers);
            String given = folder.label().name();
            boolean taken = runs.stream().anyMatch(run -> run.name().equals(given));
            String name = taken ? given + " (" + (runs.size() + 1) + ")" : given;
            runs.add(new Sized(name, folder.read(), folder.history(), simulator.simulate(Design.first(plant))));
            bases.add(basis(plant, catalog));
        }
        boolean unlike = !bases.stream().allMatch(each -> EcoreUtil.equals(each, bases.get(0)));
        return new SizedRuns(List.copyOf(runs), unlike, unlike && alike);
    }

    public boolean isComparable() {
        return !unlike || rescored;
    }

    /** What a reader must know of the scoring, if anything. */
    public Optional<String> caveat() {
        String start = "These runs sized plants that differ in their demand, wind, parts or prices";
        String alike =
                ". All designs are priced in the plant of " + runs.get(0).name() + "; the curves are as they ran.";
        return Optional.of(start + (rescored ? alike : ", so their costs cannot be compared."))
                .filter(any -> unlike);
    }

    public Sheet results() {
        Sheet sheet = sheet("Results", "Quantity");
        addRow(sheet, "Cost", 0, run -> run.simulation().cost());
        double firstCost = runs.get(0).simulation().cost();
        addRow(sheet, "Difference", 0, run -> run.simulation().cost() - firstCost);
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
        Function<Function<RunRecord, String>, List<String>> ofEach =
                value -> runs.stream().map(Sized::record).map(value).toList();
        for (Sized run : runs) {
            for (String key : run.record().settings().keySet()) {
                differing.put(key, ofEach.apply(record -> record.settings().getOrDefault(key, "")));
            }
        }
        differing.put("seed", ofEach.apply(record -> Long.toString(record.seed())));
        differing.put("budget", ofEach.apply(record -> record.budget().describe()));
        differing.values().removeIf(values -> Set.copyOf(values).size() == 1);
        return differing;
    }

    public Sheet settings() {
        Sheet sheet = sheet("Settings that differ", "Setting");
        differingSettings().forEach((key, values) -> sheet.add(key, values.stream()));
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
        List<Report.Part> parts = new ArrayList<>();
        caveat().ifPresent(text -> parts.add(new Report.Paragraph(text, !isComparable())));
        ConvergenceChart convergence = new ConvergenceChart(curves(), ConvergenceChart.Along.EVALUATIONS, true);
        parts.addAll(List.of(results(), PlantReport.figure("Cost breakdown", this::costs)));
        parts.addAll(List.of(PlantReport.figure("Convergence", convergence::chart), settings()));
        return new Report("Sizing runs", List.of(new Report.Section("Results", parts)));
    }

    private Sheet sheet(String title, String corner) {
        return new Sheet(title, new ArrayList<>()).add(corner, runs.stream().map(Sized::name));
    }

    private void addRow(Sheet sheet, String name, int decimals, ToDoubleFunction<Sized> value) {
        sheet.add(name, runs.stream().map(run -> Sheet.Cell.of(value.applyAsDouble(run), decimals)));
    }

    /** Strips a plant of all that does not bear on the cost of a given design, and fills in the defaults. */
    private static Plant basis(Plant plant, Catalog catalog) {
        Map<String, String> settings =
                new HashMap<>(PlantSettings.checked(catalog, plant).values());
        catalog.plantOptions().stream()
                .filter(option -> option.id().equals(PlantSettings.PRESET)
                        || !option.affects().contains(Effect.ENERGY)
                                && !option.affects().contains(Effect.COST))
                .forEach(option -> settings.remove(option.id()));
        Parks.setSettings(plant.getSettings(), Map.of());
        Parks.setSettings(plant.getSettings(), settings);
        plant.getDesigns().clear();
        plant.setName(null);
        plant.setNotes(null);
        return plant;
    }
}

package org.cierzo.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.Problem;
import org.cierzo.core.Settings;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.text.Text;
import org.cierzo.hybrid.Analyses;
import org.cierzo.hybrid.Design;
import org.cierzo.hybrid.DesignVariable;
import org.cierzo.hybrid.PlantSettings;
import org.cierzo.hybrid.SimulationResult;
import org.cierzo.hybrid.Simulator;
import org.cierzo.hybrid.Totals;
import org.cierzo.hybrid.Year;
import org.cierzo.io.PlantFiles;
import org.cierzo.io.files.FileLocks;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.model.Plant;
import org.cierzo.report.document.Report;
import org.cierzo.report.document.ReportFiles;
import org.cierzo.report.document.Sheet;
import org.cierzo.report.plant.PlantAnalyses;
import org.cierzo.report.plant.PlantReport;
import org.cierzo.study.run.PlantTurbines;
import org.cierzo.study.run.RunControl;
import org.cierzo.study.run.SizingRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "hybrid", description = "Simulate and size an off-grid plant of wind, battery and diesel.")
final class HybridCommand {
    private static final int MOST_PRINTED_ROWS = 60;

    @ParentCommand
    private CierzoCommand cierzo;

    @Command(name = "simulate", description = "Run a design through the plant's years, and price it.")
    void simulate(
            @Mixin PlantArgument given,
            @Mixin ReportOutput report,
            @Option(names = "--hours", paramLabel = "CSV", description = "Save each hour of the year of median wind.")
                    Path hours) {
        report.check();
        Plant plant = given.load(cierzo);
        PlantReport result = PlantReport.of(plant, given.simulator(plant, cierzo), given.design(plant, cierzo));
        Optional.ofNullable(hours).ifPresent(file -> ReportFiles.save(result.hours(), file));
        if (report.isWanted()) {
            report.save(result.report(List.of()));
        }
        print(result, report.json());
    }

    @Command(
            name = "size",
            description =
                    "Search for the cheapest design, and record the run beside the plant. Ctrl-C keeps the best so far.")
    void size(
            @Mixin PlantArgument given,
            @Mixin SearchOptions search,
            @Option(
                            names = "--out",
                            paramLabel = "PLANT",
                            description = "Also save the plant here, with the design first.")
                    Path out) {
        Plant plant = given.load(cierzo);
        search.optimizer().ifPresent(id -> PlantSettings.set(cierzo.catalog(), plant, Map.of(Keys.OPTIMIZER, id)));
        Optional.ofNullable(out).ifPresent(file -> ParkArgument.requireOtherFile(file, given.file()));
        RunControl control = new RunControl();
        cierzo.terminal().onInterrupt(control::stop);
        SizingRun run =
                new SizingRun(plant, given.file(), search.budget(), search.seed(), cierzo.catalog(), cierzo.workers());
        SizingRun.Result result = given.naming(() -> run.run(
                control, progress -> search.show(cierzo.terminal(), progress, SizingRun.scale(plant.getCurrency()))));
        cierzo.terminal().clearStatus();
        Optional.ofNullable(out).ifPresent(file -> PlantFiles.save(result.plant(), file));
        print(
                PlantReport.of(plant, result.simulator(), result.design()),
                Json.object(
                        "run",
                        result.folder().path().toAbsolutePath().normalize().toString(),
                        "result",
                        Objects.requireNonNullElse(out, result.folder().bestPlant())
                                .toAbsolutePath()
                                .normalize()
                                .toString(),
                        "evaluations",
                        result.record().evaluations(),
                        "seconds",
                        result.record().seconds()));
    }

    @Command(
            name = "sweep",
            description = "Sweep the controls, and analyse the years of wind and the design's neighbours.")
    void sweep(
            @Mixin PlantArgument given,
            @Mixin ReportOutput report,
            @Option(
                            names = "--gene",
                            paramLabel = "KEY",
                            description = "Sweep just this control or size, such as soc_min or wind_kw.")
                    String key) {
        report.check();
        Plant plant = given.load(cierzo);
        PlantReport result = PlantReport.of(plant, given.simulator(plant, cierzo), given.design(plant, cierzo));
        PlantAnalyses analyses = new PlantAnalyses(
                result, new Analyses(result.simulator(), result.simulation().design(), cierzo.workers()));
        List<Report.Section> sections = key == null
                ? analyses.sections()
                : List.of(new Report.Section(
                        "Sweep",
                        analyses.sweep(DesignVariable.of(key)
                                .orElseThrow(() -> new InputException("--gene must be one of "
                                        + Stream.of(DesignVariable.values())
                                                .map(variable -> variable.key)
                                                .collect(Collectors.joining(", ")))))));
        if (report.isWanted()) {
            report.save(result.report(sections));
        }
        List<Sheet> sheets = new Report("", sections).all(Sheet.class).toList();
        PrintWriter out = cierzo.terminal().out();
        if (cierzo.wantsJson()) {
            Map<String, Object> json = report.json();
            json.put(
                    "tables",
                    sheets.stream()
                            .map(sheet -> Json.object(
                                    "title",
                                    sheet.title(),
                                    "columns",
                                    sheet.columns(),
                                    "rows",
                                    sheet.body().stream()
                                            .map(row -> row.stream()
                                                    .map(cell -> cell.number() == null
                                                            ? cell.text()
                                                            : (Object) cell.number())
                                                    .toList())
                                            .toList()))
                            .toList());
            Json.print(out, json);
            return;
        }
        sheets.stream().filter(sheet -> sheet.rows().size() < MOST_PRINTED_ROWS).forEach(sheet -> {
            out.println(sheet.title());
            TextTable.print(out, sheet);
            out.println();
        });
        report.print(out);
    }

    @Command(name = "bench", description = "Time one simulated year: the best of 5 s of repeats.")
    void bench(@Mixin PlantArgument given) {
        Plant plant = given.load(cierzo);
        Simulator simulator = given.simulator(plant, cierzo);
        Design design = given.design(plant, cierzo);
        Year year = simulator.trace(design).year();
        BenchCommand.Timing timing = BenchCommand.Timing.of(
                () -> simulator.designEvaluator(design, year).cost());
        if (cierzo.wantsJson()) {
            Json.print(
                    cierzo.terminal().out(),
                    Json.object("cost", timing.value(), "year_ms", timing.bestMs(), "repeats", timing.repeats()));
        } else {
            cierzo.terminal()
                    .out()
                    .println("One year: " + Text.fixed(timing.bestMs(), 3) + " ms, the best of "
                            + Text.fixed(timing.repeats(), 0));
        }
    }

    @Command(name = "import", description = "Give a plant, which is created if need be, its demand, wind or turbines.")
    void add(
            @Parameters(paramLabel = "PLANT", description = "A .plant file.") Path file,
            @Option(
                            names = "--demand",
                            paramLabel = "TABLE",
                            description = "A year's series, or a profile of 24 or 288 hours.")
                    Path demand,
            @Option(names = "--wind", paramLabel = "TABLE", description = "A year's series of wind speeds.") Path wind,
            @Option(names = "--type", paramLabel = "NAME", description = "A turbine type from the library.")
                    String type,
            @Option(names = "--park", paramLabel = "PARK", description = "A whole farm, with its wakes and losses.")
                    Path park) {
        if (type != null && park != null) {
            throw new InputException("give --type or --park, not both");
        }
        FileLocks.changing(file, () -> {
            Plant plant = Files.exists(file) ? PlantFiles.load(file) : PlantFiles.blank(SafeFiles.stem(file));
            Map<String, String> own = cierzo.settings();
            Map<String, String> reading = new HashMap<>(own);
            own.keySet().removeIf(key -> key.startsWith(Keys.IMPORT_PREFIX));
            reading.keySet().removeAll(own.keySet());
            PlantSettings.set(cierzo.catalog(), plant, own);
            Settings all = PlantFiles.readingSettings(
                    cierzo.catalog(), reading, PlantSettings.checked(cierzo.catalog(), plant));
            List<String> notes = new ArrayList<>();
            Optional.ofNullable(demand).ifPresent(table -> PlantFiles.importDemand(plant, table, all, notes::add));
            Optional.ofNullable(wind).ifPresent(table -> PlantFiles.importWind(plant, table, all, notes::add));
            Optional.ofNullable(type).ifPresent(name -> PlantTurbines.useType(plant, name, cierzo.catalog()));
            Optional.ofNullable(park)
                    .ifPresent(
                            farm -> notes.add(PlantTurbines.usePark(plant, farm, cierzo.catalog(), cierzo.workers())));
            PlantFiles.save(plant, file);
            if (cierzo.wantsJson()) {
                Json.print(
                        cierzo.terminal().out(),
                        Json.object("plant", file.toString(), "problems", EvaluationOutput.json(problems(notes))));
            } else {
                cierzo.terminal().out().println("Saved " + file);
                EvaluationOutput.printProblems(cierzo.terminal().out(), problems(notes));
            }
        });
    }

    private void print(PlantReport result, Map<String, Object> more) {
        PrintWriter out = cierzo.terminal().out();
        SimulationResult simulation = result.simulation();
        if (!cierzo.wantsJson()) {
            out.println(result.name() + ". " + result.summary());
            Stream.of(result.design(), result.costs(), result.figures()).forEach(sheet -> {
                out.println();
                TextTable.print(out, sheet);
            });
            EvaluationOutput.printProblems(out, problems(result.simulator().notes()));
            more.forEach((key, value) -> {
                if (value instanceof String place) {
                    out.println(Text.capitalised(key) + ": " + place);
                }
            });
            return;
        }
        Map<String, Object> json = new LinkedHashMap<>();
        Stream.of(DesignVariable.values())
                .forEach(variable -> json.put(variable.key, simulation.design().get(variable)));
        Totals year = simulation.year();
        json.putAll(Json.object(
                "cost",
                simulation.cost(),
                "currency",
                result.currency(),
                "costs",
                simulation.items(),
                "lcoe",
                simulation.lcoePerMwh().stream().boxed().findFirst().orElse(null),
                "years",
                result.simulator().years().size()));
        json.putAll(Json.object(
                "demand_mwh",
                year.demandKwh() / 1000,
                "wind_mwh",
                year.windKwh() / 1000,
                "diesel_mwh",
                year.dieselKwh() / 1000,
                "spilled_mwh",
                year.spilledKwh() / 1000,
                "unserved_mwh",
                year.unservedKwh() / 1000));
        json.putAll(Json.object(
                "unserved_fraction",
                year.unservedShare(),
                "unserved_hours",
                year.shortHours(),
                "renewable_fraction",
                year.renewableShare(),
                "fuel_l",
                simulation.fuelL(),
                "co2_t",
                simulation.co2T()));
        json.putAll(more);
        json.put("problems", EvaluationOutput.json(problems(result.simulator().notes())));
        Json.print(out, json);
    }

    private static List<Problem> problems(List<String> notes) {
        return notes.stream().map(note -> Problem.of(Problem.Kind.NOTE, note)).toList();
    }
}

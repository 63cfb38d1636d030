package org.cierzo.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.app.json.Json;
import org.cierzo.app.plants.AnalysePlant;
import org.cierzo.app.plants.ImportIntoPlant;
import org.cierzo.app.plants.SimulatePlant;
import org.cierzo.app.plants.SizePlant;
import org.cierzo.core.InputException;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.text.Text;
import org.cierzo.hybrid.Design;
import org.cierzo.hybrid.DesignVariable;
import org.cierzo.hybrid.PlantSettings;
import org.cierzo.io.PlantFiles;
import org.cierzo.io.files.FileLocks;
import org.cierzo.io.files.ImportKeys;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.model.Plant;
import org.cierzo.report.document.ReportFiles;
import org.cierzo.report.document.Sheet;
import org.cierzo.report.plant.PlantReport;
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
        PlantReport result = given.simulate(cierzo);
        Optional.ofNullable(hours).ifPresent(file -> ReportFiles.save(result.hours(), file));
        report.save(cierzo, new SimulatePlant(), result);
        cierzo.answer(new SimulatePlant(), result, report.json(), out -> print(out, result, report.json()));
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
        ParkArgument.requireOtherFile(out, given.file());
        SizePlant operation = new SizePlant();
        SizePlant.Request request = new SizePlant.Request(plant, given.file(), search.budget(), search.seed());
        SizingRun.Result result = ParkArgument.perform(cierzo, operation, request, given.file());
        Optional.ofNullable(out).ifPresent(file -> PlantFiles.save(result.plant(), file));
        Map<String, Object> places =
                Json.object("run", Json.absolute(result.folder().path()));
        places.put("result", Json.absolute(out == null ? result.folder().bestPlant() : out));
        Supplier<PlantReport> report = () -> PlantReport.of(plant, result.simulator(), result.design());
        cierzo.answer(operation, result, places, text -> print(text, report.get(), places));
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
        String keys =
                Stream.of(DesignVariable.values()).map(variable -> variable.key).collect(Collectors.joining(", "));
        Optional<DesignVariable> swept = Optional.ofNullable(key)
                .map(id ->
                        DesignVariable.of(id).orElseThrow(() -> new InputException("--gene must be one of " + keys)));
        AnalysePlant operation = new AnalysePlant();
        AnalysePlant.Result result = cierzo.perform(operation, new AnalysePlant.Request(given.simulate(cierzo), swept));
        report.save(cierzo, operation, result);
        cierzo.answer(operation, result, report.json(), out -> {
            Stream<Sheet> sheets = result.analyses().all(Sheet.class);
            TextTable.printAll(out, sheets.filter(sheet -> sheet.rows().size() < MOST_PRINTED_ROWS), true);
            report.print(out);
        });
    }

    @Command(name = "bench", description = "Time one simulated year: the best of 5 s of repeats.")
    void bench(@Mixin PlantArgument given) {
        PlantReport result = given.simulate(cierzo);
        Design design = result.simulation().design();
        BenchCommand.Timing timing = BenchCommand.Timing.of(
                () -> result.simulator().simulate(design, result.trace().year()).cost());
        cierzo.answer(
                () -> Json.object("cost", timing.value(), "year_ms", timing.bestMs(), "repeats", timing.repeats()),
                out -> out.println("One year: " + Text.fixed(timing.bestMs(), 3) + " ms, the best of "
                        + Text.fixed(timing.repeats(), 0)));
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
        Map<ImportIntoPlant.Source, String> sources = new EnumMap<>(ImportIntoPlant.Source.class);
        sources.put(ImportIntoPlant.Source.DEMAND, Objects.toString(demand, null));
        sources.put(ImportIntoPlant.Source.WIND, Objects.toString(wind, null));
        sources.put(ImportIntoPlant.Source.TYPE, type);
        sources.put(ImportIntoPlant.Source.PARK, Objects.toString(park, null));
        sources.values().removeIf(Objects::isNull);
        FileLocks.changing(file, () -> {
            Plant plant = Files.exists(file) ? PlantFiles.load(file) : PlantFiles.blank(SafeFiles.stem(file));
            Map<String, String> own = cierzo.settings();
            Map<String, String> reading = new HashMap<>(own);
            own.keySet().removeIf(key -> key.startsWith(ImportKeys.PREFIX));
            reading.keySet().removeAll(own.keySet());
            PlantSettings.set(cierzo.catalog(), plant, own);
            ImportIntoPlant operation = new ImportIntoPlant();
            ImportIntoPlant.Result result =
                    cierzo.perform(operation, new ImportIntoPlant.Request(plant, sources, reading));
            PlantFiles.save(result.plant(), file);
            cierzo.answer(operation, result, Map.of("plant", file.toString()), out -> {
                out.println("Saved " + file);
                ProblemText.printNotes(out, result.notes());
            });
        });
    }

    private static void print(PrintWriter out, PlantReport result, Map<String, Object> places) {
        out.println(result.name() + ". " + result.summary());
        Stream.of(result.design(), result.costs(), result.figures()).forEach(sheet -> {
            out.println();
            TextTable.print(out, sheet);
        });
        ProblemText.printNotes(out, result.simulator().notes());
        places.forEach((key, place) -> out.println(Text.capitalised(key) + ": " + place));
    }
}

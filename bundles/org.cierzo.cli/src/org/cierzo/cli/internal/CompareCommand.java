package org.cierzo.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.design.evaluation.Evaluator;
import org.cierzo.hybrid.DesignVariable;
import org.cierzo.report.document.Sheet;
import org.cierzo.report.plant.SizedRuns;
import org.cierzo.report.results.RunSheets;
import org.cierzo.study.compare.OpenedRun;
import org.cierzo.study.compare.RunComparison;
import org.cierzo.study.records.RunFolder;
import org.cierzo.study.records.Runs;
import org.eclipse.core.runtime.NullProgressMonitor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "compare", description = "Print runs side by side: their results, and the settings that differ.")
final class CompareCommand implements Runnable {

    static final String ALIKE_HELP =
            "Score every run under the first one's wake model, wind, power curves, losses and prices.";

    @ParentCommand
    private CierzoCommand cierzo;

    @Parameters(
            paramLabel = "RUN",
            arity = "1..*",
            description = "The folder of a run's record. Differences are from the first.")
    private List<Path> runs;

    @Option(names = "--alike", description = ALIKE_HELP)
    private boolean alike;

    static RunComparison open(List<Path> runs, boolean alike, CierzoCommand cierzo) {
        cierzo.refuseSettings("use --alike, or evaluate a run's best.park");
        Evaluator evaluator = new Evaluator(cierzo.catalog(), cierzo.workers());
        RunComparison comparison = RunComparison.of(
                runs.stream()
                        .map(run -> OpenedRun.of(RunFolder.at(run), evaluator, new NullProgressMonitor()))
                        .toList(),
                cierzo.catalog());
        return alike ? comparison.alike(evaluator, new NullProgressMonitor()) : comparison;
    }

    /** Present if the first run is that of a plant. */
    static Optional<SizedRuns> sizings(List<Path> runs, boolean alike, CierzoCommand cierzo) {
        if (!RunFolder.at(runs.get(0)).isOfPlant()) {
            return Optional.empty();
        }
        cierzo.refuseSettings("simulate a run's best.plant");
        if (alike) {
            throw new InputException("--alike is for the runs of parks");
        }
        return Optional.of(
                SizedRuns.open(runs.stream().map(RunFolder::at).toList(), cierzo.catalog(), cierzo.workers()));
    }

    @Override
    public void run() {
        sizings(runs, alike, cierzo).ifPresentOrElse(this::print, this::compareLayouts);
    }

    private void print(SizedRuns sized) {
        PrintWriter out = cierzo.terminal().out();
        if (cierzo.wantsJson()) {
            Json.print(
                    out,
                    Json.object(
                            "runs",
                                    sized.runs().stream()
                                            .map(run -> {
                                                Map<String, Object> json = Json.object(
                                                        "name",
                                                        run.name(),
                                                        "cost",
                                                        run.simulation().cost());
                                                Stream.of(DesignVariable.values())
                                                        .forEach(variable -> json.put(
                                                                variable.key,
                                                                run.simulation()
                                                                        .design()
                                                                        .get(variable)));
                                                json.putAll(RunsCommand.json(run.record()));
                                                return json;
                                            })
                                            .toList(),
                            "settings", sized.differingSettings()));
        } else {
            Stream.of(sized.results(), sized.settings())
                    .filter(sheet -> !sheet.body().isEmpty())
                    .forEach(sheet -> {
                        TextTable.print(out, sheet);
                        out.println();
                    });
        }
    }

    private void compareLayouts() {
        RunComparison comparison = open(runs, alike, cierzo);
        PrintWriter out = cierzo.terminal().out();
        if (cierzo.wantsJson()) {
            Json.print(
                    out,
                    Json.object(
                            "runs",
                            comparison.runs().stream()
                                    .map(run -> json(run, comparison.first()))
                                    .toList(),
                            "settings",
                            comparison.differingSettings(),
                            "comparable",
                            comparison.isComparable(),
                            "warnings",
                            comparison.caveat().stream().toList()));
            return;
        }
        RunSheets sheets = new RunSheets(comparison);
        for (Sheet sheet : List.of(sheets.results(), sheets.differingSettings())) {
            if (!sheet.body().isEmpty()) {
                TextTable.print(out, sheet);
                out.println();
            }
        }
        comparison
                .caveat()
                .ifPresent(text -> out.println(
                        comparison.isComparable()
                                ? text
                                : "warning: " + text + " Add --alike to score them as the first."));
    }

    private static Map<String, Object> json(OpenedRun run, OpenedRun first) {
        Map<String, Object> json = Json.object(
                "run",
                run.folder().path().toAbsolutePath().normalize().toString(),
                "name",
                run.name(),
                "status",
                Runs.status(run.record()),
                "gross_aep_mwh",
                run.best().grossAepMwh(),
                "aep_mwh",
                run.best().aepMwh(),
                "net_aep_mwh",
                run.best().netAepMwh(),
                "difference_mwh",
                run.best().netAepMwh() - first.best().netAepMwh(),
                "feasible",
                run.best().feasible());
        json.putAll(RunsCommand.json(run.record()));
        return json;
    }
}

package org.cierzo.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cierzo.app.json.Json;
import org.cierzo.app.parks.Optimise;
import org.cierzo.core.Problem;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.text.Choices;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.DesignKeys;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.model.Park;
import org.cierzo.report.document.Columns;
import org.cierzo.report.document.Sheet;
import org.cierzo.report.results.CableSheets;
import org.cierzo.report.results.MoneySheets;
import org.cierzo.report.results.RoadSheets;
import org.cierzo.study.records.RunRecord;
import org.cierzo.study.records.RunRequest;
import org.cierzo.study.run.RunResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "optimize",
        aliases = "optimise",
        description =
                "Search for a better layout, and record the run beside the park. Ctrl-C keeps the best so far, and Ctrl-Z pauses.")
final class OptimizeCommand implements Runnable {

    @ParentCommand
    private CierzoCommand cierzo;

    @Mixin
    private ParkArgument park;

    @Mixin
    private SearchOptions search;

    @Option(
            names = "--objective",
            paramLabel = "aep|gross|npv|lcoe|mean|worst",
            description =
                    "What to improve (default: aep). With npv or lcoe the whole park is designed. The last two are over the wake models of search.models.")
    private String objective = "aep";

    @Option(names = "--out", paramLabel = "PARK", description = "Also save the result here.")
    private Path out;

    @Override
    public void run() {
        RunRequest request = new RunRequest(
                Choices.parse(Objective.class, "--objective", objective), search.budget(), search.seed());
        Map<String, String> settings = cierzo.settings();
        search.optimizer().ifPresent(id -> settings.put(Keys.OPTIMIZER, id));
        Park model = park.load(cierzo, settings);
        Optimise operation = new Optimise();
        RunResult result =
                park.perform(cierzo, operation, new Optimise.Request(model, park.file(), request), model, out);
        Path resultFile = out != null ? out : result.folder().bestPark();
        cierzo.answer(
                operation,
                result,
                Map.of("result", Json.absolute(resultFile)),
                text -> print(text, result, resultFile));
    }

    private void print(PrintWriter text, RunResult result, Path resultFile) {

        Evaluation after = result.after();
        RunRecord record = result.record();
        new EvaluationText(after, cierzo.catalog()).printHeading(text);
        text.println("Optimiser " + record.settings().get(Keys.OPTIMIZER) + ", seed " + record.seed() + ": "
                + Text.count(record.evaluations(), "evaluation") + " in " + Text.fixed(record.seconds(), 1) + " s"
                + (record.status() == RunRecord.Status.STOPPED ? ", stopped early" : ""));
        text.println();
        TextTable table = new TextTable("lrrl").row("", "Net energy (MWh)", "Wake loss", "Feasible");
        result.before()
                .ifPresentOrElse(
                        before -> row(table, "Before", before), () -> table.row("Before", "not scored", "", "no"));
        row(table, "After", after);
        result.before()
                .filter(before -> before.netAepMwh() > 0)
                .ifPresent(before ->
                        table.row("Change", Text.signed(100 * (after.netAepMwh() / before.netAepMwh() - 1), 2) + " %"));
        table.print(text, "");
        if (record.counts() != null) {
            printDesign(text, result);
        }
        if (record.request().objective().isRobust()) {
            text.println(
                    "The " + record.objective() + " of " + record.settings().get(DesignKeys.MODELS) + ": from "
                            + Text.fixed(record.startScore(), 3) + " to " + Text.fixed(record.bestScore(), 3) + " MWh");
        }
        List<Problem> problems = new ArrayList<>(after.problems());
        result.doubt().ifPresent(cause -> problems.add(Problem.of(Problem.Kind.WARNING, cause)));
        ProblemText.print(text, problems);
        text.println();
        new TextTable("ll")
                .row("Result:", resultFile.toString())
                .row("Run record:", result.folder().path().toString())
                .print(text, "");
    }

    private static void printDesign(PrintWriter text, RunResult result) {
        Evaluation after = result.after();
        Sheet kinds = Sheet.of("Turbines", "Type", "Hub (m)", "Turbines");
        after.park().ownTurbines().stream()
                .collect(Collectors.groupingBy(
                        turbine -> turbine.type().orElseThrow().markedName(),
                        TreeMap::new,
                        Collectors.groupingBy(TurbineData::hubHeightM, TreeMap::new, Collectors.counting())))
                .forEach((type, heights) -> heights.forEach(
                        (hubM, count) -> kinds.add(type, Sheet.Cell.of(hubM, 1), Sheet.Cell.whole(count))));
        Objective.Scale scale = result.record().scale();
        Columns<RunRecord.Count> counts =
                new Columns<>("Counts", result.record().counts());
        counts.number("Turbines", 0, RunRecord.Count::turbines);
        counts.number(scale.title(), 3, count -> scale.factor() * count.score());
        List<Sheet> sheets = new ArrayList<>(List.of(kinds, counts.sheet()));
        MoneySheets.of(after).ifPresent(money -> sheets.addAll(List.of(money.costs(), money.worth())));
        for (Sheet sheet : sheets) {
            text.println();
            TextTable.print(text, sheet);
        }
        after.network().map(CableSheets::summary).ifPresent(line -> text.println("\nNetwork: " + line));
        String currency = after.park().currency();
        after.financialResult()
                .roads()
                .ifPresent(roads -> text.println("Roads: " + new RoadSheets(roads, currency).summary()));
    }

    private static void row(TextTable table, String label, Evaluation evaluation) {
        table.row(
                label,
                Text.fixed(evaluation.netAepMwh(), 3),
                Text.fixed(evaluation.wakeLossPercent(), 2) + " %",
                evaluation.feasible() ? "yes" : "no");
    }
}

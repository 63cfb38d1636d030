package org.cierzo.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cierzo.app.runs.CompareRuns;
import org.cierzo.report.document.Sheet;
import org.cierzo.study.records.RunFolder;
import org.cierzo.study.records.Runs;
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

    static CompareRuns.Result compare(List<Path> runs, boolean alike, CierzoCommand cierzo) {
        cierzo.refuseSettings("use --alike, or evaluate a run's best.park or best.plant");
        List<Runs.Entry> entries =
                runs.stream().map(RunFolder::at).map(Runs.Entry::of).toList();
        return cierzo.perform(new CompareRuns(), new CompareRuns.Request(entries, alike, Map.of()))
                .whole();
    }

    @Override
    public void run() {
        CompareRuns.Result result = compare(runs, alike, cierzo);
        cierzo.answer(new CompareRuns(), result, Map.of(), out -> {
            Stream<Sheet> sheets = Stream.of(result.results(), result.settings());
            TextTable.printAll(out, sheets.filter(sheet -> !sheet.body().isEmpty()));
            String remedy = " Add --alike to score them as the first.";
            result.caveat().ifPresent(text -> out.println(result.isComparable() ? text : "warning: " + text + remedy));
        });
    }
}

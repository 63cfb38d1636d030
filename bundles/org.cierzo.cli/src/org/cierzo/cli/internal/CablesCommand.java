package org.cierzo.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cierzo.app.parks.LayCables;
import org.cierzo.core.InputException;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.design.evaluation.Networks;
import org.cierzo.io.ParkFiles;
import org.cierzo.model.Park;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.network.cables.search.NetworkDesign;
import org.cierzo.network.electrical.NetworkKeys;
import org.cierzo.report.document.ReportFiles;
import org.cierzo.report.document.Sheet;
import org.cierzo.report.results.CableSheets;
import org.cierzo.report.results.NetworkReport;
import org.cierzo.report.results.SizingSheets;
import org.cierzo.study.records.Budget;
import org.cierzo.study.records.RunRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "cables",
        description =
                "Design the cables, substations and HV links for the least cost or length. Ctrl-C keeps the best so far.")
final class CablesCommand implements Runnable {
    @ParentCommand
    private CierzoCommand cierzo;

    @Mixin
    private ParkArgument park;

    @Option(
            names = "--objective",
            paramLabel = "length|cost",
            description = "What to lower (default: the park's; cost, if every turbine has a rating).")
    private String objective;

    @Option(
            names = "--capacity",
            paramLabel = "TURBINES",
            description = "The most that one cable carries (default: the park's, or what the largest conductor can).")
    private String capacity;

    @Option(names = "--time", paramLabel = "SECONDS", description = "The longest to search (default: 5).")
    private double seconds = NetworkDesign.DEFAULT_SECONDS;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the random numbers (default: 1).")
    private long seed = RunRequest.DEFAULT_SEED;

    @Option(names = "--keep", description = "Do not search: size, price and check the cables that the park has.")
    private boolean keep;

    @Option(names = "--out", paramLabel = "PARK", description = "Save the park with its network here.")
    private Path out;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Save the network's report as one .html page, or as an .xlsx workbook.")
    private Path report;

    @Option(
            names = "--against",
            paramLabel = "PARK",
            description = "Compare with the network of this park. It may be repeated.")
    private List<Path> against = new ArrayList<>();

    @Override
    public void run() {
        Map<String, String> settings = cierzo.settings();
        Optional.ofNullable(objective).ifPresent(value -> settings.put(NetworkKeys.CABLE_OBJECTIVE, value));
        Optional.ofNullable(capacity).ifPresent(value -> settings.put(NetworkKeys.CABLE_CAPACITY, value));
        Budget budget = Budget.ofSeconds(seconds);
        Park model = park.load(cierzo, settings);
        Optional.ofNullable(report).ifPresent(ReportFiles::requireWritable);
        Networks networks = new Networks(cierzo.catalog(), cierzo.workers());
        Map<String, NetworkReview> others = new LinkedHashMap<>();
        against.forEach(file -> others.put(file.toString(), rival(file, model, networks)));
        LayCables operation = new LayCables();
        OptionalDouble longestS = keep ? OptionalDouble.empty() : OptionalDouble.of(budget.seconds());
        NetworkReport found =
                park.perform(cierzo, operation, new LayCables.Request(model, longestS, seed, others), model, out);
        Optional.ofNullable(report).ifPresent(file -> ReportFiles.save(operation.report(found, cierzo.task()), file));
        cierzo.answer(operation, found, Map.of(), text -> print(text, found));
    }

    private void print(PrintWriter text, NetworkReport found) {
        NetworkReview review = found.review();
        List<Sheet> sheets = new ArrayList<>(List.of(CableSheets.branches(review)));
        review.bill().ifPresent(bill -> {
            sheets.add(CableSheets.substations(review, bill));
            sheets.add(SizingSheets.of(review).policies());
            sheets.add(CableSheets.shares(review, bill));
        });
        if (!found.others().isEmpty()) {
            sheets.add(found.cases());
        }
        TextTable.printAll(text, sheets.stream());
        text.println(CableSheets.summary(review));
        ProblemText.print(text, review.problems());
        Stream.of(out, report).filter(Objects::nonNull).forEach(file -> text.println("Saved " + file));
    }

    private static NetworkReview rival(Path file, Park own, Networks networks) {
        Park other = ParkFiles.load(file);
        return ParkArgument.naming(file, () -> {
            if (other.getCables().isEmpty()
                    || !NetworkReview.isRated(Snapshots.of(other))
                    || !Objects.equals(other.getCurrency(), own.getCurrency())) {
                throw new InputException("to be compared, it needs cables, turbines with a rating, and the currency "
                        + own.getCurrency());
            }
            return networks.review(Snapshots.of(other));
        });
    }
}

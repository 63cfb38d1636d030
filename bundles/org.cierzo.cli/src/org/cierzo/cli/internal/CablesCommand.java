package org.cierzo.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cierzo.core.InputException;
import org.cierzo.core.park.CableData;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.support.Parks;
import org.cierzo.core.support.Snapshots;
import org.cierzo.io.ParkFiles;
import org.cierzo.model.Park;
import org.cierzo.network.NetworkDesign;
import org.cierzo.network.NetworkReview;
import org.cierzo.report.results.CableSheets;
import org.cierzo.study.Budget;
import org.cierzo.study.RunRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "cables",
        description =
                "Join the turbines to the substations with the least length of cable. Ctrl-C keeps the best so far.")
final class CablesCommand implements Runnable {

    @ParentCommand
    private CierzoCommand cierzo;

    @Mixin
    private ParkArgument park;

    @Option(names = "--objective", paramLabel = "length", description = "What to lower.")
    private String objective = "length";

    @Option(
            names = "--capacity",
            paramLabel = "TURBINES",
            description = "The most that one cable carries (default: the park's).")
    private String capacity;

    @Option(names = "--time", paramLabel = "SECONDS", description = "The longest to search (default: 5).")
    private double seconds = NetworkDesign.DEFAULT_SECONDS;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the random numbers (default: 1).")
    private long seed = RunRequest.DEFAULT_SEED;

    @Option(names = "--out", paramLabel = "PARK", description = "Save the park with its cables here.")
    private Path out;

    @Override
    public void run() {
        if (!objective.equals("length")) {
            throw new InputException("--objective must be length, not '" + objective + "'");
        }
        Map<String, String> settings = cierzo.settings();
        if (capacity != null) {
            settings.put(Keys.CABLE_CAPACITY, capacity);
        }
        Budget budget = Budget.ofSeconds(seconds);
        Park model = park.load(cierzo, settings);
        if (out != null) {
            park.requireOtherFile(out);
        }
        AtomicBoolean stopped = new AtomicBoolean();
        cierzo.terminal().onInterrupt(() -> stopped.set(true));
        List<CableData> cables = park.naming(() -> NetworkDesign.shortest(
                Snapshots.of(model), cierzo.catalog(), budget.seconds(), seed, cierzo.workers(), stopped::get));
        Parks.setCables(model, cables);
        if (out != null) {
            ParkFiles.save(model, out);
        }
        print(NetworkReview.of(Snapshots.of(model), cierzo.catalog()));
    }

    private void print(NetworkReview review) {
        PrintWriter text = cierzo.terminal().out();
        if (cierzo.wantsJson()) {
            Json.print(
                    text,
                    Json.object(
                            "length_m",
                            review.lengthM(),
                            "feeders",
                            review.feeders(),
                            "feasible",
                            review.feasible(),
                            "problems",
                            EvaluationOutput.json(review.problems()),
                            "links",
                            review.branches().stream().map(CablesCommand::json).toList()));
            return;
        }
        TextTable.print(text, CableSheets.branches(review.branches()));
        text.println();
        text.println(CableSheets.summary(review));
        EvaluationOutput.printProblems(text, review.problems());
        if (out != null) {
            text.println("Saved " + out);
        }
    }

    private static Map<String, Object> json(NetworkReview.Branch branch) {
        return Json.object(
                "from",
                branch.fromName(),
                "to",
                branch.toName(),
                "turbines",
                branch.turbines(),
                "length_m",
                branch.lengthM(),
                "path",
                branch.cable().path().stream()
                        .map(place -> List.of(place.x(), place.y()))
                        .toList());
    }
}

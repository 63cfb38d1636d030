package org.cierzo.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.snapshots.Infrastructure;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.design.evaluation.Networks;
import org.cierzo.io.ParkFiles;
import org.cierzo.model.Park;
import org.cierzo.network.cables.NetworkReview;
import org.cierzo.network.cables.search.NetworkDesign;
import org.cierzo.report.document.ReportFiles;
import org.cierzo.report.results.NetworkReport;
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
        Optional.ofNullable(objective).ifPresent(value -> settings.put(Keys.CABLE_OBJECTIVE, value));
        Optional.ofNullable(capacity).ifPresent(value -> settings.put(Keys.CABLE_CAPACITY, value));
        Budget budget = Budget.ofSeconds(seconds);
        Park model = park.load(cierzo, settings);
        Optional.ofNullable(out).ifPresent(park::requireOtherFile);
        Optional.ofNullable(report).ifPresent(ReportFiles::requireWritable);
        Networks networks = new Networks(cierzo.catalog(), cierzo.workers());
        Map<String, NetworkReview> others = new LinkedHashMap<>();
        against.forEach(file -> others.put(file.toString(), rival(file, model, networks)));
        if (!keep) {
            AtomicBoolean stopped = new AtomicBoolean();
            cierzo.terminal().onInterrupt(() -> stopped.set(true));
            Infrastructure.setNetwork(
                    model, park.naming(() -> networks.lay(Snapshots.of(model), budget.seconds(), seed, stopped::get)));
        }
        Optional.ofNullable(out).ifPresent(file -> ParkFiles.save(model, file));
        NetworkReport found = new NetworkReport(park.naming(() -> networks.review(Snapshots.of(model))), others);
        Optional.ofNullable(report).ifPresent(file -> ReportFiles.save(found.report(cierzo.catalog()), file));
        PrintWriter text = cierzo.terminal().out();
        if (cierzo.wantsJson()) {
            Json.print(text, NetworkOutput.json(found));
        } else {
            NetworkOutput.print(text, found);
            Stream.of(out, report).filter(Objects::nonNull).forEach(file -> text.println("Saved " + file));
        }
    }

    private static NetworkReview rival(Path file, Park own, Networks networks) {
        Park other = ParkFiles.load(file);
        try {
            if (other.getCables().isEmpty()
                    || !NetworkReview.isRated(Snapshots.of(other))
                    || !Objects.equals(other.getCurrency(), own.getCurrency())) {
                throw new InputException("to be compared, it needs cables, turbines with a rating, and the currency "
                        + own.getCurrency());
            }
            return networks.review(Snapshots.of(other));
        } catch (InputException e) {
            throw new InputException(file, e.getMessage());
        }
    }
}

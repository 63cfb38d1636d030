package org.cierzo.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.Problem;
import org.cierzo.core.cost.CostBasis;
import org.cierzo.core.snapshots.Infrastructure;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.io.ParkFiles;
import org.cierzo.model.Park;
import org.cierzo.network.roads.RoadDesign;
import org.cierzo.network.roads.RoadReview;
import org.cierzo.report.results.RoadSheets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(name = "roads", description = "Lay the tracks from the main roads to every turbine.")
final class RoadsCommand implements Runnable {
    @ParentCommand
    private CierzoCommand cierzo;

    @Mixin
    private ParkArgument park;

    @Option(names = "--keep", description = "Lay none: price and check the tracks that the park has.")
    private boolean keep;

    @Option(names = "--out", paramLabel = "PARK", description = "Save the park with its tracks here.")
    private Path out;

    static Map<String, Object> totals(RoadReview review) {
        CostBasis.Tracks totals = review.totals();
        return Json.object("length_m", totals.lengthM(), "cost", totals.cost(), "haulage", totals.haulage());
    }

    @Override
    public void run() {
        Park model = park.load(cierzo, cierzo.settings());
        Optional.ofNullable(out).ifPresent(park::requireOtherFile);
        RoadDesign design = park.naming(() -> new RoadDesign(Snapshots.of(model), cierzo.catalog()));
        if (!keep) {
            Infrastructure.setTracks(model, design.lay(Snapshots.of(model), true));
        }
        Optional.ofNullable(out).ifPresent(file -> ParkFiles.save(model, file));
        RoadReview review = RoadReview.of(Snapshots.of(model), cierzo.catalog());
        List<Problem> problems = Stream.concat(
                        review.unserved().stream().filter(any -> !keep).map(design::cause), review.problems().stream())
                .toList();
        PrintWriter text = cierzo.terminal().out();
        if (cierzo.wantsJson()) {
            Map<String, Object> json = totals(review);
            json.put("feasible", review.isComplete());
            json.put("problems", EvaluationOutput.json(problems));
            json.put(
                    "tracks",
                    review.stretches().stream().map(RoadsCommand::json).toList());
            Json.print(text, json);
            return;
        }
        RoadSheets sheets = new RoadSheets(review, Snapshots.of(model).currency());
        TextTable.print(text, sheets.tracks());
        text.println();
        text.println(sheets.summary());
        EvaluationOutput.printProblems(text, problems);
        Optional.ofNullable(out).ifPresent(file -> text.println("Saved " + file));
    }

    private static Map<String, Object> json(RoadReview.Stretch stretch) {
        return Json.object(
                "road",
                stretch.road().map(road -> road.line().name()).orElse(null),
                "length_m",
                stretch.lengthM(),
                "cost",
                stretch.cost(),
                "path",
                stretch.line().vertices().stream()
                        .map(place -> List.of(place.x(), place.y()))
                        .toList());
    }
}

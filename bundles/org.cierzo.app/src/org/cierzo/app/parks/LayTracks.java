package org.cierzo.app.parks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.app.json.Json;
import org.cierzo.app.json.NetworkJson;
import org.cierzo.app.operations.Edit;
import org.cierzo.app.operations.ParkOperation;
import org.cierzo.app.tasks.Task;
import org.cierzo.core.Problem;
import org.cierzo.core.park.InfrastructureData;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.snapshots.Infrastructure;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.model.Park;
import org.cierzo.network.roads.RoadDesign;
import org.cierzo.network.roads.RoadReview;
import org.cierzo.report.document.Report;
import org.cierzo.report.results.RoadSheets;

/** Lays the tracks from the main roads to every turbine, and prices and checks them. */
public final class LayTracks implements ParkOperation<LayTracks.Request, LayTracks.Result> {
    /** @param keep whether to lay none, and review those that the park has */
    public record Request(ParkSnapshot park, boolean keep) {}

    /** The causes of turbines that cannot be reached come first among the problems. */
    public record Result(ParkSnapshot park, RoadReview review, List<Problem> problems) {
        public RoadSheets sheets() {
            return new RoadSheets(review, park.currency());
        }
    }

    @Override
    public String title() {
        return "Lay Tracks";
    }

    @Override
    public Request request(Arguments given) {
        return new Request(Snapshots.of(given.park()), false);
    }

    @Override
    public Result run(Request request, Task task) {
        RoadDesign design = new RoadDesign(request.park(), task.catalog());
        ParkSnapshot park =
                request.keep() ? request.park() : request.park().withInfrastructure(design.lay(request.park(), true));
        RoadReview review = RoadReview.of(park, task.catalog());
        Stream<Problem> causes =
                request.keep() ? Stream.empty() : review.unserved().stream().map(design::cause);
        return new Result(
                park, review, Stream.concat(causes, review.problems().stream()).toList());
    }

    @Override
    public Optional<Edit<Park>> edit(Request request, Result result, Catalog catalog) {
        InfrastructureData laid = result.park().infrastructure();
        var inputs = DesignInputs.ofInfrastructure(request.park(), catalog, all -> all);
        Edit<Park> edit = new Edit<>(title(), park -> Infrastructure.setTracks(park, laid), inputs);
        return Optional.of(edit).filter(any -> !request.keep());
    }

    @Override
    public Map<String, Object> json(Result result, Catalog catalog) {
        Map<String, Object> json = NetworkJson.totals(result.review());
        json.put("feasible", result.review().isComplete());
        json.put("problems", Json.problems(result.problems()));
        json.put("tracks", Json.list(result.review().stretches(), NetworkJson::of));
        return json;
    }

    @Override
    public Report report(Result result, Task task) {
        String summary = result.review().unserved().isEmpty()
                ? result.sheets().summary()
                : result.problems().get(0).cause();
        return new Report(
                title(),
                List.of(new Report.Section(
                        "Roads",
                        List.of(Report.Paragraph.of(summary), result.sheets().tracks()))));
    }
}

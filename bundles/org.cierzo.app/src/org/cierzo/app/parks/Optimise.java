package org.cierzo.app.parks;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cierzo.app.json.EvaluationJson;
import org.cierzo.app.json.Json;
import org.cierzo.app.json.RunJson;
import org.cierzo.app.operations.Edit;
import org.cierzo.app.operations.ParkOperation;
import org.cierzo.app.tasks.Task;
import org.cierzo.core.Settings;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.snapshots.Designs;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.model.Park;
import org.cierzo.study.records.Budget;
import org.cierzo.study.records.RunRecord;
import org.cierzo.study.records.RunRequest;
import org.cierzo.study.run.LayoutRun;
import org.cierzo.study.run.RunResult;

/** Searches for a better layout, or for the whole design of the most value, and records the run. */
public final class Optimise implements ParkOperation<Optimise.Request, RunResult> {
    public static final String ID = "optimize";
    public static final String OBJECTIVE = "objective";

    /** The file only says where the record goes. */
    public record Request(Park park, Path file, RunRequest search) {
        public Objective.Scale scale() {
            return search.objective().scale(Objects.toString(park.getCurrency(), ""));
        }
    }

    @Override
    public String title() {
        return "Optimise";
    }

    @Override
    public Request request(Arguments given) {
        Settings options = given.options();
        Objective objective = Text.constant(Objective.class, options.text(OBJECTIVE));
        Budget budget = Budget.ofSeconds(options.number("time"));
        long seed = Math.round(options.number("seed"));
        return new Request(given.park(), given.file(), new RunRequest(objective, budget, seed));
    }

    @Override
    public RunResult run(Request request, Task task) {
        task.setKeepsBest(true);
        return new LayoutRun(request.park(), request.file(), request.search(), task.catalog(), task.workers())
                .run(task.control(), progress -> task.report(progress, request.scale()));
    }

    @Override
    public Optional<Edit<Park>> edit(Request request, RunResult result, Catalog catalog) {
        return Optional.of(edit(result.after().park(), request.search().objective(), catalog));
    }

    /** Moves the turbines that are still there and still free or, after a search for value, replaces them with their cables and tracks. */
    public static Edit<Park> edit(ParkSnapshot found, Objective objective, Catalog catalog) {
        boolean whole = objective.isMoney();
        Map<String, Function<ParkSnapshot, ?>> inputs = new HashMap<>();
        inputs.put(
                "the turbines",
                park -> park.turbines().stream()
                        .filter(turbine -> !whole || !Designs.isReplaceable(turbine))
                        .map(turbine -> turbine.isMovable() ? turbine.at(new Position(0, 0)) : turbine)
                        .toList());
        if (whole) {
            inputs.put("the turbine types", ParkSnapshot::turbineTypes);
            inputs.put("the roads", park -> park.infrastructure().roads());
            inputs.put("the HV lines", park -> park.infrastructure().hvLines());
        }
        Consumer<Park> change = whole ? park -> Designs.apply(park, found) : park -> move(park, found);
        return new Edit<>(
                whole ? "Apply Design" : "Apply Layout", change, DesignInputs.changedSince(found, catalog, inputs));
    }

    /** Whether a park has the design that a search has found. */
    public static boolean isApplied(RunResult result, ParkSnapshot now) {
        Function<ParkSnapshot, List<?>> design =
                park -> result.record().request().objective().isMoney()
                        ? List.of(Set.copyOf(park.turbines()), park.infrastructure())
                        : park.positions();
        return design.apply(result.after().park()).equals(design.apply(now));
    }

    @Override
    public Map<String, Object> json(RunResult result, Catalog catalog) {
        RunRecord record = result.record();
        Map<String, Object> json =
                RunJson.ended(result.folder(), result.folder().bestPark(), record);
        json.put("stopped", record.status() == RunRecord.Status.STOPPED);
        json.put("best_score", record.bestScore());
        json.put("start_aep_mwh", record.startAepMwh());
        json.put("caveat", result.doubt().orElse(null));
        if (record.counts() != null) {
            json.put(
                    "counts",
                    Json.list(
                            record.counts(),
                            count -> Json.object("turbines", count.turbines(), "score", count.score())));
        }
        result.spread().ifPresent(spread -> json.put("aep_360_mwh", spread.aepMwh()));
        json.putAll(EvaluationJson.of(result.after(), catalog));
        return json;
    }

    private static void move(Park park, ParkSnapshot found) {
        Map<String, Position> best = found.turbines().stream()
                .filter(TurbineData::isMovable)
                .collect(Collectors.toMap(TurbineData::id, TurbineData::position));
        park.getTurbines().stream()
                .filter(turbine -> best.containsKey(turbine.getId()) && !turbine.isLocked() && !turbine.isNeighbour())
                .forEach(turbine -> Parks.place(turbine, best.get(turbine.getId())));
    }
}

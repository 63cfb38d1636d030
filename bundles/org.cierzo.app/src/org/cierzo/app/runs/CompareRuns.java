package org.cierzo.app.runs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.cierzo.app.json.Json;
import org.cierzo.app.json.RunJson;
import org.cierzo.app.operations.Operation;
import org.cierzo.app.tasks.Outcome;
import org.cierzo.app.tasks.Task;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.registry.Catalog;
import org.cierzo.report.document.Report;
import org.cierzo.report.document.Sheet;
import org.cierzo.report.plant.SizedRuns;
import org.cierzo.report.results.RunSheets;
import org.cierzo.report.results.RunsReport;
import org.cierzo.study.compare.OpenedRun;
import org.cierzo.study.compare.RunComparison;
import org.cierzo.study.records.RunFolder;
import org.cierzo.study.records.Runs;

/** Sets the runs of parks, or those of plants, side by side. Differences are from the first. */
public final class CompareRuns implements Operation<CompareRuns.Request, CompareRuns.Result> {
    /**
     * @param alike whether to score them all as the first was
     * @param known runs that an earlier comparison has opened; an entry changes with its record
     */
    public record Request(List<Runs.Entry> runs, boolean alike, Map<Runs.Entry, OpenedRun> known) {}

    /**
     * At most one of the two comparisons is present.
     *
     * @param failures of runs that are left out, or that could not be scored alike
     */
    public record Result(
            Optional<RunComparison> layouts,
            Optional<SizedRuns> sizings,
            Map<Runs.Entry, OpenedRun> opened,
            List<Outcome<?>> failures) {
        public static final Result NONE = new Result(Optional.empty(), Optional.empty(), Map.of(), List.of());

        public Optional<String> caveat() {
            return layouts.flatMap(RunComparison::caveat).or(() -> sizings.flatMap(SizedRuns::caveat));
        }

        public boolean isComparable() {
            return layouts.stream().allMatch(RunComparison::isComparable)
                    && sizings.stream().allMatch(SizedRuns::isComparable);
        }

        public Sheet results() {
            return layouts.map(RunSheets::new)
                    .map(RunSheets::results)
                    .or(() -> sizings.map(SizedRuns::results))
                    .orElse(Sheet.of("Results", ""));
        }

        public Sheet settings() {
            return layouts.map(RunSheets::new)
                    .map(RunSheets::differingSettings)
                    .or(() -> sizings.map(SizedRuns::settings))
                    .orElse(Sheet.of("Settings", ""));
        }

        /** Throws the first failure, for a caller that needs every run. */
        public Result whole() {
            failures.forEach(Outcome::orElseThrow);
            return this;
        }
    }

    @Override
    public String title() {
        return "Compare Runs";
    }

    @Override
    public Result run(Request request, Task task) {
        if (request.runs().get(0).folder().isOfPlant()) {
            List<RunFolder> folders = Lists.map(request.runs(), Runs.Entry::folder);
            SizedRuns sizings = SizedRuns.open(folders, request.alike(), task.catalog(), task.workers());
            return new Result(Optional.empty(), Optional.of(sizings), Map.of(), List.of());
        }
        Map<Runs.Entry, OpenedRun> opened = new HashMap<>();
        List<Outcome<?>> failures = new ArrayList<>();
        for (Runs.Entry entry : request.runs()) {
            Supplier<OpenedRun> opening = () -> OpenedRun.of(entry.folder(), task.evaluator(), task.monitor());
            Outcome<OpenedRun> run = Outcome.of(
                    request.known().containsKey(entry) ? () -> request.known().get(entry) : opening);
            run.value().ifPresentOrElse(value -> opened.put(entry, value), () -> failures.add(run));
        }
        List<OpenedRun> runs = request.runs().stream()
                .map(opened::get)
                .filter(Objects::nonNull)
                .toList();
        Optional<RunComparison> layouts =
                Optional.of(runs).filter(any -> !runs.isEmpty()).map(any -> RunComparison.of(runs, task.catalog()));
        if (request.alike() && layouts.isPresent()) {
            Outcome<RunComparison> alike = Outcome.of(() -> layouts.get().alike(task.evaluator(), task.monitor()));
            if (alike.value().isPresent()) {
                return new Result(alike.value(), Optional.empty(), opened, failures);
            }
            failures.add(alike);
        }
        return new Result(layouts, Optional.empty(), opened, failures);
    }

    @Override
    public Map<String, Object> json(Result result, Catalog catalog) {
        Map<String, Object> json = new LinkedHashMap<>();
        result.layouts()
                .ifPresent(layouts -> json.putAll(Json.object(
                        "runs",
                        Json.list(layouts.runs(), run -> RunJson.of(run, layouts.first())),
                        "settings",
                        layouts.differingSettings())));
        result.sizings()
                .ifPresent(sizings -> json.putAll(Json.object(
                        "runs", Json.list(sizings.runs(), RunJson::of), "settings", sizings.differingSettings())));
        json.put("comparable", result.isComparable());
        json.put("warnings", result.caveat().stream().toList());
        return json;
    }

    @Override
    public Report report(Result result, Task task) {
        return result.sizings()
                .map(SizedRuns::report)
                .orElseGet(() -> new RunsReport(result.layouts().orElseThrow(), task.evaluator()).report());
    }
}

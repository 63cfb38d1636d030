package org.cierzo.study.run;

import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cierzo.core.concurrent.LongWork;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.search.Optimizer;
import org.cierzo.design.evaluation.DesignKeys;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.hybrid.CompassSearch;
import org.cierzo.hybrid.Design;
import org.cierzo.hybrid.PlantSettings;
import org.cierzo.hybrid.Simulator;
import org.cierzo.hybrid.SizingProblem;
import org.cierzo.io.PlantFiles;
import org.cierzo.model.Plant;
import org.cierzo.study.records.Budget;
import org.cierzo.study.records.RunFolder;
import org.cierzo.study.records.RunRecord;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** One search for the cheapest plant, from its checks to its record. */
public final class SizingRun {
    /** The name of the design that it finds. */
    public static final String FOUND = "Sized";

    /** Of the budget. The rest is for the polish, which ends as soon as it has settled. */
    private static final double OPTIMISER_SHARE = 0.6;

    /** The plant has the design first. */
    public record Result(RunFolder folder, RunRecord record, Plant plant, Simulator simulator, Design design) {}

    private final Plant plant;
    private final Path file;
    private final Budget budget;
    private final long seed;
    private final Catalog catalog;
    private final Workers workers;
    private final String startedAt =
            Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    private final Map<String, String> settings = new HashMap<>();
    private final RunRecorder recorder = new RunRecorder(this::save);
    private Contribution<Optimizer> optimizer;
    private SizingProblem problem;
    private RunFolder folder;

    /** Null until the search has ended. */
    private double[] found;

    /** Copies the plant. The file only says where the record goes. */
    public SizingRun(Plant plant, Path file, Budget budget, long seed, Catalog catalog, Workers workers) {
        this.plant = EcoreUtil.copy(plant);
        this.file = file;
        this.budget = budget;
        this.seed = seed;
        this.catalog = catalog;
        this.workers = workers;
    }

    public static Objective.Scale scale(String currency) {
        return RunRecord.plantCostScale(currency);
    }

    /** Runs it, once. A stop is no failure: the best design so far is the result. */
    public Result run(RunControl control, Consumer<RunProgress> listener) {
        Map<String, String> stored = PlantSettings.forSearch(plant);
        return catalog.holding(List.of(stored), () -> recorder.recording(() -> search(stored, control, listener)));
    }

    private Result search(Map<String, String> stored, RunControl control, Consumer<RunProgress> listener) {
        optimizer = catalog.optimizer(stored);
        Optimizer method = optimizer.create(stored);
        LongWork.announce("Preparing the search");
        Simulator simulator = LongWork.cancellable(control::isStopped, () -> new Simulator(plant, catalog, workers));
        problem = new SizingProblem(simulator, seed);
        settings.putAll(simulator.settings().values());
        settings.putAll(optimizer.settings(stored).values());
        settings.keySet().remove(DesignKeys.MODELS);
        settings.put(Keys.OPTIMIZER, optimizer.id());
        folder = RunFolder.create(file, optimizer.id());
        try (RunClock clock = new RunClock()) {
            boolean inFull =
                    !problem.isNoisy() && settings.get("search.scoring").equals("full");
            Consumer<RunSearch> observer =
                    each -> recorder.observe(each, due -> listener.accept(due.progress(List.of())));
            RunSearch search = new RunSearch(problem, budget, seed, workers, control, clock, inFull, observer);
            search.score(List.of(problem.start()));
            clock.start(control);
            search.enter(problem, problem.isNoisy() ? 1 : OPTIMISER_SHARE);
            search.runOptimizer(optimizer, method, catalog);
            found = finish(search);
            RunRecord record =
                    recorder.write(search, control.isStopped() ? RunRecord.Status.STOPPED : RunRecord.Status.FINISHED);
            return new Result(folder, record, plant, simulator, problem.design(found));
        }
    }

    /** A noisy search ends as the study's does, with the one of its last generation that wins one more year. */
    private double[] finish(RunSearch search) {
        search.finish();
        if (problem.isNoisy()) {
            return search.population().stream()
                    .max(Comparator.comparingDouble(problem::estimate))
                    .orElse(search.best());
        }
        search.enter(problem, 1);
        CompassSearch.run(problem, search, search.best(), search.bestScore());
        search.finish();
        return search.best();
    }

    private RunRecord save(RunSearch search, RunRecord.Status status) {
        double[] best = found == null ? search.best() : found;
        problem.design(best).addTo(plant, FOUND);
        PlantFiles.save(plant, folder.bestPlant());
        RunRecord record = new RunRecord(
                RunRecord.FORMAT_VERSION,
                status,
                startedAt,
                RunRecord.PLANT_COST,
                seed,
                budget,
                workers.threads(),
                settings,
                List.of(LayoutRun.plugin(ExtensionPoint.OPTIMIZERS, optimizer)),
                search.evaluations(),
                search.seconds(),
                null,
                search.history().points().get(0).best(),
                problem.score(best, workers),
                null,
                plant.getCurrency(),
                null);
        folder.write(record, search.history().points());
        return record;
    }
}

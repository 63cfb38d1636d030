package org.cierzo.study.run;

import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.concurrent.LongWork;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.cost.CostEvaluator;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.registry.ExtensionPoint;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.search.Optimizer;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.LayoutRules;
import org.cierzo.design.SearchProblems;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Evaluator;
import org.cierzo.design.layout.LayoutProblem;
import org.cierzo.design.value.ValueProblem;
import org.cierzo.io.ParkFiles;
import org.cierzo.model.Park;
import org.cierzo.study.records.RunFolder;
import org.cierzo.study.records.RunRecord;
import org.cierzo.study.records.RunRequest;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** One search for a better layout, from its checks to its record. The command line and the workbench both use it. */
public final class LayoutRun {

    private final Park park;
    private final Function<String, RunFolder> folderForOptimizer;
    private final RunRequest request;
    private final Catalog catalog;
    private final Workers workers;
    private final ParkSnapshot start;
    private final RunRecorder recorder = new RunRecorder(this::save);

    private String startedAt;
    private LayoutProblem problem;
    private RunFolder folder;
    private Optional<Evaluation> before;

    private Optional<Evaluation> spread = Optional.empty();
    private List<RunRecord.Count> counts;

    /** With its cables and tracks, once a search for value has ended. */
    private Optional<Evaluation> finished = Optional.empty();

    private double endedS;

    /** Copies the park, so call it on the thread that edits the park. The file only says where the record goes. */
    public LayoutRun(Park park, Path parkFile, RunRequest request, Catalog catalog, Workers workers) {
        this(park, optimizerId -> RunFolder.create(parkFile, optimizerId), request, catalog, workers);
    }

    /** For a record whose place is given. */
    public LayoutRun(
            Park park,
            Function<String, RunFolder> folderForOptimizer,
            RunRequest request,
            Catalog catalog,
            Workers workers) {
        this.park = EcoreUtil.copy(park);
        this.folderForOptimizer = folderForOptimizer;
        this.request = request;
        this.catalog = catalog;
        this.workers = workers;
        start = Snapshots.of(this.park);
    }

    /**
     * Runs the search, once. A stop is no failure: the best layout so far is the result. If the optimiser fails, that
     * layout is still in the record.
     *
     * @param listener called a few times a second, by one thread at a time
     * @throws OperationCanceledException after a stop during a long preparation; nothing is recorded then
     */
    public RunResult run(RunControl control, Consumer<RunProgress> listener) {
        return catalog.holding(
                List.of(start.settings()),
                () -> recorder.recording(() -> catalog.patiently(() -> search(control, listener))));
    }

    private RunResult search(RunControl control, Consumer<RunProgress> listener) {
        startedAt = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
        Contribution<Optimizer> contribution = catalog.optimizer(start.settings());
        Optimizer optimizer = contribution.create(start.settings());
        LongWork.announce("Preparing the search");
        problem = LongWork.cancellable(
                control::isStopped,
                () -> SearchProblems.of(start, request.objective(), request.seed(), catalog, workers));
        before = LongWork.cancellable(control::isStopped, this::evaluateStart);
        LongWork.announce("Preparing the search");
        double startScore = LongWork.cancellable(control::isStopped, () -> problem.score(problem.start(), workers));
        folder = folderForOptimizer.apply(contribution.id());
        ParkFiles.save(park, folder.startPark());

        try (RunClock clock = new RunClock()) {
            boolean inFull = contribution
                    .settings(start.settings())
                    .text("search.scoring")
                    .equals("full");
            Consumer<RunSearch> observer = each -> recorder.observe(each, due -> listener.accept(progress(due)));
            RunSearch search =
                    new RunSearch(problem, request.budget(), request.seed(), workers, control, clock, inFull, observer);
            search.begin(startScore);
            LongWork.announce("Searching");
            clock.start(control);
            Runnable optimise = () -> {
                search.runOptimizer(contribution, optimizer, catalog);
                search.finish();
            };
            if (problem instanceof ValueProblem whole) {
                design(new Finishing(whole, request, catalog, workers, control), search, optimise);
            } else {
                optimise.run();
            }
            endedS = search.seconds();
            listener.accept(progress(search));
            return result(search, control);
        }
    }

    private void design(Finishing finishing, RunSearch search, Runnable optimise) {
        ValueProblem whole = finishing.problem();
        for (int stage = 0; stage < whole.stageEnds().size(); stage++) {
            search.enter(
                    whole.inStage(stage, search.best(), search.population()),
                    whole.stageEnds().get(stage) * finishing.searchShare());
            if (!search.isOver()) {
                optimise.run();
            }
        }
        counts = finishing.counts(search);
        search.finish();
        finished = Optional.of(evaluate(finishing.design(search)));
    }

    private RunResult result(RunSearch search, RunControl control) {
        boolean stopped = control.isStopped() && search.spentShare() < 1;
        folder.write(search.history().generations());
        Evaluation after = finished.orElseGet(() -> {
            ParkSnapshot design = problem.design(search.best());
            return before.filter(any -> stopped && design.equals(start)).orElseGet(() -> evaluate(design));
        });
        try {
            spread = LongWork.cancellable(
                    control::isStopped, () -> RunResult.spread(after.park(), new Evaluator(catalog, workers)));
        } catch (OperationCanceledException tooSlowAfterAStop) {
            // The result stands without this second opinion.
        }
        RunRecord record = recorder.write(search, stopped ? RunRecord.Status.STOPPED : RunRecord.Status.FINISHED);
        int count = after.park().ownTurbines().size();
        Optional<String> caveat = problem instanceof ValueProblem whole ? whole.caveat(count) : Optional.empty();
        return new RunResult(folder, record, before, after, spread, caveat);
    }

    private Optional<Evaluation> evaluateStart() {
        try {
            return Optional.of(evaluate(start));
        } catch (InputException turbinesAtOnePoint) {
            // Every other fault has been refused with the problem.
            return Optional.empty();
        }
    }

    private Evaluation evaluate(ParkSnapshot snapshot) {
        return new Evaluator(catalog, workers).evaluate(snapshot, new NullProgressMonitor());
    }

    private RunProgress progress(RunSearch search) {
        return search.progress(problem.layout(search.best()));
    }

    private RunRecord save(RunSearch search, RunRecord.Status status) {
        double seconds = endedS > 0 ? endedS : search.seconds();
        ParkSnapshot best = finished.map(Evaluation::park).orElseGet(() -> problem.design(search.best()));
        RunResult.apply(park, request.objective(), best);
        ParkFiles.save(park, folder.bestPark());
        Contribution<?> wakeModel = catalog.wakeModel(start.settings());
        Contribution<?> optimizer = catalog.optimizer(start.settings());
        Map<String, String> settings =
                new HashMap<>(catalog.parkSettings(start.settings()).values());
        settings.putAll(wakeModel.settings(start.settings()).values());
        settings.putAll(optimizer.settings(start.settings()).values());
        List<Contribution<CostEvaluator>> evaluators =
                request.objective().isMoney() ? catalog.all(ExtensionPoint.COST_EVALUATORS) : List.of();
        evaluators.forEach(
                each -> settings.putAll(each.settings(start.settings()).values()));
        settings.put(Keys.WAKE_MODEL, wakeModel.id());
        settings.put(Keys.OPTIMIZER, optimizer.id());
        LayoutRules rules = new LayoutRules(best, catalog.parkSettings(start.settings()));
        settings.put(Keys.SPACING, Text.plain(rules.spacing().acrossM()));
        RunRecord record = new RunRecord(
                RunRecord.FORMAT_VERSION,
                status,
                startedAt,
                Text.id(request.objective()),
                request.seed(),
                request.budget(),
                workers.threads(),
                settings,
                Stream.concat(
                                Stream.of(
                                        plugin(ExtensionPoint.WAKE_MODELS, wakeModel),
                                        plugin(ExtensionPoint.OPTIMIZERS, optimizer)),
                                evaluators.stream().map(each -> plugin(ExtensionPoint.COST_EVALUATORS, each)))
                        .toList(),
                search.evaluations(),
                seconds,
                before.map(Evaluation::aepMwh).orElse(null),
                search.history().points().get(0).best(),
                finished.map(request.objective()::score).orElse(search.bestScore()),
                spread.map(Evaluation::aepMwh).orElse(null),
                request.objective().isMoney() ? start.currency() : null,
                counts);
        folder.write(record, search.history().points());
        return record;
    }

    static RunRecord.Plugin plugin(ExtensionPoint<?> point, Contribution<?> contribution) {
        return new RunRecord.Plugin(
                point.id(), contribution.id(), contribution.pluginId(), contribution.pluginVersion());
    }
}

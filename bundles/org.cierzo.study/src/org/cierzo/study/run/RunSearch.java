package org.cierzo.study.run;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.cierzo.core.concurrent.LongWork;
import org.cierzo.core.concurrent.ScoredProblem;
import org.cierzo.core.concurrent.Watchdog;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.Position;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.search.Optimizer;
import org.cierzo.core.search.Search;
import org.cierzo.study.records.Budget;
import org.cierzo.study.records.HistoryPoint;
import org.eclipse.core.runtime.OperationCanceledException;

/** Keeps the budget, the history and the best valid candidate of a search, whatever its optimiser does. */
final class RunSearch implements Search {
    /** The best estimate is scored in full at most this often, which keeps that to a few per cent of the time. */
    private static final long ESTIMATES_BETWEEN_SCORES = 2000;

    /** An optimiser may count so many tries while it still sets itself up. */
    private static final int FIRST_PROBES = 1000;

    private static final int THINKING_PATIENCES = 15;

    /** An optimiser that spends more often than this after the end has not noticed it. */
    private static final int MOST_LATE_CALLS = 200;

    private volatile ScoredProblem problem;
    private volatile long lateCalls;

    /** Whether the optimiser has yet to find anything that a stop could lose. */
    private volatile boolean preparing;

    private final Budget budget;
    private final long seed;
    private final Workers workers;
    private final RunControl control;
    private final RunClock clock;
    private final boolean inFull;
    private final Consumer<RunSearch> observer;
    private final History history;
    private volatile long evaluations;

    /** The shares of the whole budget between which the optimiser's stage runs. */
    private volatile double fromShare;

    private volatile double toShare = 1;
    private List<double[]> population = List.of();

    private double[] best;
    private double bestScore = Double.NEGATIVE_INFINITY;

    /** The candidate with the best estimate, until it has been scored. */
    private double[] pending;

    private double bestEstimate = Double.NEGATIVE_INFINITY;
    private long nextScoreAt;

    /**
     * @param inFull whether estimates too come from the full model
     * @param observer called on the optimiser's thread whenever some of the budget is spent
     */
    RunSearch(
            ScoredProblem problem,
            Budget budget,
            long seed,
            Workers workers,
            RunControl control,
            RunClock clock,
            boolean inFull,
            Consumer<RunSearch> observer) {
        this.problem = problem;
        this.budget = budget;
        this.seed = seed;
        this.workers = workers;
        this.control = control;
        this.clock = clock;
        this.inFull = inFull;
        this.observer = observer;
        history = new History(problem);
    }

    RunProgress progress(List<Position> layout) {
        return new RunProgress(spentShare(), evaluations(), seconds(), history.points(), layout);
    }

    @Override
    public long seed() {
        return seed;
    }

    @Override
    public int threads() {
        return workers.threads();
    }

    @Override
    public double progress() {
        return toShare > fromShare ? Math.max(0, Math.min(1, (spentShare() - fromShare) / (toShare - fromShare))) : 1;
    }

    @Override
    public OptionalLong remainingEvaluations() {
        Long most = budget.evaluations();
        return most == null
                ? OptionalLong.empty()
                : OptionalLong.of(Math.max(0, (long) Math.ceil(toShare * most) - evaluations));
    }

    @Override
    public boolean isOver() {
        control.pass();
        return progress() >= 1 || control.isStopped();
    }

    @Override
    public double[] score(List<double[]> candidates) {
        Workers each = candidates.size() == 1 ? workers : Workers.SINGLE;
        return record(candidates, spend(candidates, candidate -> problem.score(candidate, each)));
    }

    /** Takes the problem's start as the first candidate, with a score that is known already. */
    void begin(double startScore) {
        List<double[]> first = List.of(problem.start());
        record(first, spend(first, any -> startScore));
    }

    private double[] record(List<double[]> candidates, double[] scores) {
        for (int i = 0; i < scores.length; i++) {
            offer(candidates.get(i), scores[i]);
        }
        if (best == null) {
            throw new IllegalStateException("the start of a search must be valid");
        }
        if (!history.hasGenerations()) {
            mean(scores).ifPresent(mean -> history.addBatch(evaluations, seconds(), bestScore, mean));
        }
        observer.accept(this);
        return scores;
    }

    @Override
    public double[] estimate(List<double[]> candidates) {
        // Once the time is up, the rest of a slow batch is dropped.
        double[] values = spend(
                candidates,
                candidate -> isOver()
                        ? Double.NEGATIVE_INFINITY
                        : inFull ? problem.score(candidate, Workers.SINGLE) : problem.estimate(candidate));
        for (int i = 0; i < values.length; i++) {
            if (values[i] > bestEstimate) {
                bestEstimate = values[i];
                pending = candidates.get(i).clone();
            }
        }
        if (evaluations >= nextScoreAt) {
            scorePending();
        }
        observer.accept(this);
        return values;
    }

    @Override
    public void endGeneration(List<double[]> members, double[] values, Map<String, Double> figures) {
        problem.endGeneration();
        population = members.stream().map(double[]::clone).toList();
        mean(values)
                .ifPresent(mean -> history.addGeneration(
                        new HistoryPoint(evaluations, seconds(), bestScore, mean, null, null, figures),
                        members,
                        values));
    }

    @Override
    public void count(long tried) {
        noteCall();
        evaluations += Math.max(0, tried);
        preparing = preparing && evaluations < FIRST_PROBES;
        observer.accept(this);
    }

    @Override
    public void inParallel(int count, IntConsumer task) {
        workers.run(count, task);
    }

    /** Gives the present stage to an optimiser. One of a plug-in that does not return is given up, and after a stop so is any that is still preparing. */
    void runOptimizer(Contribution<Optimizer> contribution, Optimizer optimizer, Catalog catalog) {
        lateCalls = 0;
        preparing = true;
        Supplier<RunSearch> search = () -> {
            optimizer.search(problem, this);
            return this;
        };
        try {
            LongWork.cancellable(
                    () -> control.isStopped() && preparing,
                    () -> catalog.patiently(() -> contribution.guard(search, this::patiences)));
        } catch (OperationCanceledException e) {
            if (!control.isStopped()) {
                throw e;
            }
        }
    }

    /** The optimiser that runs next sees this part of the budget as the whole. */
    void enter(ScoredProblem staged, double untilShare) {
        problem = staged;
        fromShare = Math.min(spentShare(), untilShare);
        toShare = untilShare;
        bestEstimate = Double.NEGATIVE_INFINITY;
    }

    /** Of the whole budget. */
    double spentShare() {
        return Math.min(
                1,
                budget.seconds() != null ? seconds() / budget.seconds() : (double) evaluations / budget.evaluations());
    }

    /** The last that was reported. */
    List<double[]> population() {
        return population;
    }

    /** A full score that the budget is not charged for. */
    double scoreFreely(double[] candidate) {
        double score = problem.score(candidate, workers);
        offer(candidate, score);
        return score;
    }

    /** Call when the optimiser has ended, in whatever way. */
    void finish() {
        scorePending();
        List<HistoryPoint> points = history.points();
        HistoryPoint last = points.get(points.size() - 1);
        if (last.best() < bestScore) {
            history.addBatch(evaluations, seconds(), bestScore, last.mean());
        }
    }

    long evaluations() {
        return evaluations;
    }

    double seconds() {
        return clock.seconds();
    }

    double[] best() {
        return best;
    }

    double bestScore() {
        return bestScore;
    }

    History history() {
        return history;
    }

    /** An optimiser may think for long while it has budget. Once that is spent, a wake model that hangs within it is named first. */
    private double patiences() {
        if (control.isPaused()) {
            return Double.POSITIVE_INFINITY;
        }
        if (progress() < 1 && !control.isStopped()) {
            return budget.seconds() != null ? Double.POSITIVE_INFINITY : THINKING_PATIENCES;
        }
        return lateCalls > MOST_LATE_CALLS ? 0 : 1.25;
    }

    private void noteCall() {
        LongWork.checkCancelled();
        Watchdog.beat();
        if (progress() >= 1 || control.isStopped()) {
            lateCalls++;
        }
    }

    private double[] spend(List<double[]> candidates, ToDoubleFunction<double[]> value) {
        noteCall();
        preparing = false;
        double[] values = new double[candidates.size()];
        Arrays.fill(values, Double.NEGATIVE_INFINITY);
        int affordable = (int) Math.min(values.length, remainingEvaluations().orElse(Long.MAX_VALUE));
        workers.run(affordable, i -> values[i] = value.applyAsDouble(candidates.get(i)));
        evaluations += affordable;
        return values;
    }

    private void scorePending() {
        if (pending != null) {
            double score = problem.score(pending, workers);
            offer(pending, score);
            // An invalid candidate must not shut out the valid ones below it.
            bestEstimate = Double.isFinite(score) ? bestEstimate : Double.NEGATIVE_INFINITY;
            pending = null;
            nextScoreAt = evaluations + Math.min(ESTIMATES_BETWEEN_SCORES, evaluations / 4);
        }
    }

    private void offer(double[] candidate, double score) {
        if (score > bestScore) {
            bestScore = score;
            best = candidate.clone();
        }
    }

    private static OptionalDouble mean(double[] values) {
        return DoubleStream.of(values).filter(Double::isFinite).average();
    }
}

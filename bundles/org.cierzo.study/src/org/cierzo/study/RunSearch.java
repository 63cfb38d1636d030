package org.cierzo.study;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.cierzo.core.search.Search;
import org.cierzo.core.support.Workers;
import org.cierzo.design.ScoredProblem;

/** Keeps the budget, the history and the best valid candidate of a search, whatever its optimiser does. */
final class RunSearch implements Search {

    private final ScoredProblem problem;
    private final RunRequest request;
    private final Workers workers;
    private final BooleanSupplier stopRequested;
    private final Consumer<RunSearch> observer;
    private final long startNanos;
    private final History history = new History();
    private volatile long evaluations;
    private double[] best;
    private double bestScore = Double.NEGATIVE_INFINITY;

    /** The observer is called on the optimiser's thread whenever some of the budget is spent. */
    RunSearch(
            ScoredProblem problem,
            RunRequest request,
            Workers workers,
            long startNanos,
            BooleanSupplier stopRequested,
            Consumer<RunSearch> observer) {
        this.problem = problem;
        this.request = request;
        this.workers = workers;
        this.startNanos = startNanos;
        this.stopRequested = stopRequested;
        this.observer = observer;
    }

    @Override
    public long seed() {
        return request.seed();
    }

    @Override
    public int threads() {
        return workers.threads();
    }

    @Override
    public double progress() {
        Budget budget = request.budget();
        return Math.min(
                1,
                budget.seconds() != null ? seconds() / budget.seconds() : (double) evaluations / budget.evaluations());
    }

    @Override
    public OptionalLong remainingEvaluations() {
        Long budget = request.budget().evaluations();
        return budget == null ? OptionalLong.empty() : OptionalLong.of(Math.max(0, budget - evaluations));
    }

    @Override
    public boolean isOver() {
        return progress() >= 1 || stopRequested.getAsBoolean();
    }

    @Override
    public double[] score(List<double[]> candidates) {
        double[] scores = new double[candidates.size()];
        Arrays.fill(scores, Double.NEGATIVE_INFINITY);
        int affordable = (int) Math.min(scores.length, remainingEvaluations().orElse(Long.MAX_VALUE));
        Workers each = affordable == 1 ? workers : Workers.SINGLE;
        workers.run(affordable, i -> scores[i] = problem.score(candidates.get(i), each));
        evaluations += affordable;
        for (int i = 0; i < affordable; i++) {
            if (scores[i] > bestScore) {
                bestScore = scores[i];
                best = candidates.get(i).clone();
            }
        }
        Arrays.stream(scores)
                .filter(Double::isFinite)
                .average()
                .ifPresent(mean -> history.add(new HistoryPoint(evaluations, seconds(), bestScore, mean)));
        if (best == null) {
            throw new IllegalStateException("the start of a search must be valid");
        }
        observer.accept(this);
        return scores;
    }

    @Override
    public void count(long tried) {
        evaluations += Math.max(0, tried);
        observer.accept(this);
    }

    @Override
    public void inParallel(int count, IntConsumer task) {
        workers.run(count, task);
    }

    long evaluations() {
        return evaluations;
    }

    double seconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    double[] best() {
        return best;
    }

    double bestScore() {
        return bestScore;
    }

    List<HistoryPoint> history() {
        return history.points();
    }
}

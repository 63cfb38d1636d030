package org.cierzo.core.search;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.IntConsumer;

/**
 * One run: its budget, its threads and its record. {@link #isOver()} may be called from any thread; the other methods
 * only from the optimiser's own.
 *
 * @noimplement
 */
public interface Search {

    long seed();

    /** The number of threads that {@link #score} and {@link #inParallel} use. */
    int threads();

    /** The share of the budget that is spent, from 0 to 1. */
    double progress();

    /** Present if the budget is a number of evaluations and not a time. */
    OptionalLong remainingEvaluations();

    /** True when the budget is spent or the user has asked to stop. While the run is paused, it waits. */
    boolean isOver();

    /**
     * Scores candidates in full, on all threads. Higher is better. Each costs
     * one evaluation; an invalid one, or one beyond an evaluation budget, scores negative infinity. After a stop, or
     * when time is up, it still scores, so that an optimiser can hand in its last candidates.
     */
    double[] score(List<double[]> candidates);

    /**
     * As {@link #score}, but on a much faster surrogate, and for valid candidates only. The run itself scores the best of
     * them in full, so they too can become the result. Once the search is over, every estimate is negative infinity.
     */
    double[] estimate(List<double[]> candidates);

    /**
     * Adds a population to the run's history. Without this, the history has a point for each call of {@link #score}.
     *
     * @param members valid candidates
     * @param figures any of the optimiser's own, by name
     */
    void endGeneration(List<double[]> members, double[] values, Map<String, Double> figures);

    /** Charges the budget for moves that were tried on a {@link Mover}, one evaluation each. */
    void count(long evaluations);

    /** Runs tasks 0 to {@code count - 1} on all threads, and waits for them. */
    void inParallel(int count, IntConsumer task);
}

package org.cierzo.core.search;

/** A search method, contributed to {@code org.cierzo.core.optimizers}. It knows nothing about wind. */
public interface Optimizer {

    /**
     * Searches until {@link Search#isOver()}, or until it has nothing more to try. The result is the best candidate
     * that was passed to {@link Search#score} or {@link Search#estimate}.
     *
     * <p>Under an evaluation budget, what is tried must depend on {@link Search#seed()} alone: not on time, and not on
     * the number of threads.
     */
    void search(SearchProblem problem, Search search);
}

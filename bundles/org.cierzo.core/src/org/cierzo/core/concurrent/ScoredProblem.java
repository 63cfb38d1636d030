package org.cierzo.core.concurrent;

import org.cierzo.core.search.SearchProblem;

/** A problem as a run sees it, with the scores that an optimiser gets only through its search. */
public interface ScoredProblem extends SearchProblem {
    /** The score under the full model, or negative infinity if the candidate breaks a rule. */
    double score(double[] candidate, Workers workers);

    /** The score on a surrogate, which takes the candidate to be valid. */
    double estimate(double[] candidate);

    /** Called between the generations of an optimiser that has them. */
    default void endGeneration() {}
}

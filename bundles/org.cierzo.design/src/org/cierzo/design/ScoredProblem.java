package org.cierzo.design;

import org.cierzo.core.search.SearchProblem;
import org.cierzo.core.support.Workers;

/** A search problem as its host sees it. Optimisers score only through a run, which keeps the budget and the best. */
public interface ScoredProblem extends SearchProblem {

    /** The score under the full model, or negative infinity if the candidate breaks a rule. */
    double score(double[] candidate, Workers workers);
}

package org.cierzo.study.records;

import org.cierzo.design.evaluation.Objective;

/** What a run needs beyond the park, whose settings choose the wake model and the optimiser. */
public record RunRequest(Objective objective, Budget budget, long seed) {

    public static final long DEFAULT_SEED = 1;
}

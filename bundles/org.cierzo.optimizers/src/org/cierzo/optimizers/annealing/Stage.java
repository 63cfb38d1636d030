package org.cierzo.optimizers.annealing;

import org.cierzo.core.search.Search;

/** The part of a search's budget from now up to some share of the whole. Several threads may ask if it is over. */
final class Stage {

    private final Search search;
    private final double from;
    private final double to;

    Stage(Search search, double to) {
        this.search = search;
        this.to = to;
        from = search.progress();
    }

    /** From 0 to 1. */
    double progress() {
        return to > from ? Math.min(1, (search.progress() - from) / (to - from)) : 1;
    }

    boolean isOver() {
        return search.isOver() || search.progress() >= to;
    }

    /** Of the whole search. One evaluation is kept back for the last score. */
    long triesLeft() {
        return search.remainingEvaluations().orElse(Long.MAX_VALUE) - 1;
    }
}

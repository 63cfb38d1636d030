package org.cierzo.network.cables.search;

import org.cierzo.core.concurrent.LongWork;

/** Makes the move that saves most until none saves anything. From a star, this begins as Esau and Williams (1966) do. */
public final class Savings {
    /** No saving outweighs a breach. */
    private static final double EXCESS_PRICE_M = 1e7;

    private Savings() {}

    public static Forest descend(Forest forest) {
        while (true) {
            LongWork.checkCancelled();
            double bestM = -1e-6;
            int bestEnd = -1;
            int bestCut = -1;
            for (int end = 0; end < forest.linkEnds(); end++) {
                for (int cut = forest.aim(end) - 1; cut >= 0; cut--) {
                    double changeM = forest.weigh(cut, EXCESS_PRICE_M, bestM);
                    if (changeM < bestM) {
                        bestM = changeM;
                        bestEnd = end;
                        bestCut = cut;
                    }
                }
            }
            if (bestEnd < 0) {
                return forest;
            }
            forest.aim(bestEnd);
            forest.weigh(bestCut, EXCESS_PRICE_M, Double.POSITIVE_INFINITY);
            forest.commit();
        }
    }
}

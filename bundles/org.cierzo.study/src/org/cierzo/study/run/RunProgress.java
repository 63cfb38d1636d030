package org.cierzo.study.run;

import java.util.List;
import org.cierzo.core.park.Position;
import org.cierzo.study.records.HistoryPoint;

/**
 * A look at a search while it runs.
 *
 * @param share of the budget that is spent, from 0 to 1
 * @param history it has at least one point
 */
public record RunProgress(
        double share, long evaluations, double seconds, List<HistoryPoint> history, List<Position> bestLayout) {

    public double best() {
        return history.get(history.size() - 1).best();
    }
}

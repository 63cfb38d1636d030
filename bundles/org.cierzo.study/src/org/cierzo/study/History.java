package org.cierzo.study;

import java.util.ArrayList;
import java.util.List;

/** The points of a search, thinned evenly beyond a limit. The first and the latest are always there. */
final class History {

    static final int MOST_POINTS = 2000;

    private final List<HistoryPoint> kept = new ArrayList<>();
    private HistoryPoint latest;
    private long added;
    private long stride = 1;

    void add(HistoryPoint point) {
        latest = point;
        if (added++ % stride == 0) {
            kept.add(point);
        }
        if (kept.size() == MOST_POINTS) {
            for (int i = 0; i < MOST_POINTS / 2; i++) {
                kept.set(i, kept.get(2 * i));
            }
            kept.subList(MOST_POINTS / 2, MOST_POINTS).clear();
            stride *= 2;
        }
    }

    List<HistoryPoint> points() {
        List<HistoryPoint> points = new ArrayList<>(kept);
        if (points.get(points.size() - 1) != latest) {
            points.add(latest);
        }
        return List.copyOf(points);
    }
}

package org.cierzo.study.run;

import java.util.ArrayList;
import java.util.List;

/** A series that is thinned evenly beyond a limit. The first and the latest are always there. */
final class Thinned<T> {
    private final int limit;
    private final List<T> kept = new ArrayList<>();
    private T latest;
    private long added;
    private long stride = 1;

    /** The limit is even. */
    Thinned(int limit) {
        this.limit = limit;
    }

    void add(T item) {
        latest = item;
        if (added++ % stride == 0) {
            kept.add(item);
        }
        if (kept.size() == limit) {
            for (int i = 0; i < limit / 2; i++) {
                kept.set(i, kept.get(2 * i));
            }
            kept.subList(limit / 2, limit).clear();
            stride *= 2;
        }
    }

    List<T> items() {
        List<T> items = new ArrayList<>(kept);
        if (!items.isEmpty() && items.get(items.size() - 1) != latest) {
            items.add(latest);
        }
        return List.copyOf(items);
    }
}

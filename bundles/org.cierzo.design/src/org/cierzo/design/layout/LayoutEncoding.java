package org.cierzo.design.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;

/** A candidate is x and y of each movable turbine, its items, in the park's order. */
final class LayoutEncoding {

    private final List<Position> original;
    private final int[] turbineOfItem;

    LayoutEncoding(ParkSnapshot park) {
        original = park.positions();
        turbineOfItem = IntStream.range(0, original.size())
                .filter(i -> park.turbines().get(i).isMovable())
                .toArray();
    }

    int items() {
        return turbineOfItem.length;
    }

    int turbineOf(int item) {
        return turbineOfItem[item];
    }

    /** Where the movable turbines stand in the park. */
    List<Position> originalItems() {
        return IntStream.of(turbineOfItem).mapToObj(original::get).toList();
    }

    List<Position> items(double[] candidate) {
        if (candidate.length != 2 * items()) {
            throw new IllegalArgumentException("a candidate has " + 2 * items() + " values, not " + candidate.length);
        }
        List<Position> items = new ArrayList<>(items());
        for (int item = 0; item < items(); item++) {
            items.add(new Position(candidate[2 * item], candidate[2 * item + 1]));
        }
        return items;
    }

    /** Where every turbine stands, movable or not. */
    List<Position> layout(double[] candidate) {
        List<Position> layout = new ArrayList<>(original);
        List<Position> items = items(candidate);
        for (int item = 0; item < items(); item++) {
            layout.set(turbineOfItem[item], items.get(item));
        }
        return layout;
    }

    static double[] candidate(List<Position> items) {
        double[] candidate = new double[2 * items.size()];
        for (int item = 0; item < items.size(); item++) {
            candidate[2 * item] = items.get(item).x();
            candidate[2 * item + 1] = items.get(item).y();
        }
        return candidate;
    }
}

package org.cierzo.design.value;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cierzo.core.park.Position;
import org.cierzo.core.search.Fleet;

/** A candidate is the x, the y and the kind of each item in turn. */
final class FleetCodes {
    private FleetCodes() {}

    static List<Fleet.Item> items(double[] candidate) {
        return IntStream.range(0, candidate.length / 3)
                .mapToObj(item -> new Fleet.Item(new Position(candidate[3 * item], candidate[3 * item + 1]), (int)
                        Math.round(candidate[3 * item + 2])))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Those that are not left out. */
    static List<Fleet.Item> standing(double[] candidate) {
        return standing(items(candidate));
    }

    static List<Fleet.Item> standing(List<Fleet.Item> items) {
        return items.stream().filter(item -> item.kind() > 0).toList();
    }

    static double[] candidate(List<Fleet.Item> items) {
        double[] candidate = new double[3 * items.size()];
        for (int index = 0; index < items.size(); index++) {
            Fleet.Item item = items.get(index);
            candidate[3 * index] = item.place().x();
            candidate[3 * index + 1] = item.place().y();
            candidate[3 * index + 2] = item.kind();
        }
        return candidate;
    }
}

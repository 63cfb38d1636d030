package org.cierzo.io.internal.merge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.model.Turbine;

/** Finds the turbine that another stands for, by its name or by its place. */
final class TurbineIndex {
    /** Files round to metres, and a projection there and back shifts by less. */
    private static final double SAME_PLACE_M = 2;

    private final Map<String, Turbine> byName = new HashMap<>();
    private final Map<String, Turbine> byLowerName = new HashMap<>();
    private final Map<List<Long>, Turbine> byCell = new HashMap<>();

    TurbineIndex(List<Turbine> turbines) {
        for (Turbine turbine : turbines) {
            if (turbine.getName() != null) {
                byName.putIfAbsent(turbine.getName(), turbine);
                byLowerName.putIfAbsent(Text.lower(turbine.getName()), turbine);
            }
            byCell.putIfAbsent(cell(turbine, 0, 0), turbine);
        }
    }

    static boolean coincide(Turbine one, Turbine other) {
        return Snapshots.position(one).distanceM(Snapshots.position(other)) <= SAME_PLACE_M;
    }

    Optional<Turbine> named(String name) {
        return Optional.ofNullable(name).map(given -> byName.getOrDefault(given, byLowerName.get(Text.lower(given))));
    }

    Optional<Turbine> at(Turbine other) {
        return IntStream.range(0, 9)
                .mapToObj(around -> byCell.get(cell(other, around % 3 - 1, around / 3 - 1)))
                .filter(turbine -> turbine != null && coincide(turbine, other))
                .findFirst();
    }

    Optional<Turbine> counterpart(Turbine other) {
        return named(other.getName()).or(() -> at(other));
    }

    private static List<Long> cell(Turbine turbine, int east, int north) {
        return List.of(
                (long) Math.floor(turbine.getX() / SAME_PLACE_M) + east,
                (long) Math.floor(turbine.getY() / SAME_PLACE_M) + north);
    }
}

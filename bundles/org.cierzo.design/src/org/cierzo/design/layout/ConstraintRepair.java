package org.cierzo.design.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.LongWork;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.design.constraints.Constraints;

/**
 * Makes a layout that keeps the site's rules keep the constraints too. The effort is bounded by counts, so a seed repeats.
 *
 * @param usable which of the places may be drawn
 */
public record ConstraintRepair(LayoutSite site, Places places, Predicate<Position> usable) {
    private static final int DRAWS = 60;
    private static final int QUICK_ROUNDS_PER_TURBINE = 2;
    private static final int PERSISTENT_ROUNDS_PER_TURBINE = 300;

    /**
     * Returns a place for each turbine, in order; empty if none was found. Those that are refused go elsewhere. When
     * there is no room, one that stands makes way, since it may use up much of a limit that all share.
     */
    public Optional<List<Position>> mend(List<TurbineData> wanted, RandomGenerator random, boolean persistent) {
        List<TurbineData> turbines = new ArrayList<>(wanted);
        Constraints constraints = site.constraints.copy();
        List<Integer> standing = new ArrayList<>();
        Deque<Integer> waiting = new ArrayDeque<>();
        for (int index = 0; index < turbines.size(); index++) {
            if (constraints.allows(turbines.get(index))) {
                constraints.add(turbines.get(index));
                standing.add(index);
            } else {
                waiting.add(index);
            }
        }
        int rounds = turbines.size() * (persistent ? PERSISTENT_ROUNDS_PER_TURBINE : QUICK_ROUNDS_PER_TURBINE);
        for (int round = 0; round < rounds && !waiting.isEmpty(); round++) {
            LongWork.checkCancelled();
            int index = waiting.remove();
            Optional<TurbineData> moved =
                    elsewhere(turbines.get(index), others(turbines, standing), constraints, random);
            if (moved.isPresent()) {
                turbines.set(index, moved.get());
                constraints.add(moved.get());
                standing.add(index);
                continue;
            }
            waiting.add(index);
            if (!standing.isEmpty()) {
                int yielding = standing.remove(random.nextInt(standing.size()));
                constraints.remove(turbines.get(yielding));
                elsewhere(turbines.get(yielding), others(turbines, standing), constraints, random)
                        .ifPresent(other -> turbines.set(yielding, other));
                constraints.add(turbines.get(yielding));
                standing.add(yielding);
            }
        }
        return Optional.of(Lists.map(turbines, TurbineData::position)).filter(any -> waiting.isEmpty());
    }

    private List<Position> others(List<TurbineData> turbines, List<Integer> standing) {
        return Lists.concat(
                site.fixed, Lists.map(standing, index -> turbines.get(index).position()));
    }

    private Optional<TurbineData> elsewhere(
            TurbineData turbine, List<Position> taken, Constraints constraints, RandomGenerator random) {
        for (int draw = 0; draw < DRAWS; draw++) {
            Position place = draw % 4 == 3 ? places.randomOnEdge(random) : places.random(random);
            if (LayoutRepair.isClear(place, taken, site.spacing)
                    && usable.test(place)
                    && constraints.allows(turbine.at(place))) {
                return Optional.of(turbine.at(place));
            }
        }
        return Optional.empty();
    }
}

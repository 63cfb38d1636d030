package org.cierzo.design.value;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cierzo.core.park.Position;
import org.cierzo.core.search.Fleet;

/** Takes turbines from a design and adds others, one at a time, and lets the rest settle. */
record CountSweep(FleetState origin, Fleet fleet, long triesEach, BooleanSupplier stop) {
    private static final int[] OFFSETS = {1, 2, 4, 7, 12};
    private static final int TRIES_PER_TURBINE = 60;
    private static final int TRIES_PER_LIFT = 12;
    private static final int DRAWS = 300;

    Iterator<double[]> candidates() {
        int count = origin.standing().size();
        RandomGenerator random = new SplittableRandom(count);
        FleetState fewer = origin.copy();
        FleetState more = origin.copy();
        return IntStream.range(0, 2 * OFFSETS.length)
                .takeWhile(any -> !stop.getAsBoolean())
                .mapToObj(i -> i % 2 == 0
                        ? at(fewer, count - OFFSETS[i / 2], random)
                        : at(more, count + OFFSETS[i / 2], random))
                .flatMap(Optional::stream)
                .iterator();
    }

    /** Empty if a rule or a cap forbids the count. */
    private Optional<double[]> at(FleetState state, int count, RandomGenerator random) {
        if (count < 0 || count > fleet.items()) {
            return Optional.empty();
        }
        while (state.standing().size() != count) {
            if (!(state.standing().size() > count ? state.dropWeakest() : add(state, random))) {
                return Optional.empty();
            }
        }
        for (long tried = 0;
                tried < Math.min(triesEach, (long) TRIES_PER_TURBINE * count) && !stop.getAsBoolean();
                tried += TRIES_PER_LIFT) {
            improve(state, state.standing().get(random.nextInt(count)), TRIES_PER_LIFT, item -> {
                double stepM =
                        Math.max(fleet.cellM().orElse(0), fleet.pitchM() * StrictMath.pow(0.02, random.nextDouble()));
                if (random.nextInt(4) == 0) {
                    return new Fleet.Item(item.place(), 1 + random.nextInt(fleet.kinds()));
                }
                double x = item.place().x() + stepM * random.nextGaussian();
                double y = item.place().y() + stepM * random.nextGaussian();
                return new Fleet.Item(fleet.nearestAllowed(new Position(x, y)), item.kind());
            });
        }
        return Optional.of(state.candidate()).filter(any -> Double.isFinite(state.estimate()));
    }

    private boolean add(FleetState state, RandomGenerator random) {
        List<Integer> standing = state.standing();
        int leftOut = IntStream.range(0, fleet.items())
                .filter(index -> !standing.contains(index))
                .findFirst()
                .orElseThrow();
        improve(state, leftOut, DRAWS, item -> {
            Position place = random.nextBoolean() ? fleet.randomPoint(random) : fleet.randomEdgePoint(random);
            boolean keepsKind = item.kind() > 0 && random.nextBoolean();
            return new Fleet.Item(place, keepsKind ? item.kind() : 1 + random.nextInt(fleet.kinds()));
        });
        return state.standing().size() > standing.size();
    }

    /** An item that is left out takes any valid proposal. */
    private static void improve(FleetState state, int index, int tries, UnaryOperator<Fleet.Item> propose) {
        Fleet.Item best = state.lift(index);
        double bestScore = best.kind() == 0 ? Double.NEGATIVE_INFINITY : state.scoreWith(best);
        for (int i = 0; i < tries; i++) {
            Fleet.Item other = propose.apply(best);
            double score = state.scoreWith(other);
            if (score > bestScore) {
                best = other;
                bestScore = score;
            }
        }
        state.drop(best);
    }
}

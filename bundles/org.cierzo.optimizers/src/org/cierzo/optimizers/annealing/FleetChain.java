package org.cierzo.optimizers.annealing;

import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cierzo.core.search.Fleet;
import org.cierzo.optimizers.population.Member;

/** Walks a fleet: items move, change their kind, go out and come in. */
final class FleetChain implements Walker<FleetChain> {
    /** Of the lifts. Most items may be left out, and few of those have anywhere to go. */
    private static final double ENTRY_SHARE = 0.1;

    private static final double KIND_SHARE = 0.15;

    private final Fleet fleet;
    private final Steps steps;
    private final RandomGenerator random;
    private Fleet.Changer changer;
    private int[] kinds;
    private double estimate;

    FleetChain(Fleet fleet, double[] candidate, RandomGenerator random, double jumpShare) {
        this.fleet = fleet;
        this.random = random;
        steps = new Steps(fleet, jumpShare);
        changer = fleet.newChanger(candidate);
        kinds = IntStream.range(0, fleet.items())
                .map(item -> (int) candidate[3 * item + 2])
                .toArray();
        estimate = changer.estimate();
    }

    @Override
    public double estimate() {
        return estimate;
    }

    @Override
    public double[] candidate() {
        return changer.candidate();
    }

    @Override
    public void become(FleetChain other) {
        changer = other.changer.copy();
        kinds = other.kinds.clone();
        estimate = other.estimate;
    }

    @Override
    public long walk(long tries, double temperature, double stepScale, BooleanSupplier stop) {
        long done = 0;
        while (done < tries && !stop.getAsBoolean()) {
            int index = pick();
            Fleet.Item item = changer.lift(index);
            estimate = changer.scoreWith(item);
            for (int i = 0; i < Chain.TRIES_PER_LIFT && done < tries; i++, done++) {
                Fleet.Item other = propose(item, stepScale);
                double score = changer.scoreWith(other);
                if (score > estimate - temperature * random.nextExponential()) {
                    item = other;
                    estimate = score;
                }
            }
            changer.drop(item);
            kinds[index] = item.kind();
        }
        return done;
    }

    /** The candidate with one change, and its estimate. The chain stays as it is. */
    Member neighbour() {
        int index = pick();
        Fleet.Item item = changer.lift(index);
        Fleet.Item other = propose(item, 1);
        double score = changer.scoreWith(other);
        changer.drop(item);
        double[] candidate = candidate();
        candidate[3 * index] = other.place().x();
        candidate[3 * index + 1] = other.place().y();
        candidate[3 * index + 2] = other.kind();
        return new Member(candidate, score);
    }

    private int pick() {
        boolean entering = random.nextDouble() < ENTRY_SHARE;
        int[] fitting = IntStream.range(0, kinds.length)
                .filter(item -> kinds[item] == 0 == entering)
                .toArray();
        return fitting.length == 0 ? random.nextInt(kinds.length) : fitting[random.nextInt(fitting.length)];
    }

    private Fleet.Item propose(Fleet.Item item, double stepScale) {
        if (item.kind() == 0) {
            int copied = kinds[random.nextInt(kinds.length)];
            return new Fleet.Item(steps.jump(random), copied > 0 ? copied : 1 + random.nextInt(fleet.kinds()));
        }
        if (random.nextDouble() < KIND_SHARE) {
            return new Fleet.Item(
                    item.place(), (item.kind() + 1 + random.nextInt(fleet.kinds())) % (fleet.kinds() + 1));
        }
        return new Fleet.Item(steps.from(item.place(), stepScale, random), item.kind());
    }
}

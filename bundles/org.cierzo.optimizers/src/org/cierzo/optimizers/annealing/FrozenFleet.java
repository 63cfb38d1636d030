package org.cierzo.optimizers.annealing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.park.Position;
import org.cierzo.core.search.Fleet;
import org.cierzo.core.search.Mover;
import org.cierzo.core.search.Placement;
import org.cierzo.core.search.SearchProblem;

/** The items of one candidate that are not left out, with their kinds fixed: a problem of places alone. */
final class FrozenFleet implements SearchProblem, Placement {
    private final SearchProblem problem;
    private final Fleet fleet;
    private final double[] model;
    private final int[] indices;

    FrozenFleet(SearchProblem problem, double[] candidate) {
        this.problem = problem;
        fleet = problem.fleet().orElseThrow();
        model = candidate;
        indices = IntStream.range(0, fleet.items())
                .filter(item -> candidate[3 * item + 2] > 0)
                .toArray();
    }

    /** As a candidate of the fleet. */
    double[] thawed(double[] places) {
        double[] candidate = model.clone();
        for (int item = 0; item < indices.length; item++) {
            System.arraycopy(places, 2 * item, candidate, 3 * indices[item], 2);
        }
        return candidate;
    }

    @Override
    public List<Variable> variables() {
        return Lists.generate(2 * indices.length, i -> problem.variables().get(i % 2));
    }

    @Override
    public double[] start() {
        return places(model);
    }

    @Override
    public double[] random(RandomGenerator random) {
        double[] genes = Stream.generate(() -> randomPoint(random))
                .limit(indices.length)
                .flatMapToDouble(place -> DoubleStream.of(place.x(), place.y()))
                .toArray();
        return repair(genes, random).orElseGet(this::start);
    }

    @Override
    public Optional<double[]> repair(double[] candidate, RandomGenerator random) {
        return problem.repair(thawed(candidate), random)
                .filter(mended ->
                        IntStream.range(0, fleet.items()).allMatch(item -> mended[3 * item + 2] == model[3 * item + 2]))
                .map(this::places);
    }

    @Override
    public Optional<Placement> placement() {
        return Optional.of(this);
    }

    @Override
    public int items() {
        return indices.length;
    }

    @Override
    public double pitchM() {
        return fleet.pitchM() * Math.sqrt((double) fleet.items() / indices.length);
    }

    @Override
    public OptionalDouble cellM() {
        return fleet.cellM();
    }

    @Override
    public Position randomPoint(RandomGenerator random) {
        return fleet.randomPoint(random);
    }

    @Override
    public Position randomEdgePoint(RandomGenerator random) {
        return fleet.randomEdgePoint(random);
    }

    @Override
    public Position nearestAllowed(Position point) {
        return fleet.nearestAllowed(point);
    }

    @Override
    public Mover newMover(double[] candidate) {
        return new FrozenMover(fleet.newChanger(thawed(candidate)));
    }

    private double[] places(double[] candidate) {
        return IntStream.range(0, 2 * indices.length)
                .mapToDouble(i -> candidate[3 * indices[i / 2] + i % 2])
                .toArray();
    }

    /** Worths are compared only with each other, so the whole score serves as one. */
    private final class FrozenMover implements Mover {
        private final Fleet.Changer changer;
        private int kind;

        FrozenMover(Fleet.Changer changer) {
            this.changer = changer;
        }

        @Override
        public Position lift(int item) {
            Fleet.Item lifted = changer.lift(indices[item]);
            kind = lifted.kind();
            return lifted.place();
        }

        @Override
        public double worthAt(Position point) {
            return changer.scoreWith(new Fleet.Item(point, kind));
        }

        @Override
        public void drop(Position point) {
            changer.drop(new Fleet.Item(point, kind));
        }

        @Override
        public double estimate() {
            return changer.estimate();
        }

        @Override
        public double[] candidate() {
            return places(changer.candidate());
        }

        @Override
        public Mover copy() {
            return new FrozenMover(changer.copy());
        }
    }
}

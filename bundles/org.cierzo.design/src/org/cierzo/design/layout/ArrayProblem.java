package org.cierzo.design.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.search.Placement;
import org.cierzo.design.constraints.Constraints;

/**
 * The movable turbines stand on one regular array. A candidate is the bearing of its rows, the step along a row, the step
 * from row to row, the skew of that step from the perpendicular, and two offsets as shares of the steps.
 */
final class ArrayProblem implements LayoutProblem {
    private static final int BEARING = 0;
    private static final int ALONG = 1;
    private static final int BETWEEN = 2;
    private static final int SKEW = 3;
    private static final int OFFSETS = 4;
    private static final double GREATEST_SKEW_DEG = 45;

    /** The range of a step, in sides of the square of ground that each turbine has. */
    private static final double SHORTEST_PITCHES = 0.25;

    private static final double LONGEST_PITCHES = 4;
    private static final double SHRINKING = 0.97;
    private static final int DRAWS_FOR_START = 400;
    private static final int DRAWS = 5;

    private final LayoutSite site;
    private final List<Variable> variables;
    private final double[] start;

    ArrayProblem(LayoutSite site, RandomGenerator random) {
        this.site = site;
        double shortestM = Math.max(site.spacing.leastM(), SHORTEST_PITCHES * site.pitchM());
        Variable step = new Variable(shortestM, Math.max(shortestM, LONGEST_PITCHES * site.pitchM()));
        Variable skew = new Variable(-GREATEST_SKEW_DEG, GREATEST_SKEW_DEG);
        variables = List.of(new Variable(0, 180), step, step, skew, new Variable(0, 1), new Variable(0, 1));
        start = drawn(random, DRAWS_FOR_START)
                .orElseThrow(() -> LayoutSite.noRoom("No regular array was found that fits " + site.wish()));
    }

    @Override
    public ParkSnapshot design(double[] candidate) {
        return site.park.withPositions(layout(candidate));
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public double[] start() {
        return start.clone();
    }

    @Override
    public double[] random(RandomGenerator random) {
        return drawn(random, DRAWS).orElseGet(this::start);
    }

    /** Shortens both steps until enough nodes lie on allowed ground. */
    @Override
    public Optional<double[]> repair(double[] candidate, RandomGenerator random) {
        double[] array = clipped(candidate);
        while (keepsSpacing(array)) {
            int found = nodes(array).size();
            if (found >= site.encoding.items()
                    && (site.constraints.isEmpty() || decode(array).isPresent())) {
                return Optional.of(array);
            }
            double factor = Math.min(SHRINKING, Math.sqrt((found + 2.0) / site.encoding.items()));
            double[] shorter = array.clone();
            shorter[ALONG] *= factor;
            shorter[BETWEEN] *= factor;
            if (Arrays.equals(array, clipped(shorter))) {
                break;
            }
            array = clipped(shorter);
        }
        return Optional.empty();
    }

    @Override
    public Optional<Placement> placement() {
        return Optional.empty();
    }

    @Override
    public double score(double[] candidate, Workers workers) {
        return decode(candidate).map(layout -> site.score(layout, workers)).orElse(Double.NEGATIVE_INFINITY);
    }

    @Override
    public double estimate(double[] candidate) {
        return decode(candidate).map(site::estimate).orElse(Double.NEGATIVE_INFINITY);
    }

    @Override
    public List<Position> layout(double[] candidate) {
        return decode(candidate).orElseThrow();
    }

    /** Spare nodes are those nearest the middle of the site, where wakes are deepest, and those that a constraint refuses. */
    private Optional<List<Position>> decode(double[] candidate) {
        List<Position> nodes = nodes(clipped(candidate));
        List<Position> inwards = new ArrayList<>(nodes);
        inwards.sort(Comparator.comparingDouble(centre()::distanceM));
        Collections.reverse(inwards);
        Constraints constraints = site.constraints.copy();
        Set<Position> taken = new HashSet<>();
        for (int next = 0; next < inwards.size() && taken.size() < site.encoding.items(); next++) {
            TurbineData turbine = site.turbine(taken.size(), inwards.get(next));
            if (constraints.allows(turbine)) {
                constraints.add(turbine);
                taken.add(turbine.position());
            }
        }
        nodes.retainAll(taken);
        // The turbines take the nodes row by row, so where their types differ the constraints must be asked again.
        return Optional.of(nodes)
                .filter(any -> nodes.size() == site.encoding.items())
                .filter(any -> site.constraints.breaches(site.turbines(nodes)).isEmpty())
                .map(any -> site.encoding.layout(LayoutEncoding.candidate(nodes)));
    }

    private Optional<double[]> drawn(RandomGenerator random, int draws) {
        return Stream.generate(() -> Lists.doubles(
                        variables, range -> range.lower() + random.nextDouble() * (range.upper() - range.lower())))
                .limit(draws)
                .map(array -> repair(array, random))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private double[] clipped(double[] array) {
        return IntStream.range(0, variables.size())
                .mapToDouble(i -> array[i] > variables.get(i).lower()
                        ? Math.min(array[i], variables.get(i).upper())
                        : variables.get(i).lower())
                .toArray();
    }

    /** For each nearby row, the node of it that lies closest. */
    private boolean keepsSpacing(double[] array) {
        Position along = site.spacing.squeezed(step(array, false));
        Position between = site.spacing.squeezed(step(array, true));
        double squared = along.x() * along.x() + along.y() * along.y();
        double rowGap = Math.abs(along.x() * between.y() - along.y() * between.x()) / Math.sqrt(squared);
        double least = site.spacing.acrossM() - site.spacing.tolerance(LayoutRepair.SLACK_M);
        boolean clear = Math.sqrt(squared) >= least;
        for (int row = 1; clear && row * rowGap < least; row++) {
            double back = Math.rint(row * (along.x() * between.x() + along.y() * between.y()) / squared);
            clear = Math.hypot(row * between.x() - back * along.x(), row * between.y() - back * along.y()) >= least;
        }
        return clear;
    }

    /** On allowed ground and clear of the fixed turbines, row by row. */
    private List<Position> nodes(double[] array) {
        Position along = step(array, false);
        Position between = step(array, true);
        Position centre = centre();
        double reachM = site.ground.extent().diagonalM() / 2 / StrictMath.cos(Math.toRadians(array[SKEW]));
        int columns = (int) (reachM / array[ALONG]) + 1;
        int rows = (int) (reachM / array[BETWEEN]) + 1;
        List<Position> nodes = new ArrayList<>();
        for (int row = -rows; row <= rows; row++) {
            for (int column = -columns; column <= columns; column++) {
                double u = column + array[OFFSETS];
                double v = row + array[OFFSETS + 1];
                Position node = new Position(
                        centre.x() + u * along.x() + v * between.x(), centre.y() + u * along.y() + v * between.y());
                if (site.ground.contains(node) && LayoutRepair.isClear(node, site.fixed, site.spacing)) {
                    nodes.add(node);
                }
            }
        }
        return nodes;
    }

    private Position centre() {
        return Box.of(site.ground.extent().southWest(), site.ground.extent().northEast())
                .centre();
    }

    private static Position step(double[] array, boolean toNextRow) {
        double angle = Math.toRadians(toNextRow ? array[BEARING] + 90 + array[SKEW] : array[BEARING]);
        double lengthM = array[toNextRow ? BETWEEN : ALONG];
        return new Position(lengthM * StrictMath.sin(angle), lengthM * StrictMath.cos(angle));
    }
}

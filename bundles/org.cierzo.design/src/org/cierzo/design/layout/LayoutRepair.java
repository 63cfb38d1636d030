package org.cierzo.design.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.random.RandomGenerator;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.geometry.Neighbours;
import org.cierzo.core.geometry.Spacing;
import org.cierzo.core.park.Position;
import org.cierzo.core.terrain.AllowedGround;

/**
 * Makes a layout keep the rules, moving as little as it can. The effort is bounded by counts and not by time, so a seed
 * repeats.
 */
final class LayoutRepair {

    /** Far below the tolerance of the rules, and above the rounding of map coordinates. */
    static final double SLACK_M = 1e-7;

    private static final int DRAWS_PER_POINT = 200;
    private static final int LATTICE_TRIES = 200;
    /** The budgets of the two fallbacks, in points handled; each is about a second. */
    private static final int LATTICE_WORK = 4_000_000;

    private static final int PUSH_WORK = 3_000_000;
    private static final int QUICK_PUSHES = 10;
    private static final int PUSHES_PER_SHAKE = 300;

    private final AllowedGround ground;
    private final List<Position> fixed;
    private final Spacing spacing;
    private final double spacingM;

    /** The fixed points stay, and the others keep the spacing from them too. */
    LayoutRepair(AllowedGround ground, List<Position> fixed, Spacing spacing) {
        this.ground = ground;
        this.fixed = fixed;
        this.spacing = spacing;
        spacingM = spacing.acrossM();
    }

    /** As {@link Places#pack}. */
    Optional<List<Position>> pack(List<Position> wanted, RandomGenerator random, boolean persistent) {
        List<Position> placed = new ArrayList<>(Collections.nCopies(wanted.size(), null));
        List<Position> taken = new ArrayList<>(fixed);
        // Those that are in order keep their places before any other is given one.
        List<Position> nearest = Lists.map(wanted, ground::nearest);
        for (boolean onGround : new boolean[] {true, false}) {
            for (int i = 0; i < wanted.size(); i++) {
                Position place = nearest.get(i);
                boolean stays = place == wanted.get(i) || place.distanceM(wanted.get(i)) <= SLACK_M;
                if (stays == onGround && isClear(place, taken)) {
                    placed.set(i, stays ? wanted.get(i) : place);
                    taken.add(placed.get(i));
                }
            }
        }
        boolean crowded = false;
        for (int i = 0; i < wanted.size(); i++) {
            if (placed.get(i) == null) {
                Optional<Position> free = crowded ? Optional.empty() : freePlace(taken, random);
                crowded = free.isEmpty();
                placed.set(i, free.orElseGet(() -> ground.randomPoint(random)));
                taken.add(placed.get(i));
            }
        }
        if (!crowded) {
            return Optional.of(placed);
        }
        return persistent
                ? pushApart(placed, PUSH_WORK / taken.size(), random).or(() -> lattice(wanted.size(), random))
                : pushApart(placed, QUICK_PUSHES, random);
    }

    private Optional<Position> freePlace(List<Position> taken, RandomGenerator random) {
        for (int draw = 0; draw < DRAWS_PER_POINT; draw++) {
            Position place = draw % 4 == 3 ? ground.randomEdgePoint(random) : ground.randomPoint(random);
            if (isClear(place, taken)) {
                return Optional.of(place);
            }
        }
        return Optional.empty();
    }

    /** Pushes close pairs apart. When that jams, the most crowded point is thrown elsewhere, perhaps to another parcel. */
    private Optional<List<Position>> pushApart(List<Position> start, int rounds, RandomGenerator random) {
        int count = start.size();
        List<Position> points = new ArrayList<>(start);
        points.addAll(fixed);
        for (int round = 1; round <= rounds; round++) {
            double[] crowdingM = new double[points.size()];
            // The overshoot clears a loose layout at once; it fades so that an exact fit can settle.
            double aimM = spacingM * (1 + 0.05 * StrictMath.pow(0.9, round % PUSHES_PER_SHAKE));
            Neighbours.closerThan(
                    Lists.map(points, spacing::squeezed), spacingM - spacing.tolerance(SLACK_M), (a, b, gapM) -> {
                        if (a < count) {
                            crowdingM[a] += spacingM - gapM;
                            crowdingM[b] += spacingM - gapM;
                            separate(points, a, b, b < count, aimM, random);
                        }
                    });
            int worst = 0;
            for (int i = 1; i < count; i++) {
                worst = crowdingM[i] > crowdingM[worst] ? i : worst;
            }
            if (crowdingM[worst] == 0) {
                return Optional.of(List.copyOf(points.subList(0, count)));
            }
            if (round % PUSHES_PER_SHAKE == 0) {
                points.set(worst, ground.randomPoint(random));
            }
        }
        return Optional.empty();
    }

    private void separate(List<Position> points, int a, int b, boolean bothMove, double aimM, RandomGenerator random) {
        Position first = points.get(a);
        Position second = points.get(b);
        double gapM = spacing.gap(first, second);
        double east = gapM > 0 ? first.x() - second.x() : random.nextGaussian();
        double north = gapM > 0 ? first.y() - second.y() : random.nextGaussian();
        // Pushing further than needed (over-relaxation) passes the pressure through a packed layout faster.
        double push = Math.max(0, aimM - gapM) * (bothMove ? 0.8 : 1) / Math.sqrt(spacing.squaredGap(east, north));
        points.set(a, ground.nearest(new Position(first.x() + push * east, first.y() + push * north)));
        if (bothMove) {
            points.set(b, ground.nearest(new Position(second.x() - push * east, second.y() - push * north)));
        }
    }

    /** Lays the densest lattice over the site at random angles and offsets, which suits large crowded parks. */
    private Optional<List<Position>> lattice(int count, RandomGenerator random) {
        double stepM = spacingM + SLACK_M;
        int reach =
                (int) Math.min(LATTICE_WORK, ground.extent().diagonalM() / (spacing.leastM() * Math.sqrt(0.75)) + 1);
        long tries = Math.min(LATTICE_TRIES, LATTICE_WORK / ((2L * reach + 1) * (2L * reach + 1)));
        for (int attempt = 0; attempt < tries; attempt++) {
            Position origin = ground.randomEdgePoint(random);
            double angle = attempt % 4 < 2 ? attempt % 2 * Math.PI / 2 : random.nextDouble(Math.PI);
            double cos = StrictMath.cos(angle);
            double sin = StrictMath.sin(angle);
            List<Position> found = new ArrayList<>();
            for (int row = -reach; row <= reach; row++) {
                for (int column = -reach; column <= reach; column++) {
                    double u = stepM * (column + (row & 1) / 2.0);
                    double v = stepM * row * Math.sqrt(0.75);
                    Position offset = spacing.stretched(new Position(u * cos - v * sin, u * sin + v * cos));
                    Position place = new Position(origin.x() + offset.x(), origin.y() + offset.y());
                    if (ground.contains(place) && isClear(place, fixed)) {
                        found.add(place);
                    }
                }
            }
            if (found.size() >= count) {
                Collections.shuffle(found, new Random(random.nextLong()));
                return Optional.of(List.copyOf(found.subList(0, count)));
            }
        }
        return Optional.empty();
    }

    private boolean isClear(Position place, List<Position> taken) {
        return isClear(place, taken, spacing);
    }

    static boolean isClear(Position place, List<Position> taken, Spacing spacing) {
        double least = spacing.acrossM() - spacing.tolerance(SLACK_M);
        for (Position other : taken) {
            if (spacing.squaredGap(place.x() - other.x(), place.y() - other.y()) < least * least) {
                return false;
            }
        }
        return true;
    }
}

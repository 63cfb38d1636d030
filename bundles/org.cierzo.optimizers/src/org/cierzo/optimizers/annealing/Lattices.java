package org.cierzo.optimizers.annealing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.cierzo.core.park.Position;
import org.cierzo.core.search.Placement;
import org.cierzo.core.search.SearchProblem;

/**
 * Lays lattices over a site. A shape is six numbers from 0 to 1: the bearing of the rows, how much closer items stand
 * along a row than the rows do, the shear, the ground for each node, and two offsets. Several threads may share it.
 */
final class Lattices {

    private static final int DIMENSIONS = 6;
    private static final double LOG_LONGEST_ASPECT = StrictMath.log(8);

    /** A node's ground, as a multiple of an item's. It can be more, since nodes just outside are pulled onto the edge. */
    private static final double LEAST_GROUND = 0.9;

    private static final double MOST_GROUND = 1.5;

    /** Where the allowed ground is less than this share of its bounding box, nearly every node is wasted. */
    private static final double LEAST_FILL = 0.02;

    private static final double LONGEST_NUDGE = 0.15;
    private static final double LOG_NUDGE_RANGE = StrictMath.log(50);

    private record Node(Position allowed, double outsideM) {}

    private final Placement placement;
    private final Position centre;
    private final double halfWidthM;
    private final double halfHeightM;

    private Lattices(SearchProblem problem, Placement placement) {
        this.placement = placement;
        SearchProblem.Variable east = problem.variables().get(0);
        SearchProblem.Variable north = problem.variables().get(1);
        centre = new Position((east.lower() + east.upper()) / 2, (north.lower() + north.upper()) / 2);
        halfWidthM = (east.upper() - east.lower()) / 2 + placement.pitchM();
        halfHeightM = (north.upper() - north.lower()) / 2 + placement.pitchM();
    }

    /** Empty on cells, and on ground that is too scattered. */
    static Optional<Lattices> over(SearchProblem problem, Placement placement) {
        Lattices lattices = new Lattices(problem, placement);
        double groundM2 = placement.items() * placement.pitchM() * placement.pitchM();
        boolean suited =
                placement.cellM().isEmpty() && groundM2 > LEAST_FILL * 4 * lattices.halfWidthM * lattices.halfHeightM;
        return suited ? Optional.of(lattices) : Optional.empty();
    }

    static double[] anyShape(RandomGenerator random) {
        return random.doubles(DIMENSIONS).toArray();
    }

    static double[] nudged(double[] shape, RandomGenerator random) {
        double length = LONGEST_NUDGE * StrictMath.exp(-LOG_NUDGE_RANGE * random.nextDouble());
        double[] nudged = shape.clone();
        for (int i = 0; i < DIMENSIONS; i++) {
            // The bearing is far more delicate than the rest, and the offsets far less.
            nudged[i] += length * random.nextGaussian() * (i == 0 ? 0.1 : i < 4 ? 0.5 : 3);
        }
        return nudged;
    }

    /** The nodes that are nearest to allowed ground, moved onto it. They may be too close to each other. */
    Optional<double[]> candidate(double[] shape) {
        List<Node> nodes = nodes(shape);
        if (nodes.size() < placement.items()) {
            return Optional.empty();
        }
        nodes.sort(Comparator.comparingDouble(Node::outsideM)
                .thenComparingDouble(node -> -node.allowed().distanceM(centre)));
        double[] candidate = new double[2 * placement.items()];
        for (int item = 0; item < placement.items(); item++) {
            candidate[2 * item] = nodes.get(item).allowed().x();
            candidate[2 * item + 1] = nodes.get(item).allowed().y();
        }
        return Optional.of(candidate);
    }

    private List<Node> nodes(double[] shape) {
        double sine = StrictMath.sin(Math.PI * shape[0]);
        double cosine = StrictMath.cos(Math.PI * shape[0]);
        double stretch = StrictMath.exp(LOG_LONGEST_ASPECT * clamped(shape[1]) / 2);
        double sideM = placement.pitchM() * Math.sqrt(LEAST_GROUND + (MOST_GROUND - LEAST_GROUND) * clamped(shape[3]));
        double alongM = sideM / stretch;
        double betweenM = sideM * stretch;
        double reachM = Math.hypot(halfWidthM, halfHeightM);
        List<Node> nodes = new ArrayList<>();
        for (double row = Math.ceil(-reachM / betweenM - shape[4]); (row + shape[4]) * betweenM <= reachM; row++) {
            double acrossM = (row + shape[4]) * betweenM;
            double offset = shape[5] + row * shape[2];
            for (double column = Math.ceil(-reachM / alongM - offset); (column + offset) * alongM <= reachM; column++) {
                double eastM = (column + offset) * alongM * sine + acrossM * cosine;
                double northM = (column + offset) * alongM * cosine - acrossM * sine;
                if (Math.abs(eastM) <= halfWidthM && Math.abs(northM) <= halfHeightM) {
                    Position node = new Position(centre.x() + eastM, centre.y() + northM);
                    Position allowed = placement.nearestAllowed(node);
                    nodes.add(new Node(allowed, allowed.distanceM(node)));
                }
            }
        }
        return nodes;
    }

    private static double clamped(double share) {
        return Math.max(0, Math.min(1, share));
    }

    /** Nearly the same lattice, in another place and at another size. */
    static double[] varied(double[] shape, RandomGenerator random) {
        double[] varied = nudged(shape, random);
        varied[3] += 0.15 * random.nextGaussian();
        varied[4] = random.nextDouble();
        varied[5] = random.nextDouble();
        return varied;
    }
}

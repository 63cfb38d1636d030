package org.cierzo.network.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.Position;

/** Least-cost paths: a search on a lattice finds the corridor, and its path is then pulled straight. Threads may share it. */
public final class CostRouter {
    /** The lattice's own error in length is about this large, so it cannot find a smaller gain. */
    private static final double LEAST_PROSPECT = 0.03;

    /** A bend is made only if it saves this share of the price. */
    private static final double LEAST_GAIN = 0.001;

    private final Router router;
    private final Ground ground;
    private final double groundShare;
    private final double leastFactor;
    private final Lattice lattice;

    /**
     * @param groundShare the part of a metre's price that depends on the ground; the rest goes by length
     * @param ends all places that paths will join
     */
    public CostRouter(Router router, Ground ground, double groundShare, List<Position> ends) {
        this.router = router;
        this.ground = ground;
        this.groundShare = groundShare;
        leastFactor = 1 - groundShare + groundShare * ground.leastFactor();
        lattice = new Lattice(Box.around(ends.stream()).orElseThrow(), router::isFree, this::priceM);
    }

    /** With both its ends, and never dearer than the shortest. Empty if there is no way, or none that is not too steep. */
    public Optional<List<Position>> route(Position start, Position end) {
        Optional<List<Position>> shortest = router.route(start, end);
        if (shortest.isEmpty() || groundShare == 0 || ground.isEven()) {
            return shortest;
        }
        double shortestM = priceM(shortest.get());
        if (shortestM <= (1 + LEAST_PROSPECT) * leastFactor * Plane.lengthM(shortest.get())) {
            return shortest;
        }
        return lattice.path(start, end, leastFactor, (1 + LEAST_PROSPECT) * shortestM)
                .map(this::straightened)
                .filter(path -> priceM(path) < (1 - LEAST_GAIN) * shortestM)
                .or(() -> shortest.filter(any -> Double.isFinite(shortestM)));
    }

    /** In metres of plain, level ground; infinite for a way that is barred. */
    public double priceM(List<Position> path) {
        return Lists.sum(Segment.of(path), piece -> priceM(piece.from(), piece.to()));
    }

    private double priceM(Position from, Position to) {
        return router.isClear(from, to)
                ? (1 - groundShare) * from.distanceM(to) + groundShare * ground.weightedM(from, to)
                : Double.POSITIVE_INFINITY;
    }

    private List<Position> straightened(List<Position> rough) {
        List<Position> path = new ArrayList<>(rough);
        double leastGainM = LEAST_GAIN * priceM(rough);
        dropBends(path, 1e-6);
        for (double stepM = lattice.stepM(); stepM > lattice.stepM() / 100; stepM /= 2) {
            for (int pass = 0; pass < 4 && shiftBends(path, stepM); pass++) {
                dropBends(path, 1e-6);
            }
            dropBends(path, leastGainM / 4);
        }
        return path;
    }

    private void dropBends(List<Position> path, double toleranceM) {
        for (int i = 1; i < path.size() - 1; i++) {
            if (priceM(path.get(i - 1), path.get(i + 1)) <= priceM(path.subList(i - 1, i + 2)) + toleranceM) {
                path.remove(i--);
            }
        }
    }

    /** Returns whether any has moved. */
    private boolean shiftBends(List<Position> path, double stepM) {
        boolean moved = false;
        for (int i = 1; i < path.size() - 1; i++) {
            double leastM = priceM(path.subList(i - 1, i + 2));
            for (int bearingDeg = 0; bearingDeg < 360; bearingDeg += 45) {
                Position tried = Plane.towards(path.get(i), bearingDeg, stepM);
                double triedM = priceM(path.get(i - 1), tried) + priceM(tried, path.get(i + 1));
                if (triedM < leastM - 1e-6) {
                    leastM = triedM;
                    path.set(i, tried);
                    moved = true;
                }
            }
        }
        return moved;
    }
}

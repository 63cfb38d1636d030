package org.cierzo.network.substations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.Position;
import org.cierzo.network.routing.Segment;

/**
 * Where a substation costs least, with its tree fixed (González 2013). Each feeder pulls it with its price per metre,
 * and so does the link to the line.
 *
 * @param outlet the vertices of the line, or one point; empty if there is no link
 */
public record Siting(List<Pull> feeders, List<Position> outlet, double linkWeight) {
    private static final int MOST_STEPS = 20_000;
    private static final double TOLERANCE_M = 1e-6;

    /** A feeder, from its last bend. */
    public record Pull(Position from, double weight) {}

    public double cost(Position place) {
        return Lists.sum(feeders, pull -> pull.weight() * pull.from().distanceM(place))
                + (outlet.isEmpty() ? 0 : linkWeight * Plane.distanceM(place, outlet));
    }

    /**
     * The weighted centroid, its foot on the line, and a point between them.
     *
     * @param trunkWeight of one MV cable that carried all the power
     */
    public List<Position> threePoints(double trunkWeight) {
        Position centroid = mean(feeders);
        Position foot = outlet.isEmpty() ? centroid : Plane.nearest(centroid, outlet);
        return List.of(
                centroid, foot, Plane.between(centroid, foot, linkWeight / Math.max(1e-12, linkWeight + trunkWeight)));
    }

    public Position estimate(double trunkWeight) {
        return Collections.min(threePoints(trunkWeight), Comparator.comparingDouble(this::cost));
    }

    /** The cost has kinks at the turbines and on the line, where the least often lies, so those are tried too. */
    public Position exact() {
        List<Position> tried = new ArrayList<>();
        feeders.forEach(pull -> tried.add(pull.from()));
        tried.addAll(outlet);
        for (Segment piece : Segment.of(outlet)) {
            var objective =
                    new UnivariateObjectiveFunction(along -> cost(Plane.between(piece.from(), piece.to(), along)));
            double share = new BrentOptimizer(1e-12, 1e-12)
                    .optimize(new MaxEval(1000), objective, GoalType.MINIMIZE, new SearchInterval(0, 1))
                    .getPoint();
            tried.add(Plane.between(piece.from(), piece.to(), share));
        }
        Position kink = Collections.min(tried, Comparator.comparingDouble(this::cost));
        Position smooth = weiszfeld();
        return cost(smooth) < cost(kink) * (1 - 1e-12) ? smooth : kink;
    }

    /** It starts beside the centroid, since it could never leave a turbine that stood there. */
    private Position weiszfeld() {
        Position place = Plane.towards(mean(feeders), 37, 1);
        for (int step = 0; step < MOST_STEPS; step++) {
            Position now = place;
            Stream<Pull> link =
                    outlet.isEmpty() ? Stream.empty() : Stream.of(new Pull(Plane.nearest(now, outlet), linkWeight));
            UnaryOperator<Pull> perM = pull -> new Pull(
                    pull.from(), pull.weight() / Math.max(1e-9, pull.from().distanceM(now)));
            place = mean(Stream.concat(feeders.stream(), link).map(perM).toList());
            if (place.distanceM(now) < TOLERANCE_M) {
                break;
            }
        }
        return place;
    }

    /** A weight is taken to be just above zero at the least, so that cables that cost nothing have a centroid too. */
    private static Position mean(List<Pull> pulls) {
        double weights = 0;
        Position mean = pulls.get(0).from();
        for (Pull pull : pulls) {
            double weight = Math.max(1e-30, pull.weight());
            weights += weight;
            mean = Plane.between(mean, pull.from(), weight / weights);
        }
        return mean;
    }
}

package org.cierzo.network.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BiPredicate;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.LongWork;
import org.cierzo.core.park.Position;

/** A* on a visibility graph that is never built: a leg is tested only when a shortest path would need it. */
public final class PathFinder {

    /** The waypoints are first sought where they lengthen a path by at most these shares. */
    private static final double[] SLACKS = {0.005, 0.03, 0.15, 1, Double.POSITIVE_INFINITY};

    private record Leg(int from, int to, double reachedM, double boundM) {}

    private PathFinder() {}

    /** With both its ends. It bends only at waypoints. */
    public static Optional<List<Position>> shortest(
            Position start, Position end, List<Waypoint> waypoints, BiPredicate<Position, Position> isClear) {
        if (isClear.test(start, end)) {
            return Optional.of(List.of(start, end));
        }
        for (double slack : SLACKS) {
            double longestM = slack < Double.POSITIVE_INFINITY ? (1 + slack) * start.distanceM(end) : slack;
            List<Waypoint> points = new ArrayList<>(List.of(Waypoint.free(start), Waypoint.free(end)));
            for (Waypoint point : waypoints) {
                if (Segment.lengthM(start, point.place()) + Segment.lengthM(point.place(), end) <= longestM) {
                    points.add(point);
                }
            }
            Optional<List<Position>> path = search(points, longestM, isClear);
            if (path.isPresent()) {
                return path;
            }
        }
        return Optional.empty();
    }

    /** From the first point to the second. */
    private static Optional<List<Position>> search(
            List<Waypoint> points, double longestM, BiPredicate<Position, Position> isClear) {
        int[] previous = new int[points.size()];
        Arrays.fill(previous, -1);
        double[] leftM = Lists.doubles(
                points, point -> Segment.lengthM(point.place(), points.get(1).place()));
        PriorityQueue<Leg> legs = new PriorityQueue<>(Comparator.comparingDouble(Leg::boundM));
        legs.add(new Leg(0, 0, 0, 0));
        while (!legs.isEmpty() && previous[1] < 0) {
            Leg leg = legs.poll();
            Waypoint here = points.get(leg.to());
            if (previous[leg.to()] >= 0
                    || leg.to() > 0 && !isClear.test(points.get(leg.from()).place(), here.place())) {
                continue;
            }
            LongWork.checkCancelled();
            previous[leg.to()] = leg.from();
            for (int next = 1; next < points.size(); next++) {
                Waypoint there = points.get(next);
                double reachedM = leg.reachedM() + Segment.lengthM(here.place(), there.place());
                if (previous[next] < 0
                        && reachedM + leftM[next] <= longestM
                        && here.isTangent(there.place())
                        && there.isTangent(here.place())) {
                    legs.add(new Leg(leg.to(), next, reachedM, reachedM + leftM[next]));
                }
            }
        }
        if (previous[1] < 0) {
            return Optional.empty();
        }
        List<Position> path = new ArrayList<>(List.of(points.get(0).place()));
        for (int point = 1; point > 0; point = previous[point]) {
            path.add(1, points.get(point).place());
        }
        return Optional.of(path);
    }
}

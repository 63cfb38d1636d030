package org.cierzo.network.routing;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cierzo.core.park.Position;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;

/** A straight piece of a cable, or of the edge of the ground. */
public record Segment(Position from, Position to) {

    /** Several times as fast as {@link Position#distanceM}, and as exact on any map. */
    public static double lengthM(Position a, Position b) {
        return Math.sqrt((a.x() - b.x()) * (a.x() - b.x()) + (a.y() - b.y()) * (a.y() - b.y()));
    }

    public static List<Segment> of(List<Position> path) {
        return IntStream.range(1, path.size())
                .mapToObj(i -> new Segment(path.get(i - 1), path.get(i)))
                .toList();
    }

    /** Whether two cables have any point in common but an end of both. */
    public static boolean clash(List<Position> first, List<Position> second) {
        for (int a = 1; a < first.size(); a++) {
            Segment piece = new Segment(first.get(a - 1), first.get(a));
            for (int b = 1; b < second.size(); b++) {
                if (piece.isApart(second.get(b - 1), second.get(b))) {
                    continue;
                }
                boolean sharedBend =
                        a < first.size() - 1 && (piece.to.equals(second.get(b)) || piece.to.equals(second.get(b - 1)))
                                || b < second.size() - 1
                                        && (second.get(b).equals(piece.to)
                                                || second.get(b).equals(piece.from));
                if (sharedBend || piece.meets(second.get(b - 1), second.get(b))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Segments with a common end meet only if they overlap. */
    public boolean meets(Position start, Position end) {
        if (isApart(start, end)) {
            return false;
        }
        if (from.equals(start) || from.equals(end)) {
            return overlap(from, to, from.equals(start) ? end : start);
        }
        if (to.equals(start) || to.equals(end)) {
            return overlap(to, from, to.equals(start) ? end : start);
        }
        return side(from, to, start) * side(from, to, end) <= 0 && side(start, end, from) * side(start, end, to) <= 0;
    }

    /** How far along this one the other crosses it, from 0 to 1. Empty if they are apart or parallel. */
    public OptionalDouble shareAt(Segment other) {
        double east = other.to.x() - other.from.x();
        double north = other.to.y() - other.from.y();
        double share = ((other.from.x() - from.x()) * north - (other.from.y() - from.y()) * east)
                / ((to.x() - from.x()) * north - (to.y() - from.y()) * east);
        return share >= 0 && share <= 1 && meets(other.from, other.to)
                ? OptionalDouble.of(share)
                : OptionalDouble.empty();
    }

    public boolean passesWithin(Position point, double distanceM) {
        double east = to.x() - from.x();
        double north = to.y() - from.y();
        double squared = east * east + north * north;
        double share = squared == 0
                ? 0
                : Math.max(0, Math.min(1, ((point.x() - from.x()) * east + (point.y() - from.y()) * north) / squared));
        double offEast = from.x() + share * east - point.x();
        double offNorth = from.y() + share * north - point.y();
        return offEast * offEast + offNorth * offNorth < distanceM * distanceM;
    }

    private boolean isApart(Position start, Position end) {
        return isApart(from.x(), to.x(), start.x(), end.x()) || isApart(from.y(), to.y(), start.y(), end.y());
    }

    private static boolean isApart(double a, double b, double c, double d) {
        return a < c && a < d && b < c && b < d || a > c && a > d && b > c && b > d;
    }

    private static boolean overlap(Position common, Position one, Position other) {
        return (one.x() - common.x()) * (other.x() - common.x()) + (one.y() - common.y()) * (other.y() - common.y()) > 0
                && side(common, one, other) == 0;
    }

    private static int side(Position a, Position b, Position point) {
        return CGAlgorithmsDD.orientationIndex(a.x(), a.y(), b.x(), b.y(), point.x(), point.y());
    }
}

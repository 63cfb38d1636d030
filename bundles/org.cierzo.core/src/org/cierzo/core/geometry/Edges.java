package org.cierzo.core.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cierzo.core.park.Position;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/**
 * The edges of an area under a binary tree of boxes. A search asks for the nearest edge point on every third move, so
 * unlike JTS's index this one allocates next to nothing.
 */
public final class Edges {

    private final LineSegment[] segments;
    private final double[] lengthBeforeM;
    /** Least x, least y, greatest x and greatest y of each node; node n has the children 2n and 2n + 1. */
    private final double[] boxes;

    public Edges(Geometry area) {
        List<LineSegment> found = new ArrayList<>();
        Geometry rings = area.getBoundary();
        for (int r = 0; r < rings.getNumGeometries(); r++) {
            Coordinate[] ring = rings.getGeometryN(r).getCoordinates();
            for (int i = 1; i < ring.length; i++) {
                if (!ring[i - 1].equals2D(ring[i])) {
                    found.add(new LineSegment(ring[i - 1], ring[i]));
                }
            }
        }
        segments = found.toArray(LineSegment[]::new);
        lengthBeforeM = new double[segments.length + 1];
        for (int i = 0; i < segments.length; i++) {
            lengthBeforeM[i + 1] = lengthBeforeM[i] + segments[i].getLength();
        }
        boxes = new double[16 * segments.length];
        build(1, 0, segments.length);
    }

    /** The point at a share, from 0 to below 1, of the whole length. */
    public Position pointAlong(double share) {
        double alongM = share * lengthBeforeM[segments.length];
        int found = Arrays.binarySearch(lengthBeforeM, alongM);
        int i = Math.min(found >= 0 ? found : -found - 2, segments.length - 1);
        Coordinate point = segments[i].pointAlong(Math.min(1, (alongM - lengthBeforeM[i]) / segments[i].getLength()));
        return new Position(point.x, point.y);
    }

    public Position nearest(Position point) {
        double[] best = {Double.POSITIVE_INFINITY, 0, 0};
        search(1, 0, segments.length, point.x(), point.y(), best);
        return new Position(best[1], best[2]);
    }

    /** {@code best} holds the squared distance, x and y of the nearest point so far. */
    private void search(int node, int from, int to, double x, double y, double[] best) {
        if (to - from == 1) {
            offer(segments[from], x, y, best);
            return;
        }
        int middle = (from + to) >>> 1;
        double left = squaredDistance(2 * node, x, y);
        double right = squaredDistance(2 * node + 1, x, y);
        if (left <= right && left < best[0]) {
            search(2 * node, from, middle, x, y, best);
        }
        if (right < best[0]) {
            search(2 * node + 1, middle, to, x, y, best);
        }
        if (left > right && left < best[0]) {
            search(2 * node, from, middle, x, y, best);
        }
    }

    private static void offer(LineSegment segment, double x, double y, double[] best) {
        double dx = segment.p1.x - segment.p0.x;
        double dy = segment.p1.y - segment.p0.y;
        double share = ((x - segment.p0.x) * dx + (y - segment.p0.y) * dy) / (dx * dx + dy * dy);
        double clamped = Math.max(0, Math.min(1, share));
        double nearX = segment.p0.x + clamped * dx;
        double nearY = segment.p0.y + clamped * dy;
        double squared = (x - nearX) * (x - nearX) + (y - nearY) * (y - nearY);
        if (squared < best[0]) {
            best[0] = squared;
            best[1] = nearX;
            best[2] = nearY;
        }
    }

    private double squaredDistance(int node, double x, double y) {
        double dx = Math.max(0, Math.max(boxes[4 * node] - x, x - boxes[4 * node + 2]));
        double dy = Math.max(0, Math.max(boxes[4 * node + 1] - y, y - boxes[4 * node + 3]));
        return dx * dx + dy * dy;
    }

    private void build(int node, int from, int to) {
        if (to - from == 1) {
            LineSegment segment = segments[from];
            double[] box = {segment.minX(), segment.minY(), segment.maxX(), segment.maxY()};
            System.arraycopy(box, 0, boxes, 4 * node, 4);
            return;
        }
        int middle = (from + to) >>> 1;
        build(2 * node, from, middle);
        build(2 * node + 1, middle, to);
        for (int side = 0; side < 4; side++) {
            double left = boxes[8 * node + side];
            double right = boxes[8 * node + 4 + side];
            boxes[4 * node + side] = side < 2 ? Math.min(left, right) : Math.max(left, right);
        }
    }
}

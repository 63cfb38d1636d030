package org.cierzo.core.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cierzo.core.park.Position;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.operation.overlayng.RingClipper;

/** Cuts geometry down to a box, since drawing libraries overflow on points that lie far outside the picture. */
public final class Clipping {
    private Clipping() {}

    /** What is cut off is replaced by the box's own edge. The ring may cross itself. */
    public static List<Position> ring(List<Position> ring, Box box) {
        if (ring.stream().allMatch(box::contains)) {
            return ring;
        }
        Coordinate[] points =
                Plane.closed(ring).stream().map(Shapes::coordinate).toArray(Coordinate[]::new);
        Envelope envelope = new Envelope(box.westM(), box.eastM(), box.southM(), box.northM());
        return Arrays.stream(new RingClipper(envelope).clip(points))
                .map(Shapes::position)
                .toList();
    }

    /** The stretches of an open line that lie in the box (Liang and Barsky 1984). */
    public static List<List<Position>> line(List<Position> line, Box box) {
        List<List<Position>> stretches = new ArrayList<>();
        boolean joined = false;
        for (int i = 1; i < line.size(); i++) {
            Position from = line.get(i - 1);
            Position to = line.get(i);
            double[] shares = {0, 1};
            narrow(shares, from.x(), to.x(), box.westM(), box.eastM());
            narrow(shares, from.y(), to.y(), box.southM(), box.northM());
            if (shares[0] <= shares[1]) {
                if (!joined) {
                    stretches.add(new ArrayList<>(List.of(Plane.between(from, to, shares[0]))));
                }
                stretches.get(stretches.size() - 1).add(Plane.between(from, to, shares[1]));
            }
            joined = shares[0] <= shares[1] && shares[1] == 1;
        }
        return stretches;
    }

    private static void narrow(double[] shares, double from, double to, double least, double greatest) {
        if (from != to) {
            double a = (least - from) / (to - from);
            double b = (greatest - from) / (to - from);
            shares[0] = Math.max(shares[0], Math.min(a, b));
            shares[1] = Math.min(shares[1], Math.max(a, b));
        } else if (from < least || from > greatest) {
            shares[1] = -1;
        }
    }
}

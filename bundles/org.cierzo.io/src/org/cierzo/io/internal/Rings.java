package org.cierzo.io.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.geometry.Shapes;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.ShapeData;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;

/** Shapes for formats that hold only rings of points. */
public final class Rings {
    public static final int CIRCLE_SIDES = 360;

    private Rings() {}

    /** The shell and then the holes, each with its first vertex again at its end. */
    public static List<List<Position>> closed(ShapeData shape) {
        List<List<Position>> rings =
                shape instanceof ShapeData.Disc disc ? List.of(circle(disc)) : ((ShapeData.Outline) shape).rings();
        return Lists.map(Lists.filter(rings, ring -> !ring.isEmpty()), ring -> Lists.concat(ring, ring.subList(0, 1)));
    }

    private static List<Position> circle(ShapeData.Disc disc) {
        return Lists.generate(CIRCLE_SIDES, side -> {
            double angle = 2 * Math.PI * side / CIRCLE_SIDES;
            double x = disc.centre().x() + disc.radiusM() * Math.cos(angle);
            return new Position(x, disc.centre().y() + disc.radiusM() * Math.sin(angle));
        });
    }

    /** Without vertices that repeat the one before, or the first. */
    public static List<Position> open(List<Position> ring) {
        List<Position> open = new ArrayList<>();
        ring.stream()
                .filter(vertex -> open.isEmpty() || !vertex.equals(open.get(open.size() - 1)))
                .forEach(open::add);
        return open.size() > 1 && open.get(0).equals(open.get(open.size() - 1))
                ? open.subList(0, open.size() - 1)
                : open;
    }

    /** Above zero for a ring that runs anticlockwise. */
    public static double signedArea(List<Position> ring) {
        return -Area.ofRingSigned(ring.stream().map(Shapes::coordinate).toArray(Coordinate[]::new));
    }

    /** The closed ring, run the way that is asked for. */
    public static List<Position> turned(List<Position> ring, boolean anticlockwise) {
        List<Position> copy = new ArrayList<>(ring);
        if (signedArea(ring) > 0 != anticlockwise) {
            Collections.reverse(copy);
        }
        return copy;
    }
}

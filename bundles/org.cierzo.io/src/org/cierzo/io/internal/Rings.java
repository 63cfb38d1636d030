package org.cierzo.io.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        List<List<Position>> rings = shape instanceof ShapeData.Disc disc
                ? List.of(IntStream.range(0, CIRCLE_SIDES)
                        .mapToDouble(side -> 2 * Math.PI * side / CIRCLE_SIDES)
                        .mapToObj(angle -> new Position(
                                disc.centre().x() + disc.radiusM() * Math.cos(angle),
                                disc.centre().y() + disc.radiusM() * Math.sin(angle)))
                        .toList())
                : ((ShapeData.Outline) shape).rings();
        return rings.stream()
                .filter(ring -> !ring.isEmpty())
                .map(ring ->
                        Stream.concat(ring.stream(), Stream.of(ring.get(0))).toList())
                .toList();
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

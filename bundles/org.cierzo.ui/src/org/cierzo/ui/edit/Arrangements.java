package org.cierzo.ui.edit;

import java.util.List;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.Position;

/** Where the turbines of a row or a grid stand. */
public final class Arrangements {
    /** Guards against a slip of the mouse on a map that is zoomed far out. */
    private static final int MOST_TURBINES = 2000;

    private Arrangements() {}

    /** From the first point towards the second, as many as fit. */
    public static List<Position> row(Position from, Position to, double stepM) {
        double lengthM = from.distanceM(to);
        int count = (int) Math.min(MOST_TURBINES, lengthM / stepM + 1 + 1e-9);
        return Lists.generate(
                count,
                i -> i == 0 ? from : Plane.rounded(Plane.between(from, to, i * stepM / lengthM), Elements.PRECISION_M));
    }

    /** The row is repeated along the side from its end to the third corner, which may be skew. */
    public static List<Position> grid(Position from, Position to, Position corner, double stepM, double rowStepM) {
        List<Position> first = row(from, to, stepM);
        return row(to, corner, rowStepM).stream()
                .flatMap(end -> first.stream()
                        .map(place -> Plane.rounded(
                                new Position(place.x() + (end.x() - to.x()), place.y() + (end.y() - to.y())),
                                Elements.PRECISION_M)))
                .limit(MOST_TURBINES)
                .toList();
    }
}

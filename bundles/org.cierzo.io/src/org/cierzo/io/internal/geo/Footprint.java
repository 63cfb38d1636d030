package org.cierzo.io.internal.geo;

import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.model.Grid;
import org.cierzo.model.Park;
import org.cierzo.model.Picture;
import org.cierzo.model.Point;

/** Where the things of a park lie, in whatever units they have. */
public final class Footprint {
    /** No park is as small as this in metres, and none as large in degrees. */
    private static final double WIDEST_IN_DEGREES = 5;

    /** No terrain is mapped in finer metres than this, and none in coarser degrees. */
    private static final double COARSEST_DEGREES = 0.05;

    /** A drone's picture has coarser metres than this. */
    private static final double COARSEST_PIXEL_DEGREES = 0.01;

    private Footprint() {}

    public static Optional<Box> of(Park park) {
        return Box.around(Parks.all(park, Point.class).stream().flatMap(Footprint::corners));
    }

    private static Stream<Position> corners(Point point) {
        if (!(point instanceof Grid grid)) {
            return Stream.of(Snapshots.position(point));
        }
        double eastM = grid.getX() + (grid.getColumns() - 1) * grid.getStepEastM();
        double northM = grid.getY() + (grid.getRows() - 1) * grid.getStepNorthM();
        return Stream.of(Snapshots.position(grid), new Position(eastM, northM));
    }

    public static boolean looksLikeDegrees(Park park) {
        Box box = of(park).orElseThrow();
        double extent = Math.max(box.widthM(), box.heightM());
        return new Box(-360, -180, 360, 180).contains(box)
                && Parks.all(park, Point.class).stream().allMatch(point -> {
                    if (point instanceof Grid grid) {
                        return grid.getStepEastM() < COARSEST_DEGREES;
                    }
                    if (point instanceof Picture picture) {
                        return Math.hypot(picture.getEastPerColumnM(), picture.getNorthPerColumnM())
                                < COARSEST_PIXEL_DEGREES;
                    }
                    return extent > 0 && extent < WIDEST_IN_DEGREES;
                });
    }
}

package org.cierzo.report.map;

import java.util.OptionalDouble;
import org.cierzo.core.park.GridData;
import org.cierzo.core.park.Position;
import org.cierzo.core.terrain.Grids;
import org.cierzo.core.terrain.Slopes;
import org.cierzo.report.draw.Colours;

/**
 * Hill shading and contours, one pixel at a time.
 *
 * @param pixelM the size of a pixel on the map
 */
record Relief(GridData elevation, double pixelM) {
    /** How dark a slope of 1 gets that faces away from a sun in the north-west. */
    private static final double SHADOW = 0.55;

    private static final double LIGHT = 0.9;
    private static final double CONTOUR_OPACITY = 0.6;

    /** Contours closer than this many pixels would be a smear. */
    private static final double LEAST_GAP_PX = 2.5;

    /** Contours run this far above their round heights, or a plain at just such a height would be all line. */
    private static final double LEVEL_M = 0.03;

    /** Lays the relief over the colour of a place. */
    int over(int argb, Position place, boolean shaded, OptionalDouble contourStepM) {
        double heightM = Grids.at(elevation, place);
        if (Double.isNaN(heightM)) {
            return argb;
        }
        double east = Grids.between(elevation, place, (column, row) -> Slopes.riseEast(elevation, column, row));
        double north = Grids.between(elevation, place, (column, row) -> Slopes.riseNorth(elevation, column, row));

        int colour = argb;
        if (shaded) {
            double away = (north - east) / Math.sqrt(2 * (1 + east * east + north * north));
            colour = Colours.over(
                    away > 0 ? Colours.faded(Colours.TEXT, SHADOW * away) : Colours.faded(Colours.WHITE, -LIGHT * away),
                    colour);
        }
        double stepM = contourStepM.orElse(0);
        // The rise of the surface as it is drawn. The smooth one above would blot lines on saddles and at the edge.
        double risePerPxM = Math.hypot(
                Grids.at(elevation, new Position(place.x() + pixelM, place.y())) - heightM,
                Grids.at(elevation, new Position(place.x(), place.y() + pixelM)) - heightM);
        if (stepM > LEAST_GAP_PX * risePerPxM && risePerPxM > 0) {
            double offPx = Math.abs(Math.IEEEremainder(heightM - LEVEL_M, stepM)) / risePerPxM;
            colour = offPx < 1
                    ? Colours.over(Colours.faded(Backdrop.CONTOUR, CONTOUR_OPACITY * (1 - offPx)), colour)
                    : colour;
        }
        return colour;
    }
}

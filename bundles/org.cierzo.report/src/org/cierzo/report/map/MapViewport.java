package org.cierzo.report.map;

import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.Position;

/** The one place where metres on the map become pixels, with north up. Both stay doubles. */
public record MapViewport(Position centre, double metresPerPx, int widthPx, int heightPx) {
    private static final double FINEST_M_PER_PX = 2e-4;
    private static final double COARSEST_M_PER_PX = 2e4;
    private static final int FIT_MARGIN_PX = 40;

    /** Kept free on the right by a fit. */
    private static final int LEGEND_PX = 140;

    /** What is shown around a single point. */
    private static final double LEAST_FIT_M = 1000;

    public MapViewport {
        metresPerPx = Math.max(FINEST_M_PER_PX, Math.min(COARSEST_M_PER_PX, metresPerPx));
        widthPx = Math.max(1, widthPx);
        heightPx = Math.max(1, heightPx);
    }

    public static MapViewport fitting(Box box, int widthPx, int heightPx) {
        Box shown = box.widthM() + box.heightM() > 0 ? box : box.widened(LEAST_FIT_M);
        int legendPx = widthPx > 4 * LEGEND_PX ? LEGEND_PX : 0;
        double metresPerPx = Math.max(
                shown.widthM() / Math.max(FIT_MARGIN_PX, widthPx - legendPx - 2 * FIT_MARGIN_PX),
                shown.heightM() / Math.max(FIT_MARGIN_PX, heightPx - 2 * FIT_MARGIN_PX));
        return new MapViewport(shown.centre(), metresPerPx, widthPx, heightPx).panned(-legendPx / 2.0, 0);
    }

    public double x(Position place) {
        return widthPx / 2.0 + (place.x() - centre.x()) / metresPerPx;
    }

    public double y(Position place) {
        return heightPx / 2.0 - (place.y() - centre.y()) / metresPerPx;
    }

    public Position place(double x, double y) {
        return new Position(
                centre.x() + (x - widthPx / 2.0) * metresPerPx, centre.y() - (y - heightPx / 2.0) * metresPerPx);
    }

    public Box visible() {
        return Box.of(place(0, 0), place(widthPx, heightPx));
    }

    /** The power of ten, from a millimetre up, that is finer than a pixel. Digits beyond it would be noise. */
    public double precisionM() {
        return Double.parseDouble("1e" + (int) Math.max(-3, Math.floor(Math.log10(metresPerPx))));
    }

    /** Magnifies, and keeps the place under a pixel where it is. */
    public MapViewport zoomed(double factor, double x, double y) {
        MapViewport scaled = new MapViewport(centre, metresPerPx / factor, widthPx, heightPx);
        Position anchor = place(x, y);
        return scaled.panned(x - scaled.x(anchor), y - scaled.y(anchor));
    }

    /** Moves the map's content right and down. */
    public MapViewport panned(double rightPx, double downPx) {
        return centredOn(place(widthPx / 2.0 - rightPx, heightPx / 2.0 - downPx));
    }

    public MapViewport centredOn(Position place) {
        return new MapViewport(place, metresPerPx, widthPx, heightPx);
    }

    public MapViewport resized(int newWidthPx, int newHeightPx) {
        return new MapViewport(centre, metresPerPx, newWidthPx, newHeightPx);
    }
}

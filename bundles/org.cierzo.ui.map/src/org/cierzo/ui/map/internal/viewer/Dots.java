package org.cierzo.ui.map.internal.viewer;

import java.util.HashMap;
import java.util.Map;
import org.cierzo.report.draw.AwtPen;
import org.cierzo.report.draw.Bitmap;
import org.cierzo.report.draw.Pen;
import org.cierzo.ui.widgets.Images;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;

/** Small discs as images. Copying one is several times faster than filling its two paths. */
final class Dots {
    static final double LARGEST_RADIUS_PX = 16;

    private static final int MOST_STAMPS = 2000;

    /** Colours that differ in the other bits look the same. */
    private static final int COLOUR_MASK = 0xFFFCFCFC;

    record Stamp(Image image, int sidePx, int density) {}

    private record Look(double radiusPx, int argb, Pen.Ink rim) {}

    private final Map<Look, Stamp> stamps = new HashMap<>();
    private final int density;

    Dots(int density) {
        this.density = density;
    }

    Stamp stamp(double radiusPx, int argb, Pen.Ink rim) {
        if (stamps.size() > MOST_STAMPS) {
            clear();
        }
        return stamps.computeIfAbsent(new Look(Math.round(2 * radiusPx) / 2.0, argb & COLOUR_MASK, rim), this::draw);
    }

    void clear() {
        stamps.values().forEach(stamp -> stamp.image().dispose());
        stamps.clear();
    }

    private Stamp draw(Look look) {
        int halfPx = (int) (look.radiusPx() + look.rim().widthPx() / 2.0) + 1;
        Bitmap bitmap = AwtPen.draw(
                2 * halfPx,
                2 * halfPx,
                density,
                pen -> pen.dot(halfPx, halfPx, look.radiusPx(), look.argb(), look.rim()));
        return new Stamp(new Image(Display.getCurrent(), Images.data(bitmap)), 2 * halfPx, density);
    }
}

package org.cierzo.ui.map.internal.viewer;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cierzo.report.draw.Bitmap;
import org.cierzo.report.draw.Pen;
import org.cierzo.ui.widgets.Images;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** The font and the images that a map's pens share from frame to frame. They go with the canvas. */
final class PenSupplies {
    private static final int MOST_CUTTINGS = 12;
    private static final int MOST_WIDTHS = 10_000;

    /** So much more than is asked for is cut out, so that a pan seldom needs another cutting. */
    private static final double MARGIN_SHARE = 0.2;

    /** A part of a bitmap, ready for the screen. */
    record Cutting(Image image, Pen.Frame frame) {
        boolean covers(Pen.Frame part) {
            return part.left() >= frame.left()
                    && part.top() >= frame.top()
                    && part.left() + part.width() <= frame.left() + frame.width()
                    && part.top() + part.height() <= frame.top() + frame.height();
        }
    }

    private final Dots dots;
    private final Font font;
    private final int textHeightPx;
    private final Map<String, Integer> widthsPx = new HashMap<>();

    /** The least recently used first. */
    private final Map<Bitmap, Cutting> cuttings = new LinkedHashMap<>(MOST_CUTTINGS, 1, true);

    PenSupplies(Control owner) {
        dots = new Dots(Math.max(1, (owner.getMonitor().getZoom() + 99) / 100));
        font = FontDescriptor.createFrom(owner.getFont()).increaseHeight(-1).createFont(owner.getDisplay());
        textHeightPx = FigureUtilities.getStringExtents("0", font).height;
        owner.addDisposeListener(event -> {
            // Draw2d's measuring context must not be left with a disposed font.
            FigureUtilities.getStringExtents("", JFaceResources.getDefaultFont());
            font.dispose();
            dots.clear();
            cuttings.values().forEach(cutting -> cutting.image().dispose());
        });
    }

    Dots dots() {
        return dots;
    }

    Font font() {
        return font;
    }

    int textHeightPx() {
        return textHeightPx;
    }

    int textWidthPx(String text) {
        if (widthsPx.size() > MOST_WIDTHS) {
            widthsPx.clear();
        }
        return widthsPx.computeIfAbsent(text, key -> FigureUtilities.getStringExtents(key, font).width);
    }

    /** Converting just what is near the view keeps a large picture from holding up the window. */
    Cutting cutting(Bitmap bitmap, Pen.Frame part) {
        Cutting known = cuttings.get(bitmap);
        if (known != null && known.covers(part)) {
            return known;
        }
        if (known != null || cuttings.size() == MOST_CUTTINGS) {
            Bitmap dropped =
                    known != null ? bitmap : cuttings.keySet().iterator().next();
            cuttings.remove(dropped).image().dispose();
        }
        double marginPx = Math.ceil(MARGIN_SHARE * Math.min(part.width(), part.height()));
        double left = Math.max(0, part.left() - marginPx);
        double top = Math.max(0, part.top() - marginPx);
        double right = Math.min(bitmap.width(), part.left() + part.width() + marginPx);
        double bottom = Math.min(bitmap.height(), part.top() + part.height() + marginPx);
        Pen.Frame frame = new Pen.Frame(left, top, right - left, bottom - top);
        Cutting cutting = new Cutting(new Image(Display.getCurrent(), Images.data(bitmap.part(frame))), frame);
        cuttings.put(bitmap, cutting);
        return cutting;
    }
}

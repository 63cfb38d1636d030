package org.cierzo.ui.map.internal.viewer;

import java.util.function.Consumer;
import org.cierzo.core.park.Position;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;
import org.cierzo.report.map.MapPen;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.editparts.LayerManager;

/** Draws over the whole map, in metres, while a gesture lasts. */
public final class FeedbackFigure extends Figure {
    private final MapViewer viewer;
    private final Consumer<MapPen> painter;

    public FeedbackFigure(MapViewer viewer, Consumer<MapPen> painter) {
        this.viewer = viewer;
        this.painter = painter;
    }

    /** Adds it to the feedback layer, or draws it anew. */
    public void show() {
        if (getParent() == null) {
            LayerManager.Helper.find(viewer.getContents())
                    .getLayer(LayerConstants.FEEDBACK_LAYER)
                    .add(this);
        }
        viewer.canvas().redraw();
    }

    public void hide() {
        if (getParent() != null && !viewer.canvas().isDisposed()) {
            getParent().remove(this);
        }
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        painter.accept(viewer.pen(graphics));
    }

    /** A line of text beside a place, kept inside the canvas. */
    public static void tag(MapPen pen, Position place, String text) {
        double widthPx = pen.pen().textWidthPx(text) + 8;
        double heightPx = pen.pen().textHeightPx() + 4;
        double left = Math.max(
                0, Math.min(pen.viewport().widthPx() - widthPx, pen.viewport().x(place) + 14));
        double top = Math.max(
                0, Math.min(pen.viewport().heightPx() - heightPx, pen.viewport().y(place) + 14));
        pen.pen().fill(new Pen.Frame(left, top, widthPx, heightPx), Colours.faded(Colours.TEXT, 0.85));
        pen.pen().text(text, left + 4, top + heightPx / 2, Colours.WHITE);
    }
}

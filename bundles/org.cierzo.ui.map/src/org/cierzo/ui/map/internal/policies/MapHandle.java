package org.cierzo.ui.map.internal.policies;

import java.util.function.Supplier;
import org.cierzo.core.park.Position;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;
import org.cierzo.report.map.MapPen;
import org.cierzo.report.map.MapViewport;
import org.cierzo.ui.map.internal.viewer.MapViewer;
import org.eclipse.draw2d.Cursors;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Handle;

/** A small mark at a place on the viewer, which starts a drag. Out of view, it has no size. */
final class MapHandle extends Figure implements Handle {
    private static final int REACH_PX = 8;

    enum Look {
        VERTEX,
        MIDDLE,
        GRIP
    }

    private final MapViewer viewer;
    private final Position place;
    private final Look look;
    private final Supplier<DragTracker> drag;

    MapHandle(MapViewer viewer, Position place, Look look, Supplier<DragTracker> drag) {
        this.viewer = viewer;
        this.place = place;
        this.look = look;
        this.drag = drag;
        MapViewport viewport = viewer.viewport();
        if (viewport.visible().contains(place)) {
            setBounds(new Rectangle((int) viewport.x(place), (int) viewport.y(place), 1, 1).expand(REACH_PX, REACH_PX));
        }
        setCursor(look == Look.GRIP ? Cursors.HAND : Cursors.CROSS);
    }

    @Override
    public DragTracker getDragTracker() {
        return drag.get();
    }

    @Override
    public Point getAccessibleLocation() {
        return getBounds().getCenter();
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        MapPen pen = viewer.pen(graphics);
        Pen.Ink edge = Pen.Ink.solid(Colours.BLUE, 1);
        if (look == Look.VERTEX) {
            Pen.Frame square = new Pen.Frame(
                    Math.round(pen.viewport().x(place)) - 4,
                    Math.round(pen.viewport().y(place)) - 4,
                    8,
                    8);
            pen.pen().fill(square, Colours.WHITE);
            pen.pen().stroke(square.corners(), true, edge);
        } else {
            double radiusPx = look == Look.GRIP ? 6 : 3;
            pen.disc(place, radiusPx, look == Look.GRIP ? Colours.SKY_BLUE : Colours.WHITE);
            pen.circle(place, radiusPx, edge);
        }
    }
}

package org.cierzo.ui.map.internal.parts;

import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.Position;
import org.cierzo.model.Element;
import org.cierzo.model.MapElement;
import org.cierzo.report.map.MapSymbol;
import org.cierzo.report.map.MapViewport;
import org.cierzo.ui.map.internal.ParkMap;
import org.cierzo.ui.map.internal.tools.MoveDrag;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;

/** One element on the map. Its figure covers no more than the canvas, however far the map is zoomed in. */
final class ElementPart extends AbstractGraphicalEditPart {
    private final ParkMap map;
    private MapSymbol symbol;

    ElementPart(ParkMap map, Element element) {
        this.map = map;
        setModel(element);
    }

    void show(MapSymbol next) {
        symbol = next;
        getFigure().setBounds(next.box().map(this::bounds).orElseGet(Rectangle::new));
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new MoveDrag(map, (MapElement) getModel());
    }

    @Override
    protected IFigure createFigure() {
        return new Figure() {
            @Override
            protected void paintFigure(Graphics graphics) {
                symbol.paint(map.pen(graphics), map.scene());
            }

            @Override
            public boolean containsPoint(int x, int y) {
                return super.containsPoint(x, y) && symbol.isAt(map.place(new Point(x, y)), map.viewport());
            }

            /** The map redraws as a whole, so the damage of each figure need not be tracked. */
            @Override
            public void repaint(int x, int y, int width, int height) {}

            @Override
            public void erase() {}
        };
    }

    @Override
    protected void createEditPolicies() {
        // The symbol shows the selection, and the park's part places the handles.
    }

    private Rectangle bounds(Box box) {
        MapViewport viewport = map.viewport();
        double reachPx = symbol.reachPx(map.scene());
        Position northWest = new Position(box.westM(), box.northM());
        Position southEast = new Position(box.eastM(), box.southM());
        int left = within(viewport.x(northWest) - reachPx, viewport.widthPx());
        int top = within(viewport.y(northWest) - reachPx, viewport.heightPx());
        return new Rectangle(
                left,
                top,
                within(viewport.x(southEast) + reachPx + 1, viewport.widthPx()) - left,
                within(viewport.y(southEast) + reachPx + 1, viewport.heightPx()) - top);
    }

    private static int within(double pixel, int limit) {
        return (int) Math.max(0, Math.min(limit, pixel));
    }
}

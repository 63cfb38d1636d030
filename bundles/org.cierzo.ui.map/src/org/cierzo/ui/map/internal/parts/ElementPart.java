package org.cierzo.ui.map.internal.parts;

import java.util.ArrayList;
import java.util.List;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.Position;
import org.cierzo.report.map.MapSymbol;
import org.cierzo.report.map.MapViewport;
import org.cierzo.ui.map.internal.policies.ElementEditPolicy;
import org.cierzo.ui.map.internal.policies.HandlesEditPolicy;
import org.cierzo.ui.map.internal.policies.PreviewEditPolicy;
import org.cierzo.ui.map.internal.tools.MoveTracker;
import org.cierzo.ui.map.internal.viewer.MapViewer;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;

/** One element on the map. Its figure covers no more than the canvas, however far the map is zoomed in. */
abstract class ElementPart extends AbstractGraphicalEditPart {
    private final List<HandlesEditPolicy> handles = new ArrayList<>(0);
    private MapSymbol symbol;

    @Override
    public DragTracker getDragTracker(Request request) {
        return new MoveTracker(this);
    }

    @Override
    public MapViewer getViewer() {
        return (MapViewer) super.getViewer();
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.COMPONENT_ROLE, new ElementEditPolicy());
        installEditPolicy(PreviewEditPolicy.ROLE, new PreviewEditPolicy());
    }

    final void installHandles(HandlesEditPolicy policy) {
        installEditPolicy(policy.getClass(), policy);
        handles.add(policy);
    }

    @Override
    protected void refreshVisuals() {
        symbol = ((ParkPart) getParent()).symbolOf(getModel());
        getFigure().setBounds(symbol.box().map(this::bounds).orElseGet(Rectangle::new));
        handles.forEach(HandlesEditPolicy::refresh);
    }

    @Override
    protected IFigure createFigure() {
        return new Figure() {
            @Override
            protected void paintFigure(Graphics graphics) {
                symbol.paint(getViewer().pen(graphics), getViewer().scene());
            }

            @Override
            public boolean containsPoint(int x, int y) {
                return super.containsPoint(x, y)
                        && symbol.isAt(
                                getViewer().place(new Point(x, y)), getViewer().viewport());
            }

            /** The map redraws as a whole, so the damage of each figure need not be tracked. */
            @Override
            public void repaint(int x, int y, int width, int height) {}

            @Override
            public void erase() {}
        };
    }

    private Rectangle bounds(Box box) {
        MapViewport viewport = getViewer().viewport();
        double reachPx = symbol.reachPx(getViewer().scene());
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

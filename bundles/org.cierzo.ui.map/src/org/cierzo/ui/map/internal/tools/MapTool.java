package org.cierzo.ui.map.internal.tools;

import org.cierzo.app.documents.ParkDocument;
import org.cierzo.core.InputException;
import org.cierzo.core.park.Position;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;
import org.cierzo.report.map.MapPen;
import org.cierzo.ui.map.internal.ParkMap;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.editparts.LayerManager;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.widgets.Display;

/** A tool or a drag that works in metres, may draw over the map, and leaves no preview behind. */
abstract class MapTool extends AbstractTool {
    final ParkMap map;
    final ParkDocument document;

    private final IFigure feedback = new Figure() {
        @Override
        protected void paintFigure(Graphics graphics) {
            paintFeedback(map.pen(graphics));
        }
    };

    MapTool(ParkMap map) {
        this.map = map;
        document = map.document();
    }

    /** Draws over the map while the tool is active. */
    void paintFeedback(MapPen pen) {}

    @Override
    public void activate() {
        super.activate();
        LayerManager.Helper.find(map.viewer().getContents())
                .getLayer(LayerConstants.FEEDBACK_LAYER)
                .add(feedback);
    }

    @Override
    public void deactivate() {
        if (feedback.getParent() != null && !map.canvas().isDisposed()) {
            feedback.getParent().remove(feedback);
            document.endPreview();
        }
        super.deactivate();
    }

    @Override
    protected String getCommandName() {
        return getClass().getSimpleName();
    }

    Position cursor() {
        return map.place(getLocation());
    }

    /** Runs an edit; if it is refused, the status bar says why. */
    boolean attempt(Runnable edit) {
        try {
            edit.run();
            return true;
        } catch (InputException e) {
            document.say(e.getMessage());
            Display.getCurrent().beep();
            return false;
        }
    }

    /** A line of text beside a place, kept inside the canvas. */
    static void tag(MapPen pen, Position place, String text) {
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

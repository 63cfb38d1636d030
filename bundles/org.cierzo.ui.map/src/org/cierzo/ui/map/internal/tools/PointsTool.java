package org.cierzo.ui.map.internal.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;
import org.cierzo.report.map.MapPen;
import org.cierzo.ui.map.internal.viewer.FeedbackFigure;
import org.cierzo.ui.map.internal.viewer.MapViewer;
import org.eclipse.draw2d.Cursors;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;

/** Collects clicked points, and shows them as a rubber band with its running length. */
abstract class PointsTool extends AbstractTool {
    /** A click this near to the last is the second half of a double-click. */
    static final int SAME_CLICK_PX = 5;

    static final Pen.Ink BAND = Pen.Ink.solid(Colours.VERMILION, 2);

    final MapViewer viewer;
    final ParkDocument document;
    final List<Position> points = new ArrayList<>();

    private final String advice;
    private final FeedbackFigure feedback;
    private boolean hovering;

    PointsTool(MapViewer viewer, String advice) {
        this.viewer = viewer;
        document = viewer.document();
        feedback = new FeedbackFigure(viewer, this::paintFeedback);
        this.advice = advice;
        setDefaultCursor(Cursors.CROSS);
    }

    Position cursor() {
        return viewer.place(getLocation());
    }

    /** Where a click would land now. */
    Position aim() {
        return viewer.snapped(cursor());
    }

    abstract void clicked();

    /** On Enter or a double-click. */
    abstract void finish();

    abstract void paintFeedback(MapPen pen);

    /** The cursor or the points have changed. */
    void changed() {
        feedback.show();
    }

    /** The points, and the one under the cursor. */
    List<Position> band() {
        return hovering && !isAtLastPoint()
                ? Stream.concat(points.stream(), Stream.of(aim())).toList()
                : List.copyOf(points);
    }

    boolean isAtLastPoint() {
        return !points.isEmpty() && isAt(points.get(points.size() - 1));
    }

    boolean isAt(Position place) {
        return place.equals(aim())
                || place.distanceM(cursor())
                        <= SAME_CLICK_PX * viewer.viewport().metresPerPx();
    }

    void paintBand(MapPen pen, List<Position> band) {
        pen.line(band, BAND);
        band.forEach(point -> pen.disc(point, 3, Colours.VERMILION));
        if (band.size() > 1) {
            Position from = band.get(band.size() - 2);
            Position to = band.get(band.size() - 1);
            String total = band.size() > 2 ? "; in all " + Text.length(Plane.lengthM(band)) : "";
            FeedbackFigure.tag(
                    pen,
                    to,
                    Text.length(from.distanceM(to)) + " at " + Text.fixed(Plane.bearingDeg(from, to), 1) + "°" + total);
        }
    }

    @Override
    public void activate() {
        super.activate();
        document.say(advice);
    }

    @Override
    public void deactivate() {
        document.say("");
        feedback.hide();
        super.deactivate();
    }

    @Override
    protected String getCommandName() {
        return REQ_CREATE;
    }

    @Override
    protected boolean handleButtonDown(int button) {
        if (button == 1) {
            hovering = true;
            clicked();
        }
        return true;
    }

    @Override
    protected boolean handleDoubleClick(int button) {
        if (button == 1) {
            finish();
        }
        return true;
    }

    @Override
    protected boolean handleMove() {
        hovering = true;
        changed();
        return true;
    }

    @Override
    protected boolean handleDrag() {
        return handleMove();
    }

    @Override
    protected boolean handleViewerExited() {
        hovering = false;
        changed();
        return true;
    }

    /** Esc drops the points; with none, it leaves the tool. */
    @Override
    protected boolean handleKeyDown(KeyEvent event) {
        if (event.character == SWT.CR) {
            finish();
        } else if (points.isEmpty() || event.character != SWT.ESC && event.character != SWT.BS) {
            return super.handleKeyDown(event);
        } else {
            points.subList(event.character == SWT.ESC ? 0 : points.size() - 1, points.size())
                    .clear();
            changed();
        }
        return true;
    }
}

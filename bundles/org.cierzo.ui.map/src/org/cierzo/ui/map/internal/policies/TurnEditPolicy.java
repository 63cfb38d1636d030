package org.cierzo.ui.map.internal.policies;

import java.util.List;
import java.util.Optional;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.math.Bearings;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;
import org.cierzo.report.map.MapPen;
import org.cierzo.report.map.MapViewport;
import org.cierzo.ui.edit.Elements;
import org.cierzo.ui.map.internal.commands.EditCommand;
import org.cierzo.ui.map.internal.requests.DragRequest;
import org.cierzo.ui.map.internal.tools.HandleTracker;
import org.cierzo.ui.map.internal.viewer.FeedbackFigure;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;

/** Gives the selection one grip, which turns it about its centre by whole degrees. Its host is the park. */
public final class TurnEditPolicy extends HandlesEditPolicy {
    private static final int GRIP_ABOVE_PX = 26;
    private static final int CONSTRAINED_STEP_DEG = 15;

    @Override
    public Command getCommand(Request request) {
        return request instanceof DragRequest drag && DragRequest.REQ_TURN_CHILDREN.equals(drag.getType())
                ? new EditCommand(
                        "Rotate",
                        () -> pivot(drag).ifPresent(pivot -> Elements.turn(drag.elements(), degrees(drag, pivot))))
                : null;
    }

    @Override
    boolean isShown() {
        return true;
    }

    @Override
    protected List<MapHandle> createSelectionHandles() {
        DragRequest turn = request();
        MapViewport viewport = viewer().viewport();
        Position pivot = pivot(turn).orElse(null);
        if (pivot == null) {
            return List.of();
        }
        Box box = Elements.box(Elements.unlocked(turn.elements())).orElseThrow();
        double northM = Math.min(
                box.northM() + GRIP_ABOVE_PX * viewport.metresPerPx(),
                viewport.place(0, 12).y());
        Position grip = new Position(pivot.x(), Math.max(northM, pivot.y()));
        return List.of(
                new MapHandle(viewer(), grip, MapHandle.Look.GRIP, () -> new HandleTracker(getHost(), request())));
    }

    @Override
    void paintFeedback(MapPen pen, DragRequest drag) {
        pivot(drag).ifPresent(pivot -> {
            pen.line(List.of(drag.from(), pivot, drag.to()), new Pen.Ink(Colours.BLUE, 1, true));
            FeedbackFigure.tag(pen, drag.to(), Text.signed(degrees(drag, pivot), 0) + "°");
        });
    }

    private DragRequest request() {
        DragRequest turn = new DragRequest(DragRequest.REQ_TURN_CHILDREN);
        turn.setEditParts(viewer().selectedParts());
        return turn;
    }

    private static Optional<Position> pivot(DragRequest drag) {
        return Elements.pivot(drag.elements());
    }

    private static double degrees(DragRequest drag, Position pivot) {
        int stepDeg = drag.isConstrained() ? CONSTRAINED_STEP_DEG : 1;
        return stepDeg
                * Math.rint(Bearings.turn(Plane.bearingDeg(pivot, drag.from()), Plane.bearingDeg(pivot, drag.to()))
                        / stepDeg);
    }
}

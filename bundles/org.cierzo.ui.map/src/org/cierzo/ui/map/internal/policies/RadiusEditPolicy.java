package org.cierzo.ui.map.internal.policies;

import java.util.List;
import java.util.stream.IntStream;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.model.Area;
import org.cierzo.model.Circle;
import org.cierzo.report.map.MapPen;
import org.cierzo.ui.map.internal.commands.EditCommand;
import org.cierzo.ui.map.internal.requests.DragRequest;
import org.cierzo.ui.map.internal.tools.HandleTracker;
import org.cierzo.ui.map.internal.viewer.FeedbackFigure;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;

/** Resizes an area that is a circle. */
public final class RadiusEditPolicy extends HandlesEditPolicy {
    @Override
    public Command getCommand(Request request) {
        if (!REQ_RESIZE.equals(request.getType())) {
            return null;
        }
        return new EditCommand("Resize", () -> {
            double radiusM = viewer().snapped(
                            new Position(Snapshots.position(circle()).distanceM(((DragRequest) request).to()), 0))
                    .x();
            if (radiusM > 0) {
                circle().setRadiusM(radiusM);
            }
        });
    }

    @Override
    boolean isShown() {
        return super.isShown() && ((Area) getHost().getModel()).getShape() instanceof Circle;
    }

    @Override
    protected List<MapHandle> createSelectionHandles() {
        return IntStream.of(0, 90, 180, 270)
                .mapToObj(bearingDeg -> new MapHandle(
                        viewer(),
                        Plane.towards(Snapshots.position(circle()), bearingDeg, circle().getRadiusM()),
                        MapHandle.Look.VERTEX,
                        () -> new HandleTracker(getHost(), new DragRequest(REQ_RESIZE))))
                .toList();
    }

    @Override
    void paintFeedback(MapPen pen, DragRequest drag) {
        FeedbackFigure.tag(pen, drag.to(), "Radius " + Text.length(circle().getRadiusM()));
    }

    private Circle circle() {
        return (Circle) ((Area) getHost().getModel()).getShape();
    }
}

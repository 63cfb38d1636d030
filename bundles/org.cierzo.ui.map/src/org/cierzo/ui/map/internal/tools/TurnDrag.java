package org.cierzo.ui.map.internal.tools;

import java.util.List;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.math.Bearings;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;
import org.cierzo.report.map.MapPen;
import org.cierzo.ui.edit.Elements;
import org.cierzo.ui.map.internal.ParkMap;

/** Turns the selection about its centre, by whole degrees. */
public final class TurnDrag extends EditDrag {
    private static final int SHIFTED_STEP_DEG = 15;

    private final Position pivot;

    public TurnDrag(ParkMap map, Position pivot) {
        super(map, "Rotate");
        this.pivot = pivot;
    }

    @Override
    void change() {
        Elements.turn(document.selection(), degrees());
    }

    @Override
    void paintFeedback(MapPen pen) {
        if (isDragging()) {
            pen.line(List.of(start, pivot, cursor()), new Pen.Ink(Colours.BLUE, 1, true));
            tag(pen, cursor(), Text.signed(degrees(), 0) + "°");
        }
    }

    private double degrees() {
        int stepDeg = getCurrentInput().isShiftKeyDown() ? SHIFTED_STEP_DEG : 1;
        return stepDeg
                * Math.rint(Bearings.turn(Plane.bearingDeg(pivot, start), Plane.bearingDeg(pivot, cursor())) / stepDeg);
    }
}

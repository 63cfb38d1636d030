package org.cierzo.ui.map.internal.tools;

import org.cierzo.core.park.Position;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.text.Text;
import org.cierzo.model.Circle;
import org.cierzo.report.map.MapPen;
import org.cierzo.ui.map.internal.ParkMap;

/** Resizes a circle. */
public final class RadiusDrag extends EditDrag {
    private final Circle circle;

    public RadiusDrag(ParkMap map, Circle circle) {
        super(map, "Resize");
        this.circle = circle;
    }

    @Override
    void change() {
        double radiusM = map.snapped(new Position(Snapshots.position(circle).distanceM(cursor()), 0))
                .x();
        if (radiusM > 0) {
            circle.setRadiusM(radiusM);
        }
    }

    @Override
    void paintFeedback(MapPen pen) {
        if (isDragging()) {
            tag(pen, cursor(), "Radius " + Text.length(circle.getRadiusM()));
        }
    }
}

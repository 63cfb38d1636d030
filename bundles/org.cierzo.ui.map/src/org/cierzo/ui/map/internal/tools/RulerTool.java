package org.cierzo.ui.map.internal.tools;

import java.util.Comparator;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;
import org.cierzo.report.map.MapPen;
import org.cierzo.ui.map.internal.viewer.MapViewer;

/** Measures along clicked points. Near a turbine it measures from the hub. */
public final class RulerTool extends PointsTool {
    private static final int HUB_PULL_PX = 9;

    private boolean finished;

    public RulerTool(MapViewer viewer) {
        super(viewer, "Click points to measure between; double-click or Enter ends; Esc clears");
    }

    @Override
    Position aim() {
        return document.snapshot().positions().stream()
                .filter(hub -> hub.distanceM(cursor())
                        <= HUB_PULL_PX * viewer.viewport().metresPerPx())
                .min(Comparator.comparingDouble(cursor()::distanceM))
                .orElseGet(super::aim);
    }

    @Override
    void clicked() {
        if (finished) {
            points.clear();
            finished = false;
        }
        if (!isAtLastPoint()) {
            points.add(aim());
        }
        changed();
    }

    @Override
    void finish() {
        finished = true;
        document.say("Measured " + Text.length(Plane.lengthM(points)));
        changed();
    }

    @Override
    void paintFeedback(MapPen pen) {
        paintBand(pen, finished ? points : band());
    }
}

package org.cierzo.ui.map.internal.tools;

import java.util.Optional;
import org.cierzo.core.park.Position;
import org.cierzo.ui.map.internal.viewer.MapViewer;
import org.eclipse.draw2d.Cursors;
import org.eclipse.gef.tools.AbstractTool;

/** Lets the left button pan. GEF's own scrolls a canvas, which the map does not. */
public final class PanTool extends AbstractTool {
    private final MapViewer viewer;
    private Optional<Position> grabbed = Optional.empty();

    public PanTool(MapViewer viewer) {
        this.viewer = viewer;
        setDefaultCursor(Cursors.HAND);
    }

    @Override
    protected String getCommandName() {
        return "pan";
    }

    @Override
    protected boolean handleButtonDown(int button) {
        grabbed = Optional.of(viewer.place(getLocation())).filter(place -> button == 1);
        return true;
    }

    @Override
    protected boolean handleDrag() {
        grabbed.ifPresent(place -> viewer.carry(place, getLocation()));
        return true;
    }
}

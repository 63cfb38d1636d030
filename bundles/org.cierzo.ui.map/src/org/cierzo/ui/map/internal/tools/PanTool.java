package org.cierzo.ui.map.internal.tools;

import org.cierzo.ui.map.internal.ParkMap;
import org.eclipse.draw2d.Cursors;

/** Lets the left button pan. */
public final class PanTool extends MapTool {
    public PanTool(ParkMap map) {
        super(map);
        setDefaultCursor(Cursors.HAND);
    }

    @Override
    public void activate() {
        super.activate();
        map.navigation().setLeftButtonPans(true);
    }

    @Override
    public void deactivate() {
        map.navigation().setLeftButtonPans(false);
        super.deactivate();
    }
}

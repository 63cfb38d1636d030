package org.cierzo.ui.map.internal.tools;

import org.cierzo.core.park.Position;
import org.cierzo.ui.map.internal.ParkMap;
import org.eclipse.gef.DragTracker;
import org.eclipse.swt.SWT;

/** One press of the left button, from down to up: a click, or a drag. */
abstract class MapDrag extends MapTool implements DragTracker {
    /** Where the button went down; in metres, since the wheel may zoom meanwhile. */
    Position start;

    MapDrag(ParkMap map) {
        super(map);
    }

    /** For the left and the right button. */
    void pressed(int button) {}

    void clicked() {}

    abstract void dragged();

    abstract void dropped();

    boolean isDragging() {
        return isInState(STATE_DRAG_IN_PROGRESS);
    }

    boolean isAdding() {
        return getCurrentInput().isShiftKeyDown() || getCurrentInput().isModKeyDown(SWT.MOD1);
    }

    @Override
    protected boolean handleButtonDown(int button) {
        if (!map.navigation().isPanning() && isInState(STATE_INITIAL)) {
            start = cursor();
            setState(button == 1 ? STATE_DRAG : STATE_INVALID);
            document.say("");
            pressed(button);
        }
        return true;
    }

    @Override
    protected boolean handleDragStarted() {
        return stateTransition(STATE_DRAG, STATE_DRAG_IN_PROGRESS);
    }

    @Override
    protected boolean handleDragInProgress() {
        if (isDragging()) {
            dragged();
            map.canvas().redraw();
        }
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
            attempt(this::dropped);
        } else if (stateTransition(STATE_DRAG, STATE_TERMINAL)) {
            attempt(this::clicked);
        }
        return true;
    }
}

package org.cierzo.ui.internal.handlers;

import org.cierzo.ui.handlers.UserAction;
import org.cierzo.ui.internal.AboutDialog;
import org.cierzo.ui.internal.ManualWindow;
import org.cierzo.ui.widgets.Dialogs;
import org.eclipse.e4.core.di.annotations.Execute;

/** The handlers of the Help menu. */
public final class HelpHandlers {
    private static final String KEYS = """
        Wheel: zoom at the cursor
        Middle button, or Space and drag: pan
        Drag on open ground: select what is inside
        Ctrl or Shift and click: add to the selection
        Arrows: nudge; with Shift, ten times as far
        Round handle above a selection: rotate; with Shift, by 15°
        Square handle: move a vertex; double-click deletes it
        Small handle between two: add a vertex
        While drawing: Enter or double-click finishes, Backspace takes a vertex back, Esc cancels""";

    private HelpHandlers() {}

    /** Opens the manual. */
    public static final class Manual {

        @Execute
        public void execute() {
            UserAction.run(() -> ManualWindow.open("README.md"));
        }
    }

    /** Lists the map's gestures. */
    public static final class MouseAndKeys {

        @Execute
        public void execute() {
            UserAction.run(() -> Dialogs.inform("Mouse and Keys", KEYS));
        }
    }

    /** Shows versions and licences. */
    public static final class About {

        @Execute
        public void execute() {
            UserAction.run(() -> new AboutDialog().open());
        }
    }
}

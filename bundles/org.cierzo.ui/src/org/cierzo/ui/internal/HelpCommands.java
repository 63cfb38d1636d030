package org.cierzo.ui.internal;

import org.cierzo.ui.files.Dialogs;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchCommandConstants;

/** The commands of the Help menu. */
final class HelpCommands {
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

    private HelpCommands() {}

    static void register(Commands commands) {
        commands.always(Commands.OWN + "manual", event -> ManualWindow.open("README.md"));
        commands.always(
                Commands.OWN + "keys", event -> MessageDialog.openInformation(Dialogs.shell(), "Mouse and Keys", KEYS));
        commands.always(IWorkbenchCommandConstants.HELP_ABOUT, event -> new AboutDialog().open());
    }
}

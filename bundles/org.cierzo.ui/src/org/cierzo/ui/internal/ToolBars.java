package org.cierzo.ui.internal;

import java.util.List;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.SideValue;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.model.application.ui.menu.ItemType;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledToolItem;
import org.eclipse.e4.ui.model.application.ui.menu.MToolBar;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;

/** The window's tool bars. Declared in plugin.xml, the last of them was sometimes filled twice. */
record ToolBars(IWorkbenchWindow window) {
    void create() {
        add(
                0,
                "file",
                button(IWorkbenchCommandConstants.FILE_NEW, "new", "New park"),
                button(Commands.OWN + "open", "open", "Open"),
                button(IWorkbenchCommandConstants.FILE_SAVE, "save", "Save"),
                button(Commands.OWN + "import", "import", "Import"));
        add(
                1,
                "edit",
                button(IWorkbenchCommandConstants.EDIT_UNDO, "undo", "Undo"),
                button(IWorkbenchCommandConstants.EDIT_REDO, "redo", "Redo"));
        add(
                2,
                "view",
                button(Commands.OWN + "zoomIn", "zoom-in", "Zoom in"),
                button(Commands.OWN + "zoomOut", "zoom-out", "Zoom out"),
                button(Commands.OWN + "fit", "fit", "Fit the park"),
                toggle(button(Commands.OWN + "snap", "snap", "Snap to grid")),
                toggle(button(Commands.OWN + "flow", "flow", "Flow map")),
                toggle(button(Commands.OWN + "whereNext", "where-next", "Where next")));
        add(
                3,
                "run",
                labelled(button(Commands.OWN + "evaluate", "evaluate", "Evaluate")),
                labelled(button(Commands.OWN + "optimise", "run", "Optimise")),
                button(Commands.OWN + "stop", "stop", "Stop"),
                button(Commands.OWN + "apply", "apply", "Apply the layout"),
                labelled(button(Commands.OWN + "cables", "cable", "Cables")),
                labelled(button(Commands.OWN + "tracks", "track", "Tracks")));
        add(
                4,
                "perspectives",
                labelled(toggle(button(Commands.OWN + "design", "boundary", "Design"))),
                labelled(toggle(button(Commands.OWN + "results", "curve", "Results"))));
    }

    private void add(int place, String id, MHandledToolItem... buttons) {
        EModelService models = window.getService(EModelService.class);
        MToolBar bar = models.createModelElement(MToolBar.class);
        bar.setElementId("org.cierzo.ui.tools." + id);
        bar.getChildren().addAll(List.of(buttons));
        models.getTrim((MTrimmedWindow) window.getService(MWindow.class), SideValue.TOP)
                .getChildren()
                .add(place, bar);
    }

    private MHandledToolItem button(String command, String icon, String text) {
        MHandledToolItem button = window.getService(EModelService.class).createModelElement(MHandledToolItem.class);
        button.setElementId(command);
        button.setCommand(window.getService(MApplication.class).getCommand(command));
        button.setIconURI("platform:/plugin/org.cierzo.ui/icons/" + icon + ".png");
        button.setLabel(text);
        button.setTooltip(text);
        return button;
    }

    private static MHandledToolItem toggle(MHandledToolItem button) {
        button.setType(ItemType.CHECK);
        return button;
    }

    private static MHandledToolItem labelled(MHandledToolItem button) {
        button.getTags().add("FORCE_TEXT");
        return button;
    }
}

package org.cierzo.ui.internal;

import java.util.Map;
import java.util.function.Consumer;
import org.cierzo.core.InputException;
import org.cierzo.core.text.Text;
import org.cierzo.io.PastedTables;
import org.cierzo.model.MapElement;
import org.cierzo.ui.document.ParkDocument;
import org.cierzo.ui.document.PlantDocument;
import org.cierzo.ui.edit.EditTarget;
import org.cierzo.ui.edit.Elements;
import org.cierzo.ui.files.Dialogs;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchCommandConstants;

/** The commands of the Edit menu. */
final class EditCommands {
    private EditCommands() {}

    static void register(Commands commands) {
        commands.onPark(IWorkbenchCommandConstants.EDIT_UNDO, ParkDocument::undo)
                .when(document -> document.undoLabel().isPresent())
                .presented((item, document) ->
                        item.setText("Undo " + document.undoLabel().orElse("")))
                .orOnPlant(PlantDocument::undo, plant -> plant.undoLabel().isPresent());
        commands.onPark(IWorkbenchCommandConstants.EDIT_REDO, ParkDocument::redo)
                .when(document -> document.redoLabel().isPresent())
                .presented((item, document) ->
                        item.setText("Redo " + document.redoLabel().orElse("")))
                .orOnPlant(PlantDocument::redo, plant -> plant.redoLabel().isPresent());
        Map<String, Consumer<EditTarget>> clipboard = Map.of(
                IWorkbenchCommandConstants.EDIT_COPY, EditTarget::copy,
                IWorkbenchCommandConstants.EDIT_CUT,
                        ((Consumer<EditTarget>) EditTarget::copy).andThen(EditTarget::delete),
                IWorkbenchCommandConstants.EDIT_PASTE, EditTarget::paste,
                IWorkbenchCommandConstants.EDIT_DELETE, EditTarget::delete,
                IWorkbenchCommandConstants.EDIT_SELECT_ALL, EditTarget::selectAll);
        clipboard.forEach((id, action) -> commands.onPark(
                        id, document -> EditTarget.inFocus(document).ifPresent(action))
                .exceptInText());
        commands.onPark(Commands.OWN + "lock", EditCommands::toggleLock)
                .when(document -> !document.selected(MapElement.class).isEmpty())
                .presented((item, document) -> item.setText(isAllLocked(document) ? "Unlock" : "Lock"));
        commands.onPark(Commands.OWN + "rotate", EditCommands::rotate)
                .when(document -> Elements.pivot(document.selection()).isPresent());
    }

    private static boolean isAllLocked(ParkDocument document) {
        return !document.selected(MapElement.class).isEmpty()
                && Elements.unlocked(document.selection()).isEmpty();
    }

    private static void toggleLock(ParkDocument document) {
        boolean lock = !isAllLocked(document);
        document.edit(
                lock ? "Lock" : "Unlock",
                park -> document.selected(MapElement.class).forEach(element -> element.setLocked(lock)));
    }

    private static void rotate(ParkDocument document) {
        InputDialog dialog = new InputDialog(
                Dialogs.shell(), "Rotate", "Degrees clockwise, about the centre of the selection:", "15", text -> {
                    try {
                        PastedTables.number(text);
                        return null;
                    } catch (InputException e) {
                        return Text.capitalised(e.getMessage());
                    }
                });
        if (dialog.open() == Window.OK) {
            document.edit(
                    "Rotate", park -> Elements.turn(document.selection(), PastedTables.number(dialog.getValue())));
        }
    }
}

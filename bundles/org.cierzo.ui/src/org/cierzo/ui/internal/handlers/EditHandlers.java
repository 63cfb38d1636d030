package org.cierzo.ui.internal.handlers;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cierzo.app.documents.Document;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.tasks.Outcome;
import org.cierzo.core.edit.SiteSetup;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.ShapeData;
import org.cierzo.io.PastedTables;
import org.cierzo.model.MapElement;
import org.cierzo.model.Parcel;
import org.cierzo.ui.edit.Elements;
import org.cierzo.ui.edit.SelectionTarget;
import org.cierzo.ui.files.Perspectives;
import org.cierzo.ui.handlers.ParkHandler;
import org.cierzo.ui.handlers.UserAction;
import org.cierzo.ui.widgets.Dialogs;
import org.cierzo.ui.widgets.EditTarget;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.core.di.annotations.Optional;
import org.eclipse.e4.ui.model.application.ui.menu.MItem;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.ui.IWorkbenchCommandConstants;

/** The handlers of the Edit menu. */
public final class EditHandlers {
    private EditHandlers() {}

    /** Its menu item names the step, as in "Undo Move". */
    public static final class Undo {
        @CanExecute
        public boolean canExecute(@Optional Document<?> document, @Optional MItem item) {
            return offer("Undo", document == null ? null : document.undoLabel().orElse(null), item);
        }

        @Execute
        public void execute(Document<?> document) {
            UserAction.run(document::undo);
        }
    }

    /** Its menu item names the step, as in "Redo Move". */
    public static final class Redo {
        @CanExecute
        public boolean canExecute(@Optional Document<?> document, @Optional MItem item) {
            return offer("Redo", document == null ? null : document.redoLabel().orElse(null), item);
        }

        @Execute
        public void execute(Document<?> document) {
            UserAction.run(document::redo);
        }
    }

    /** Cut, Copy, Paste, Delete and Select All, on whatever has the focus. */
    public static final class Clipboard {
        private static final Map<String, Consumer<EditTarget>> ACTIONS = Map.of(
                IWorkbenchCommandConstants.EDIT_CUT, EditTarget::cut,
                IWorkbenchCommandConstants.EDIT_COPY, EditTarget::copy,
                IWorkbenchCommandConstants.EDIT_PASTE, EditTarget::paste,
                IWorkbenchCommandConstants.EDIT_DELETE, EditTarget::delete,
                IWorkbenchCommandConstants.EDIT_SELECT_ALL, EditTarget::selectAll);

        @CanExecute
        public boolean canExecute(@Optional ParkDocument document) {
            return document != null || TextTarget.inFocus().isPresent();
        }

        @Execute
        public void execute(ParameterizedCommand command, @Optional ParkDocument document) {
            Consumer<EditTarget> action = ACTIONS.get(command.getId());
            TextTarget.inFocus()
                    .ifPresentOrElse(
                            action, () -> UserAction.run(() -> target(document).ifPresent(action)));
        }

        /** Empty where the map is hidden, so that no key changes a park out of sight. */
        private static java.util.Optional<EditTarget> target(ParkDocument document) {
            return EditTarget.inFocus()
                    .or(() -> java.util.Optional.of(new SelectionTarget(document))
                            .filter(any -> Perspectives.isShown(Perspectives.DESIGN)));
        }
    }

    /** Locks the selection, or unlocks it if all of it is locked. */
    public static final class Lock {
        @CanExecute
        public boolean canExecute(@Optional ParkDocument document, @Optional MItem item) {
            if (item != null) {
                item.setLabel(document != null && isAllLocked(document) ? "Unlock" : "Lock");
            }
            return document != null && !document.selected(MapElement.class).isEmpty();
        }

        @Execute
        public void execute(ParkDocument document) {
            UserAction.run(() -> toggleLock(document));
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
    }

    /** Asks for an angle, and turns the selection by it. */
    public static final class Rotate {
        @CanExecute
        public boolean canExecute(@Optional ParkDocument document) {
            return document != null && Elements.pivot(document.selection()).isPresent();
        }

        @Execute
        public void execute(ParkDocument document) {
            UserAction.run(() -> rotate(document));
        }

        private static void rotate(ParkDocument document) {
            IInputValidator number =
                    text -> Outcome.of(() -> PastedTables.number(text)).cause().orElse(null);
            Dialogs.askText("Rotate", "Degrees clockwise, about the centre of the selection:", "15", number)
                    .map(PastedTables::number)
                    .ifPresent(
                            degrees -> document.edit("Rotate", park -> Elements.turn(document.selection(), degrees)));
        }
    }

    /** Starts as the circle about the origin that just holds the turbines, which is what IEA37 layouts need. */
    public static final class AddCircle extends ParkHandler {

        @Execute
        public void execute(ParkDocument document) {
            UserAction.run(() -> addCircle(document));
        }

        private static void addCircle(ParkDocument document) {
            List<Position> hubs = document.snapshot().positions();
            Box box = Box.around(hubs.stream())
                    .orElse(document.view().map().scene().viewport().visible());
            Position centre = box.contains(new Position(0, 0)) ? new Position(0, 0) : Plane.rounded(box.centre(), 1);
            double radiusM = Math.max(
                    100,
                    Math.ceil(hubs.stream().mapToDouble(centre::distanceM).max().orElse(1000) - 0.01));
            document.editAndSelect("Add Boundary", park -> {
                SiteSetup.addCircle(park, new ShapeData.Disc(centre, radiusM), false);
                List<Parcel> parcels = park.getSite().getParcels();
                return List.of(parcels.get(parcels.size() - 1));
            });

            document.say("Set the circle's centre and radius under Properties");
        }
    }
    /** The step is null if there is none. */
    private static boolean offer(String verb, String step, MItem item) {
        if (item != null) {
            item.setLabel(step == null ? verb : verb + " " + step);
        }
        return step != null;
    }
}

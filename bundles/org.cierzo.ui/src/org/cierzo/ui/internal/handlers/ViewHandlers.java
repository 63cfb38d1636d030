package org.cierzo.ui.internal.handlers;

import jakarta.inject.Named;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.report.map.MapStyle;
import org.cierzo.ui.files.Documents;
import org.cierzo.ui.files.Perspectives;
import org.cierzo.ui.handlers.ParkHandler;
import org.cierzo.ui.handlers.UserAction;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.core.di.annotations.Optional;
import org.eclipse.e4.ui.model.application.ui.menu.MItem;
import org.eclipse.swt.widgets.Display;

/** The handlers of the View and Window menus. */
public final class ViewHandlers {
    private static final double ZOOM_STEP = 1.5;

    private ViewHandlers() {}

    /** For GEF's command, which brings its key. */
    public static final class ZoomIn extends ParkHandler {
        @Execute
        public void execute(ParkDocument document) {
            UserAction.run(() -> document.view().map().zoom(ZOOM_STEP));
        }
    }

    /** For GEF's command, which brings its key. */
    public static final class ZoomOut extends ParkHandler {
        @Execute
        public void execute(ParkDocument document) {
            UserAction.run(() -> document.view().map().zoom(1 / ZOOM_STEP));
        }
    }

    /** Shows the whole park. */
    public static final class Fit extends ParkHandler {

        @Execute
        public void execute(ParkDocument document) {
            UserAction.run(() -> document.view().map().fit());
        }
    }

    /** Turns snapping on or off. */
    public static final class Snap {
        @CanExecute
        public boolean canExecute(@Optional ParkDocument document, @Optional MItem item) {
            tick(item, document != null && document.view().isSnapping());
            return document != null;
        }

        @Execute
        public void execute(ParkDocument document) {
            UserAction.run(() -> document.view().setSnapping(!document.view().isSnapping()));
        }
    }

    /** Turns one shading of the ground on or off. */
    public static final class Shade {
        @CanExecute
        public boolean canExecute(
                @Optional ParkDocument document, @Named("shading") String name, @Optional MItem item) {
            tick(
                    item,
                    document != null && document.view().style().shading().name().equals(name));
            return document != null;
        }

        @Execute
        public void execute(ParkDocument document, @Named("shading") String name) {
            MapStyle.Shading shading = MapStyle.Shading.valueOf(name);
            UserAction.run(() -> document.view()
                    .restyle(style -> style.with(style.shading() == shading ? MapStyle.Shading.NOTHING : shading)));
        }
    }

    /** Shows "results", or "design", which is the perspective of the editor in front. */
    public static final class SwitchPerspective {
        @CanExecute
        public boolean canExecute(@Named("perspective") String name, @Optional MItem item) {
            tick(item, Documents.page() != null && Perspectives.isShown(id(name)));
            return true;
        }

        @Execute
        public void execute(@Named("perspective") String name) {
            UserAction.run(() -> Perspectives.show(id(name)));
        }

        private static String id(String name) {
            return name.equals("results") ? Perspectives.RESULTS : Perspectives.forEditor();
        }
    }

    /** Displaces the platform's handler: a document has one editor, and the workbench one window. */
    public static final class SplitEditor {

        @Execute
        public void execute() {
            Display.getCurrent().beep();
        }
    }
    /** There is no item when a key asks. */
    private static void tick(MItem item, boolean on) {
        if (item != null) {
            item.setSelected(on);
        }
    }
}

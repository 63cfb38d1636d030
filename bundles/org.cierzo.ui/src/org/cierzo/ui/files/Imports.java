package org.cierzo.ui.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.imports.Role;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.text.Text;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.ParkImport;
import org.cierzo.io.PlantFiles;
import org.cierzo.ui.widgets.Dialogs;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.DropTargetListener;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;

/** Brings files into the workbench, from a file dialog or by a drop. */
public final class Imports {
    private Imports() {}

    /** Into the park in front, or else a new one. */
    public static void choose() {
        take(ask(), Documents.activePark());
    }

    public static void choose(ParkDocument document) {
        take(ask(), Optional.of(document));
    }

    /** For files that hold one thing. */
    public static void choose(ParkDocument document, Role role) {
        List<Path> files = ask();
        if (!files.isEmpty()) {
            new ImportDialog(Dialogs.shell(), document, files, Optional.of(role)).open();
        }
    }

    /** Lets files be dropped on a control: parks open, and all else is imported into the park in front. */
    public static void acceptDrops(Control control) {
        DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(dropListener());
    }

    public static DropTargetListener dropListener() {
        return new DropTargetAdapter() {
            @Override
            public void dragEnter(DropTargetEvent event) {
                event.detail = DND.DROP_COPY;
            }

            @Override
            public void dragOperationChanged(DropTargetEvent event) {
                event.detail = DND.DROP_COPY;
            }

            @Override
            public void drop(DropTargetEvent event) {
                if (event.data instanceof String[] names) {
                    // A dialog must not open while the other program still waits for the drop to end.
                    event.display.asyncExec(
                            () -> take(Arrays.stream(names).map(Path::of).toList(), Documents.activePark()));
                }
            }
        };
    }

    private static List<Path> ask() {
        return Dialogs.filesToOpen("Import", ParkImport.fileExtensions(Catalog.installed()));
    }

    private static void take(List<Path> files, Optional<ParkDocument> document) {
        files.stream().filter(Imports::isDocument).forEach(Documents::open);
        List<Path> others = files.stream().filter(file -> !isDocument(file)).toList();
        if (!others.isEmpty()) {
            ParkDocument target = document.orElseGet(() -> (ParkDocument) Documents.open(Parks.empty()));
            new ImportDialog(Dialogs.shell(), target, others, Optional.empty()).open();
        }
    }

    private static boolean isDocument(Path file) {
        return Text.lower(file.toString()).endsWith(ParkFiles.EXTENSION) || PlantFiles.isPlant(file);
    }
}

package org.cierzo.ui.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cierzo.core.InputException;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.PlantFiles;
import org.cierzo.model.Park;
import org.cierzo.ui.document.Busy;
import org.cierzo.ui.document.ParkDocument;
import org.cierzo.ui.document.ParkInput;
import org.cierzo.ui.document.ParkStorage;
import org.cierzo.ui.fields.Committer;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** Opens and saves the parks of the workbench's one window. */
public final class Documents {
    private Documents() {}

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    public static List<ParkDocument> all() {
        return Arrays.stream(page().getEditorReferences())
                .flatMap(reference -> of(reference.getEditor(false)).stream())
                .distinct()
                .toList();
    }

    /** The document of the editor in front. */
    public static Optional<ParkDocument> active() {
        return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                .map(IWorkbenchWindow::getActivePage)
                .filter(Objects::nonNull)
                .findFirst()
                .flatMap(page -> of(page.getActiveEditor()));
    }

    public static Optional<ParkDocument> of(IWorkbenchPart part) {
        return part instanceof IEditorPart editor && editor.getEditorInput() instanceof ParkInput input
                ? Optional.of(input.document())
                : Optional.empty();
    }

    /** Opens a park that has no file. */
    public static ParkDocument open(Park park) {
        return show(new ParkDocument(park, Optional.empty()));
    }

    /** Brings the file's editor to the front if it has one. Says why if the file cannot be opened. */
    public static void open(Path file) {
        Dialogs.attempt("Open", PlantFiles.isPlant(file) ? () -> Plants.load(file) : () -> load(file));
    }

    /** @throws InputException if the file cannot be opened */
    public static ParkDocument load(Path file) {
        ParkStorage.Version version = ParkStorage.Version.of(file);
        ParkDocument document = holding(file)
                .orElseGet(() -> new ParkDocument(Busy.cancellable(() -> ParkFiles.load(file)), Optional.of(version)));
        Memory.addRecent(version.file());
        return show(document);
    }

    /** Returns false if the user has cancelled, or has been told of a failure. */
    public static boolean save(ParkDocument document) {
        Committer.flush();
        ParkStorage storage = document.storage();
        if (storage.file().isEmpty()) {
            return saveAs(document);
        }
        return (!storage.wouldOverwrite() || mayOverwrite(storage.title()))
                && saveTo(document, storage.file().get());
    }

    public static boolean saveAs(ParkDocument document) {
        Committer.flush();
        return Dialogs.fileToSave(
                        "Save As", document.storage().suggestedFileName(), List.of(ParkFiles.EXTENSION.substring(1)))
                .map(file -> saveTo(document, file))
                .orElse(false);
    }

    private static boolean saveTo(ParkDocument document, Path file) {
        return Dialogs.attempt("Save", () -> {
            if (holding(file).filter(other -> other != document).isPresent()) {
                throw new InputException(file, "it is open in another editor; close that first");
            }
            document.storage().saveTo(file);
            Memory.addRecent(document.storage().file().orElseThrow());
        });
    }

    private static Optional<ParkDocument> holding(Path file) {
        Optional<Path> wanted = Optional.of(file.toAbsolutePath().normalize());
        return all().stream()
                .filter(document -> document.storage().file().equals(wanted))
                .findFirst();
    }

    static boolean mayOverwrite(String title) {
        return Dialogs.ask(
                        "Save",
                        title + " has changed on disk since it was opened. Overwrite that change?",
                        "Overwrite",
                        "Cancel")
                == 0;
    }

    static void showEditor(String perspective, IEditorInput input, String editorId) {
        try {
            Perspectives.show(perspective);
            page().openEditor(input, editorId);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    private static ParkDocument show(ParkDocument document) {
        showEditor(Perspectives.DESIGN, new ParkInput(document), ParkInput.EDITOR_ID);
        return document;
    }
}

package org.cierzo.ui.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cierzo.app.documents.Document;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.Storage;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.ui.fields.Committer;
import org.cierzo.ui.widgets.Dialogs;
import org.cierzo.ui.widgets.Memory;
import org.cierzo.ui.widgets.TaskDialog;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** Opens and saves the parks and plants of the workbench's one window. */
public final class Documents {
    private static final String PARK_EDITOR = "org.cierzo.ui.map.editor";
    private static final String PLANT_EDITOR = "org.cierzo.ui.hybrid.editor";

    private Documents() {}

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    public static List<Document<?>> all() {
        return Arrays.stream(page().getEditorReferences())
                .flatMap(reference -> of(reference.getEditor(false)).stream())
                .distinct()
                .toList();
    }

    public static List<ParkDocument> parks() {
        return all().stream()
                .filter(ParkDocument.class::isInstance)
                .map(ParkDocument.class::cast)
                .toList();
    }

    /** The document of the editor in front, if it is a park. */
    public static Optional<ParkDocument> activePark() {
        return Optional.ofNullable(page())
                .flatMap(page -> of(page.getActiveEditor()))
                .filter(ParkDocument.class::isInstance)
                .map(ParkDocument.class::cast);
    }

    public static Optional<Document<?>> of(IWorkbenchPart part) {
        return part instanceof IEditorPart editor && editor.getEditorInput() instanceof DocumentInput input
                ? Optional.of(input.document())
                : Optional.empty();
    }

    /** Opens a park or a plant that has no file. */
    public static Document<?> open(EObject model) {
        return show(Document.of(model, Optional.empty(), UiThread.executor()));
    }

    /** Brings the file's editor to the front if it has one. Says why if the file cannot be opened. */
    public static void open(Path file) {
        Dialogs.attempt("Open", () -> load(file));
    }

    /** @throws InputException if the file cannot be opened */
    public static Document<?> load(Path file) {
        Storage.Version version = Storage.Version.of(file);
        Document<?> document =
                holding(file).orElseGet(() -> Document.of(read(file), Optional.of(version), UiThread.executor()));
        Memory.addRecent(version.file());
        return show(document);
    }

    public static EObject read(Path file) {
        return TaskDialog.cancellable("Open", task -> Document.read(file));
    }

    /** Returns false if the user has cancelled, or has been told of a failure. */
    public static boolean save(Document<?> document) {
        Committer.flush();
        Storage<?> storage = document.storage();
        if (storage.file().isEmpty()) {
            return saveAs(document);
        }
        String question = storage.title() + " has changed on disk since it was opened. Overwrite that change?";
        return (!storage.wouldOverwrite() || Dialogs.ask("Save", question, "Overwrite", "Cancel") == 0)
                && saveTo(document, storage.file().get());
    }

    public static boolean saveAs(Document<?> document) {
        Committer.flush();
        Storage<?> storage = document.storage();
        return Dialogs.fileToSave("Save As", storage.suggestedFileName(), List.of(storage.ending()))
                .filter(file -> saveTo(document, file))
                .isPresent();
    }

    private static boolean saveTo(Document<?> document, Path file) {
        return Dialogs.attempt("Save", () -> {
            if (holding(file).filter(other -> other != document).isPresent()) {
                throw new InputException(file, "it is open in another editor; close that first");
            }
            document.storage().saveTo(file, write -> TaskDialog.toTheEnd("Save", write));
            Memory.addRecent(document.storage().file().orElseThrow());
        });
    }

    private static Optional<Document<?>> holding(Path file) {
        Optional<Path> wanted = Optional.of(file.toAbsolutePath().normalize());
        return Lists.find(all(), document -> document.storage().file().equals(wanted));
    }

    private static Document<?> show(Document<?> document) {
        boolean isPark = document instanceof ParkDocument;
        try {
            Perspectives.show(isPark ? Perspectives.DESIGN : Perspectives.PLANT);
            page().openEditor(new DocumentInput(document), isPark ? PARK_EDITOR : PLANT_EDITOR);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
        return document;
    }
}

package org.cierzo.ui.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cierzo.core.InputException;
import org.cierzo.io.PlantFiles;
import org.cierzo.model.Plant;
import org.cierzo.ui.document.Busy;
import org.cierzo.ui.document.ParkStorage;
import org.cierzo.ui.document.PlantDocument;
import org.cierzo.ui.document.PlantInput;
import org.cierzo.ui.fields.Committer;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPart;

/** Opens and saves the hybrid plants of the workbench's one window. */
public final class Plants {
    private Plants() {}

    public static List<PlantDocument> all() {
        return Arrays.stream(Documents.page().getEditorReferences())
                .flatMap(reference -> of(reference.getEditor(false)).stream())
                .toList();
    }

    public static Optional<PlantDocument> of(IWorkbenchPart part) {
        return part instanceof IEditorPart editor && editor.getEditorInput() instanceof PlantInput input
                ? Optional.of(input.document())
                : Optional.empty();
    }

    /** Opens a plant that has no file. */
    public static PlantDocument open(Plant plant) {
        return show(new PlantDocument(plant, Optional.empty()));
    }

    /** @throws InputException if the file cannot be opened */
    public static PlantDocument load(Path file) {
        ParkStorage.Version version = ParkStorage.Version.of(file);
        PlantDocument document = holding(file)
                .orElseGet(
                        () -> new PlantDocument(Busy.cancellable(() -> PlantFiles.load(file)), Optional.of(version)));
        Memory.addRecent(version.file());
        return show(document);
    }

    /** Returns false if the user has cancelled, or has been told of a failure. */
    public static boolean save(PlantDocument document) {
        Committer.flush();
        return document.file()
                .map(file -> (!document.wouldOverwrite() || Documents.mayOverwrite(document.title()))
                        && saveTo(document, file))
                .orElseGet(() -> saveAs(document));
    }

    public static boolean saveAs(PlantDocument document) {
        Committer.flush();
        return Dialogs.fileToSave("Save As", document.suggestedFileName(), List.of(PlantFiles.EXTENSION.substring(1)))
                .map(file -> saveTo(document, file))
                .orElse(false);
    }

    private static boolean saveTo(PlantDocument document, Path file) {
        return Dialogs.attempt("Save", () -> {
            if (holding(file).filter(other -> other != document).isPresent()) {
                throw new InputException(file, "it is open in another editor; close that first");
            }
            document.saveTo(file);
            Memory.addRecent(document.file().orElseThrow());
        });
    }

    private static Optional<PlantDocument> holding(Path file) {
        return all().stream()
                .filter(document ->
                        document.file().equals(Optional.of(file.toAbsolutePath().normalize())))
                .findFirst();
    }

    private static PlantDocument show(PlantDocument document) {
        Documents.showEditor(Perspectives.PLANT, new PlantInput(document), PlantInput.EDITOR_ID);
        return document;
    }
}

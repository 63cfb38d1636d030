package org.cierzo.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.app.documents.Document;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.RecoveryCopy;
import org.cierzo.app.tasks.Outcome;
import org.cierzo.core.edit.Parks;
import org.cierzo.io.PlantFiles;
import org.cierzo.model.Park;
import org.cierzo.model.Plant;
import org.cierzo.ui.edit.Examples;
import org.cierzo.ui.widgets.Dialogs;
import org.cierzo.ui.widgets.Memory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What is open when the workbench starts: work that a crash left behind, and the parks of last time. */
public final class Session {
    private static final String OPEN_FILES = "open";

    private Session() {}

    /** With nothing else to show, an example opens, so that the window is never empty. */
    public static void restore(Optional<Path> named) {
        RecoveryCopy.abandoned().forEach(Session::offer);
        Stream<Path> last = Memory.get(OPEN_FILES).stream().map(Path::of).filter(Files::exists);
        named.map(Stream::of).orElse(last).forEach(Documents::open);
        if (Documents.page().getEditorReferences().length == 0) {
            Documents.open(Examples.all().stream()
                    .findFirst()
                    .map(example -> EcoreUtil.copy(example.park()))
                    .orElseGet(Parks::empty));
        }
    }

    public static void remember() {
        Stream<Path> files = Documents.all().stream().flatMap(document -> document.storage().file().stream());
        Memory.put(OPEN_FILES, files.map(Path::toString).toList());
    }

    private static void offer(RecoveryCopy copy) {
        Dialogs.attempt("Recover", () -> {
            EObject unsaved = Documents.read(copy.file().orElseThrow());
            String name = unsaved instanceof Plant plant ? plant.getName() : ((Park) unsaved).getName();
            String what = copy.origin().map(Path::toString).orElse("'" + Objects.toString(name, "Untitled") + "'");
            String question = "Cierzo ended without saving the changes to " + what + ".";
            int answer = Dialogs.ask("Recover Unsaved Work", question, "Recover", "Discard", "Ask Next Time");
            if (answer == 0) {
                recover(copy, unsaved);
            }
            if (answer == 0 || answer == 1) {
                copy.close();
            }
        });
    }

    /** Over the saved file, one undo shows what was saved. A file that has gone or is damaged gives way to an empty one. */
    private static void recover(RecoveryCopy copy, EObject unsaved) {
        Document<?> document = copy.origin()
                .<Document<?>>flatMap(
                        file -> Outcome.of(() -> Documents.load(file)).value())
                .filter(open -> !open.isDirty())
                .orElseGet(
                        () -> Documents.open(unsaved instanceof Plant ? PlantFiles.blank("Untitled") : Parks.empty()));
        document.replaceContent("Recover", unsaved);
        document.storage().protect();
        if (document instanceof ParkDocument park) {
            park.view().map().fit();
        }
    }
}

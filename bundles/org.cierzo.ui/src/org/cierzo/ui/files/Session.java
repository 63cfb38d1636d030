package org.cierzo.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.edit.Parks;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.PlantFiles;
import org.cierzo.model.Park;
import org.cierzo.model.Plant;
import org.cierzo.ui.document.Busy;
import org.cierzo.ui.document.ParkDocument;
import org.cierzo.ui.document.PlantDocument;
import org.cierzo.ui.document.RecoveryCopy;
import org.cierzo.ui.edit.Examples;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What is open when the workbench starts: work that a crash left behind, and the parks of last time. */
public final class Session {
    private static final String OPEN_FILES = "open";

    private Session() {}

    /** With nothing else to show, an example opens, so that the window is never empty. */
    public static void restore(Optional<Path> named) {
        RecoveryCopy.abandoned().forEach(Session::offer);
        List<Path> files = named.map(List::of)
                .orElseGet(() -> Memory.get(OPEN_FILES).stream()
                        .map(Path::of)
                        .filter(Files::exists)
                        .toList());
        files.forEach(Documents::open);
        if (Documents.page().getEditorReferences().length == 0) {
            Documents.open(Examples.all().stream()
                    .findFirst()
                    .map(example -> EcoreUtil.copy(example.park()))
                    .orElseGet(Parks::empty));
        }
    }

    public static void remember() {
        Memory.put(
                OPEN_FILES,
                Stream.concat(
                                Documents.all().stream()
                                        .map(document -> document.storage().file()),
                                Plants.all().stream().map(PlantDocument::file))
                        .flatMap(Optional::stream)
                        .map(Path::toString)
                        .toList());
    }

    private static void offer(RecoveryCopy copy) {
        Dialogs.attempt("Recover", () -> {
            if (Files.exists(copy.plantFile())) {
                Plant unsaved = Busy.cancellable(() -> PlantFiles.load(copy.plantFile()));
                ask(copy, unsaved.getName(), () -> recover(copy, unsaved));
            } else {
                Park unsaved = Busy.cancellable(() -> ParkFiles.load(copy.parkFile()));
                ask(copy, unsaved.getName(), () -> recover(copy, unsaved));
            }
        });
    }

    private static void ask(RecoveryCopy copy, String name, Runnable recover) {
        String what = copy.origin().map(Path::toString).orElse("'" + Objects.toString(name, "Untitled") + "'");
        int answer = Dialogs.ask(
                "Recover Unsaved Work",
                "Cierzo ended without saving the changes to " + what + ".",
                "Recover",
                "Discard",
                "Ask Next Time");
        if (answer == 0) {
            recover.run();
        }
        if (answer == 0 || answer == 1) {
            copy.close();
        }
    }

    private static void recover(RecoveryCopy copy, Park unsaved) {
        ParkDocument document = original(copy, Documents::load)
                .filter(open -> !open.isDirty())
                .orElseGet(() -> Documents.open(Parks.empty()));
        document.edit("Recover", park -> Parks.replaceContent(park, unsaved));
        document.storage().protect();
        document.view().map().fit();
    }

    private static void recover(RecoveryCopy copy, Plant unsaved) {
        PlantDocument document = original(copy, Plants::load)
                .filter(open -> !open.isDirty())
                .orElseGet(() -> Plants.open(PlantFiles.blank("Untitled")));
        document.replace("Recover", unsaved);
        document.protect();
    }

    /** Over the saved file, one undo shows what was saved. */
    private static <D> Optional<D> original(RecoveryCopy copy, Function<Path, D> load) {
        try {
            return copy.origin().map(load);
        } catch (InputException goneOrDamaged) {
            return Optional.empty();
        }
    }
}

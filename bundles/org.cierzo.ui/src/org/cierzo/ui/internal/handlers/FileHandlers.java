package org.cierzo.ui.internal.handlers;

import jakarta.inject.Named;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.io.ParkExport;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.PlantFiles;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.report.map.MapScene;
import org.cierzo.ui.document.Busy;
import org.cierzo.ui.document.ParkDocument;
import org.cierzo.ui.document.PlantDocument;
import org.cierzo.ui.edit.Examples;
import org.cierzo.ui.files.Dialogs;
import org.cierzo.ui.files.Documents;
import org.cierzo.ui.files.Imports;
import org.cierzo.ui.files.NewParkWizard;
import org.cierzo.ui.files.Plants;
import org.cierzo.ui.handlers.ParkHandler;
import org.cierzo.ui.handlers.UserAction;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.core.di.annotations.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.wizard.WizardDialog;

/** The handlers of the File menu. */
public final class FileHandlers {
    private FileHandlers() {}

    /** Opens the wizard. */
    public static final class NewPark {

        @Execute
        public void execute() {
            UserAction.run(() -> new WizardDialog(Dialogs.shell(), new NewParkWizard()).open());
        }
    }

    /** Opens a blank plant. */
    public static final class NewPlant {

        @Execute
        public void execute() {
            UserAction.run(() -> Plants.open(PlantFiles.blank("New plant")));
        }
    }

    /** Opens the given file, or asks for files. */
    public static final class Open {

        @Execute
        public void execute(@Optional @Named("file") String file) {
            UserAction.run(() -> (file == null ? choose() : List.of(Path.of(file))).forEach(Documents::open));
        }

        private static List<Path> choose() {
            return Dialogs.filesToOpen(
                    "Open", List.of(ParkFiles.EXTENSION.substring(1), PlantFiles.EXTENSION.substring(1)));
        }
    }

    /** An example opens as a copy without a file, so it cannot be spoilt. The parameter is a park's id or a plant's path. */
    public static final class OpenExample {

        @Execute
        public void execute(@Named("example") String id) {
            UserAction.run(() -> Examples.all().stream()
                    .filter(example -> example.id().equals(id))
                    .findFirst()
                    .ifPresentOrElse(
                            example -> Documents.open(EcoreUtil.copy(example.park())),
                            () -> Plants.open(PlantFiles.load(Path.of(id)))));
        }
    }

    /** Saves the document in front. */
    public static final class Save {
        @CanExecute
        public boolean canExecute(@Optional ParkDocument document, @Optional PlantDocument plant) {
            return document != null || plant != null;
        }

        @Execute
        public void execute(@Optional ParkDocument document, @Optional PlantDocument plant) {
            UserAction.run(plant != null ? () -> Plants.save(plant) : () -> Documents.save(document));
        }
    }

    /** Saves the document in front under a new name. */
    public static final class SaveAs {
        @CanExecute
        public boolean canExecute(@Optional ParkDocument document, @Optional PlantDocument plant) {
            return document != null || plant != null;
        }

        @Execute
        public void execute(@Optional ParkDocument document, @Optional PlantDocument plant) {
            UserAction.run(plant != null ? () -> Plants.saveAs(plant) : () -> Documents.saveAs(document));
        }
    }

    /** Asks for files to import. */
    public static final class Import {

        @Execute
        public void execute() {
            UserAction.run(Imports::choose);
        }
    }

    /** Writes the map as it is shown, without the selection. */
    public static final class ExportMap extends ParkHandler {

        @Execute
        public void execute(ParkDocument document) {
            UserAction.run(() -> exportMap(document));
        }

        private static void exportMap(ParkDocument document) {
            document.endPreview();
            MapScene shown = document.view().map().scene();
            MapScene scene = new MapScene(shown.park(), shown.style(), shown.viewport(), shown.extras(), Set.of());
            Dialogs.fileToSave("Export Map", stem(document), List.of("png", "svg"))
                    .ifPresent(file -> {
                        Busy.call(() -> {
                            SafeFiles.write(file, scene.picture(file, 2));
                            return file;
                        });
                        document.view().say("Saved " + file);
                    });
        }
    }

    /** Writes the park in another program's format. */
    public static final class ExportPark extends ParkHandler {

        @Execute
        public void execute(ParkDocument document) {
            UserAction.run(() -> export(document));
        }

        private static void export(ParkDocument document) {
            ParkSnapshot park = Snapshots.of(document.copy());
            Dialogs.fileToSave("Export Park", stem(document), ParkExport.fileExtensions(document.catalog()))
                    .ifPresent(file -> {
                        List<String> notes = Busy.cancellableUntilWritten(
                                () -> ParkExport.write(park, file, document.catalog(), Workers.allCores()));
                        document.view().say("Saved " + file + ". " + String.join(" ", notes));
                    });
        }
    }

    private static String stem(ParkDocument document) {
        return SafeFiles.stem(Path.of(document.storage().suggestedFileName()));
    }
}

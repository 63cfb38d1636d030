package org.cierzo.ui.internal.handlers;

import jakarta.inject.Named;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.cierzo.app.documents.Document;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.parks.ExportPark;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.io.ParkExport;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.PlantFiles;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.report.map.MapScene;
import org.cierzo.ui.edit.Examples;
import org.cierzo.ui.files.Documents;
import org.cierzo.ui.files.Imports;
import org.cierzo.ui.files.NewParkWizard;
import org.cierzo.ui.handlers.ParkHandler;
import org.cierzo.ui.handlers.UserAction;
import org.cierzo.ui.widgets.Dialogs;
import org.cierzo.ui.widgets.TaskDialog;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.core.di.annotations.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchCommandConstants;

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
            UserAction.run(() -> Documents.open(PlantFiles.blank("New plant")));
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
            UserAction.run(() -> Lists.find(
                            Examples.all(), example -> example.id().equals(id))
                    .ifPresentOrElse(
                            example -> Documents.open(EcoreUtil.copy(example.park())),
                            () -> Documents.open(PlantFiles.load(Path.of(id)))));
        }
    }

    /** Save and Save As. */
    public static final class Save {
        @CanExecute
        public boolean canExecute(@Optional Document<?> document) {
            return document != null;
        }

        @Execute
        public void execute(ParameterizedCommand command, Document<?> document) {
            boolean renaming = command.getId().equals(IWorkbenchCommandConstants.FILE_SAVE_AS);
            UserAction.run(renaming ? () -> Documents.saveAs(document) : () -> Documents.save(document));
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
            Dialogs.save(
                            "Export Map",
                            document.storage().stem(),
                            List.of("png", "svg"),
                            file -> SafeFiles.write(file, scene.picture(file, 2)))
                    .ifPresent(file -> document.say("Saved " + file));
        }
    }

    /** Writes the park in another program's format. */
    public static final class Export extends ParkHandler {
        @Execute
        public void execute(ParkDocument document) {
            UserAction.run(() -> export(document));
        }

        private static void export(ParkDocument document) {
            ExportPark operation = new ExportPark();
            Dialogs.fileToSave(
                            operation.title(), document.storage().stem(), ParkExport.fileExtensions(document.catalog()))
                    .ifPresent(file -> {
                        ExportPark.Request request = new ExportPark.Request(Snapshots.of(document.copy()), file);
                        List<String> notes = TaskDialog.cancellableUntilWritten(
                                operation.title(), task -> operation.run(request, task));
                        document.say("Saved " + file + ". " + String.join(" ", notes));
                    });
        }
    }
}

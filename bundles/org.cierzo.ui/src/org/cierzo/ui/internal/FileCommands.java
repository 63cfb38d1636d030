package org.cierzo.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.edit.SiteSetup;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.ShapeData;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.io.ParkExport;
import org.cierzo.io.ParkFiles;
import org.cierzo.io.PlantFiles;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.report.map.MapScene;
import org.cierzo.ui.files.Documents;
import org.cierzo.ui.files.Imports;
import org.cierzo.ui.files.NewParkWizard;
import org.cierzo.ui.widgets.Dialogs;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchCommandConstants;

/** The commands of the File menu. */
final class FileCommands {
    private FileCommands() {}

    static void register(Commands commands) {
        commands.always(
                IWorkbenchCommandConstants.FILE_NEW,
                event -> new WizardDialog(Dialogs.shell(), new NewParkWizard()).open());
        commands.always(
                Commands.OWN + "open",
                event -> Dialogs.filesToOpen(
                                "Open", List.of(ParkFiles.EXTENSION.substring(1), PlantFiles.EXTENSION.substring(1)))
                        .forEach(Documents::open));
        commands.onPark(IWorkbenchCommandConstants.FILE_SAVE, Documents::save).orOnPlant(Plants::save, any -> true);
        commands.onPark(IWorkbenchCommandConstants.FILE_SAVE_AS, Documents::saveAs)
                .orOnPlant(Plants::saveAs, any -> true);
        commands.always(Commands.OWN + "newPlant", event -> Plants.open(PlantFiles.blank("New plant")));
        commands.always(Commands.OWN + "import", event -> Imports.choose());
        commands.onPark(Commands.OWN + "circle", FileCommands::addCircle);
        commands.onPark(Commands.OWN + "exportMap", FileCommands::exportMap);
        commands.onPark(Commands.OWN + "export", FileCommands::export);
    }

    /** Starts as the circle about the origin that just holds the turbines, which is what IEA37 layouts need. */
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
            return park.getSite()
                    .getParcels()
                    .subList(
                            park.getSite().getParcels().size() - 1,
                            park.getSite().getParcels().size());
        });
        document.say("Set the circle's centre and radius under Properties");
    }

    private static void exportMap(ParkDocument document) {
        document.endPreview();
        MapScene shown = document.view().map().scene();
        MapScene scene = new MapScene(shown.park(), shown.style(), shown.viewport(), shown.extras(), Set.of());
        Dialogs.fileToSave("Export Map", stem(document), List.of("png", "svg")).ifPresent(file -> {
            Busy.call(() -> {
                SafeFiles.write(file, scene.picture(file, 2));
                return file;
            });
            document.say("Saved " + file);
        });
    }

    private static void export(ParkDocument document) {
        ParkSnapshot park = Snapshots.of(document.copy());
        Dialogs.fileToSave("Export Park", stem(document), ParkExport.fileExtensions(document.catalog()))
                .ifPresent(file -> {
                    List<String> notes = Busy.cancellableUntilWritten(
                            () -> ParkExport.write(park, file, document.catalog(), Workers.allCores()));
                    document.say("Saved " + file + ". " + String.join(" ", notes));
                });
    }

    private static String stem(ParkDocument document) {
        return SafeFiles.stem(Path.of(document.storage().suggestedFileName()));
    }
}

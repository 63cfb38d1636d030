package org.cierzo.ui.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cierzo.app.parks.ImportFiles;
import org.cierzo.app.parks.ImportNotes;
import org.cierzo.app.tasks.LatestTask;
import org.cierzo.app.tasks.Outcome;
import org.cierzo.core.Problem;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.report.draw.Picture;
import org.cierzo.report.map.Backdrop;
import org.cierzo.report.map.Findings;
import org.cierzo.report.map.MapScene;
import org.cierzo.report.map.MapStyle;
import org.cierzo.report.map.MapViewport;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.Notice;
import org.cierzo.ui.widgets.PictureCanvas;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Shows what a park would be after an import, and what the import would say. The park itself is not touched. */
final class ImportPreview {
    private static final int WIDTH_PX = 420;
    private static final int MAP_PX = 280;
    private static final int TEXT_PX = 130;

    private final PictureCanvas map;
    private final Text words;
    private final LatestTask<ImportFiles.Result> reading;
    private List<Path> files;

    ImportPreview(Composite parent) {
        Composite column = Layouts.filling(Layouts.column(parent));
        map = new PictureCanvas(column);
        Layouts.filling(map.control(), WIDTH_PX, MAP_PX);
        words = new Text(column, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
        Layouts.wide(words, WIDTH_PX, TEXT_PX);
        reading = UiThread.latest(column, "Previewing an import", this::show);
    }

    void update(ImportFiles.Request request) {
        files = request.files();
        words.setText("Reading…");
        reading.cancel();
        reading.submit(task -> new ImportFiles().run(request, task));
    }

    /** The warnings, and then the other notes. */
    static List<String> remarks(ImportNotes notes, List<Path> files) {
        return Lists.map(
                notes.problems(),
                note -> (note.kind() == Problem.Kind.WARNING ? "Warning: " : "Note: ") + worded(note.cause(), files));
    }

    /** Without the folder, which the user has just picked. */
    static String worded(String cause, List<Path> files) {
        String message = Notice.worded(cause);
        Path folder = files.get(0).getParent();
        return folder == null
                ? message
                : message.replace(folder + folder.getFileSystem().getSeparator(), "");
    }

    private void show(Outcome<ImportFiles.Result> outcome) {
        List<String> lines = new ArrayList<>();
        outcome.failure().ifPresent(failure -> lines.add(worded(String.valueOf(failure.getMessage()), files)));
        if (outcome.value().isPresent()) {
            ImportFiles.Result result = outcome.value().get();
            lines.addAll(remarks(result.notes(), files));
            result.inspections()
                    .forEach(found -> found.worded().forEach((name, fact) -> lines.add(name + ": " + fact)));
            ParkSnapshot park = Snapshots.of(result.park());
            map.show(
                    result,
                    Picture.of(
                            (pen, width, height) -> scene(park, width, height).paint(pen)));
        } else {
            map.clear();
        }
        words.setText(String.join("\n", lines));
    }

    private static MapScene scene(ParkSnapshot park, int widthPx, int heightPx) {
        MapViewport viewport = MapViewport.fitting(MapScene.extent(park, List.of()), widthPx, heightPx);
        MapStyle style = park.site().terrain().elevation().isPresent()
                ? MapStyle.initial().with(MapStyle.Shading.ELEVATION)
                : MapStyle.initial();
        Optional<Backdrop> ground = Backdrop.of(
                Backdrop.Request.of(park, style, viewport),
                Catalog.installed(),
                Workers.SINGLE,
                new NullProgressMonitor());
        return new MapScene(
                park, style, viewport, new MapScene.Extras(Findings.NONE, Optional.empty(), ground), Set.of());
    }
}

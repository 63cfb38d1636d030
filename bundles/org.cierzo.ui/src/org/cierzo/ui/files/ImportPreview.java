package org.cierzo.ui.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cierzo.core.InputException;
import org.cierzo.core.concurrent.LongWork;
import org.cierzo.core.concurrent.Workers;
import org.cierzo.core.imports.Role;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.ContributionException;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.io.ParkImport;
import org.cierzo.model.Park;
import org.cierzo.report.draw.Picture;
import org.cierzo.report.map.Backdrop;
import org.cierzo.report.map.Findings;
import org.cierzo.report.map.MapScene;
import org.cierzo.report.map.MapStyle;
import org.cierzo.report.map.MapViewport;
import org.cierzo.report.map.Overlays;
import org.cierzo.ui.document.LatestJob;
import org.cierzo.ui.document.ParkDocument;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.PictureCanvas;
import org.cierzo.ui.widgets.Wording;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Shows what a park would be after an import, and what the import would say. The park itself is not touched. */
final class ImportPreview {
    private static final int WIDTH_PX = 420;
    private static final int MAP_PX = 280;
    private static final int TEXT_PX = 130;

    private record Outcome(Optional<ParkSnapshot> park, List<String> lines) {}

    private final ParkDocument document;
    private final PictureCanvas map;
    private final Text words;
    private final LatestJob<Outcome> job = new LatestJob<>("Previewing an import", this::show);

    ImportPreview(Composite parent, ParkDocument document) {
        this.document = document;
        Composite column = Layouts.filling(Layouts.column(parent));
        map = new PictureCanvas(column);
        map.control()
                .setLayoutData(GridDataFactory.fillDefaults()
                        .grab(true, true)
                        .hint(WIDTH_PX, MAP_PX)
                        .create());
        words = new Text(column, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
        words.setLayoutData(GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(WIDTH_PX, TEXT_PX)
                .create());
        column.addListener(SWT.Dispose, event -> job.cancel());
    }

    void update(List<Path> files, Optional<Role> role, Map<String, String> settings, boolean replace) {
        Park copy = EcoreUtil.copy(document.park());
        Catalog catalog = document.catalog();
        words.setText("Reading…");
        job.cancel();
        job.submit(monitor -> {
            List<String> lines = new ArrayList<>();
            try {
                ParkImport read = LongWork.cancellable(
                        monitor::isCanceled, () -> ParkImport.read(files, role, settings, catalog));
                List<String> facts = read.inspections().stream()
                        .flatMap(found ->
                                found.worded().entrySet().stream().map(fact -> fact.getKey() + ": " + fact.getValue()))
                        .toList();
                lines.addAll(remarks(read.mergeInto(copy, replace), read.warnings(), files));
                lines.addAll(files.size() == 1 ? facts : List.of());
                return new Outcome(Optional.of(Snapshots.of(copy)), lines);
            } catch (OperationCanceledException noLongerWanted) {
                return new Outcome(Optional.empty(), List.of());
            } catch (InputException | ContributionException e) {
                return new Outcome(Optional.empty(), List.of(worded(e.getMessage(), files)));
            }
        });
    }

    /** The warnings, and then the other notes. */
    static List<String> remarks(List<String> notes, List<String> warnings, List<Path> files) {
        return Stream.concat(
                        warnings.stream().map(warning -> "Warning: " + worded(warning, files)),
                        notes.stream()
                                .filter(note -> !warnings.contains(note))
                                .map(note -> "Note: " + worded(note, files)))
                .toList();
    }

    /** Without the folder, which the user has just picked. */
    static String worded(String cause, List<Path> files) {
        String message = Wording.forWorkbench(cause);
        Path folder = files.get(0).getParent();
        return folder == null
                ? message
                : message.replace(folder + folder.getFileSystem().getSeparator(), "");
    }

    private void show(Outcome outcome) {
        words.setText(String.join("\n", outcome.lines()));
        outcome.park()
                .ifPresentOrElse(
                        park -> map.show(new Object(), Picture.of((pen, widthPx, heightPx) -> {
                            MapViewport viewport =
                                    MapViewport.fitting(MapScene.extent(park, List.of()), widthPx, heightPx);
                            MapStyle style = park.site().terrain().elevation().isPresent()
                                    ? MapStyle.DEFAULT.with(MapStyle.Shading.ELEVATION)
                                    : MapStyle.DEFAULT;
                            Optional<Backdrop> ground = Backdrop.of(
                                    Backdrop.Request.of(park, style, viewport),
                                    document.catalog(),
                                    Workers.SINGLE,
                                    new NullProgressMonitor());
                            new MapScene(
                                            park,
                                            style,
                                            viewport,
                                            new MapScene.Extras(
                                                    Findings.NONE,
                                                    Optional.empty(),
                                                    Overlays.NONE,
                                                    ground,
                                                    List.of(),
                                                    List.of()),
                                            Set.of())
                                    .paint(pen);
                        })),
                        map::clear);
    }
}

package org.cierzo.ui.map.internal;

import java.util.Optional;
import java.util.stream.Collectors;
import org.cierzo.app.documents.LiveResults;
import org.cierzo.app.documents.MapControls;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.Position;
import org.cierzo.model.Element;
import org.cierzo.report.map.MapPen;
import org.cierzo.report.map.MapScene;
import org.cierzo.report.map.MapViewport;
import org.cierzo.ui.map.internal.parts.GraphicsPen;
import org.cierzo.ui.map.internal.parts.MapRootPart;
import org.cierzo.ui.map.internal.parts.ParkPart;
import org.cierzo.ui.map.internal.parts.PenSupplies;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** A document's map. Whenever anything changes it makes a new scene, from which all its figures draw. */
public final class ParkMap implements MapControls {
    private final ParkDocument document;
    private final Runnable bringToFront;
    private final Canvas canvas;
    private final GraphicalViewerImpl viewer = new GraphicalViewerImpl();
    private final MapNavigation navigation;
    private final LiveOverlays overlays;
    private final LiveBackdrop backdrop;
    private final PenSupplies supplies;
    private MapViewport viewport = new MapViewport(new Position(0, 0), 1, 1, 1);
    private MapScene scene;

    /** Until the user pans or zooms, the whole park stays in view as the window changes size. */
    private Optional<Box> fitted = Optional.empty();

    ParkMap(Composite parent, ParkDocument document, Runnable bringToFront) {
        this.document = document;
        this.bringToFront = bringToFront;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        supplies = new PenSupplies(canvas);
        navigation = new MapNavigation(this);
        overlays = new LiveOverlays(document, canvas, this::refresh);
        backdrop = new LiveBackdrop(document, canvas, this::refresh);
        scene = newScene();
        viewer.setRootEditPart(new MapRootPart());
        viewer.setControl(canvas);
        new EditDomain().addViewer(viewer);
        viewer.setKeyHandler(new NudgeKeys(this));
        viewer.setContents(new ParkPart(this));
        canvas.addListener(SWT.Resize, event -> resized());
        UiThread.listen(
                canvas,
                document,
                this::refresh,
                Topic.MODEL,
                Topic.PREVIEW,
                Topic.SELECTION,
                Topic.RESULTS,
                Topic.STYLE,
                Topic.RUN);
        document.view().setMap(this);
        fit();
    }

    public ParkDocument document() {
        return document;
    }

    public Canvas canvas() {
        return canvas;
    }

    public GraphicalViewer viewer() {
        return viewer;
    }

    public MapNavigation navigation() {
        return navigation;
    }

    public MapViewport viewport() {
        return viewport;
    }

    @Override
    public MapScene scene() {
        return scene;
    }

    /** True while shading or wake outlines are being computed. */
    public boolean isShading() {
        return overlays.isBusy() || backdrop.isBusy();
    }

    public MapPen pen(Graphics graphics) {
        return new MapPen(new GraphicsPen(graphics, supplies), viewport);
    }

    /** The place under a pixel, exactly. */
    public Position place(Point pixel) {
        return viewport.place(pixel.x, pixel.y);
    }

    /** To the grid if that is snapped to, and otherwise to as many digits as a pixel can tell. */
    public Position snapped(Position place) {
        return Plane.rounded(place, document.view().isSnapping() ? scene.style().gridM() : viewport.precisionM());
    }

    public void setViewport(MapViewport next) {
        fitted = Optional.empty();
        viewport = next;
        refresh();
    }

    @Override
    public void zoom(double factor) {
        setViewport(viewport.zoomed(factor, viewport.widthPx() / 2.0, viewport.heightPx() / 2.0));
    }

    @Override
    public void fit() {
        document.endPreview();
        fitted = Optional.of(
                MapScene.extent(document.snapshot(), document.results().pictures()));
        resized();
    }

    @Override
    public void reveal(Position place) {
        bringToFront.run();
        if (!viewport.visible().widened(-20 * viewport.metresPerPx()).contains(place)) {
            setViewport(viewport.centredOn(place));
        }
    }

    private void resized() {
        var size = canvas.getSize();
        viewport = fitted.map(box -> MapViewport.fitting(box, size.x, size.y)).orElse(viewport.resized(size.x, size.y));
        refresh();
    }

    private void refresh() {
        boolean firstPicture = scene.extras().pictures().isEmpty()
                && !document.results().pictures().isEmpty();
        overlays.update(viewport);
        backdrop.update(viewport);
        scene = newScene();
        viewer.getContents().refresh();
        canvas.redraw();
        // A park that has nothing but a picture is fitted once that has been read.
        if (firstPicture && fitted.isPresent() && scene.symbols().isEmpty()) {
            fit();
        }
    }

    private MapScene newScene() {
        LiveResults results = document.results();
        MapScene.Extras extras = new MapScene.Extras(
                results.findings(),
                results.evaluation(),
                overlays.current(),
                backdrop.current(),
                results.pictures(),
                document.proposal());
        return new MapScene(
                document.snapshot(),
                document.view().style(),
                viewport,
                extras,
                document.selection().stream().map(Element::getId).collect(Collectors.toSet()));
    }
}

package org.cierzo.ui.map.internal.viewer;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cierzo.app.documents.LiveResults;
import org.cierzo.app.documents.MapControls;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.Position;
import org.cierzo.model.Element;
import org.cierzo.report.map.MapPen;
import org.cierzo.report.map.MapScene;
import org.cierzo.report.map.MapViewport;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPartFactory;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** The viewer of a document's map. Whenever anything changes it makes a new scene, from which all its figures draw. */
public final class MapViewer extends GraphicalViewerImpl implements MapControls {
    private final ParkDocument document;
    private final Runnable bringToFront;
    private final Canvas canvas;
    private final MapShading shading;
    private final PenSupplies supplies;
    private MapViewport viewport = new MapViewport(new Position(0, 0), 1, 1, 1);
    private MapScene scene;

    /** Until the user pans or zooms, the whole park stays in view as the window changes size. */
    private Optional<Box> fitted = Optional.empty();

    /** True while the parts are made to follow the document, whose selection may hold more than the map shows. */
    private boolean following;

    public MapViewer(Composite parent, ParkDocument document, EditPartFactory parts, Runnable bringToFront) {
        this.document = document;
        this.bringToFront = bringToFront;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        supplies = new PenSupplies(canvas);
        shading = new MapShading(document, canvas, this::refresh);
        scene = newScene();
        setRootEditPart(new MapRootPart());
        setControl(canvas);
        new MapEditDomain(this).addViewer(this);
        setEditPartFactory(parts);
        setContents(document.park());
        addSelectionChangedListener(event -> {
            if (!following) {
                document.select(Lists.map(selectedParts(), part -> (Element) part.getModel()));
            }
        });

        canvas.addListener(SWT.Resize, event -> resized());
        Topic[] shown = {Topic.MODEL, Topic.PREVIEW, Topic.SELECTION, Topic.RESULTS, Topic.STYLE, Topic.RUN};
        UiThread.listen(canvas, document, this::refresh, shown);
        document.view().setMap(this);
        fit();
    }

    public ParkDocument document() {
        return document;
    }

    public Canvas canvas() {
        return canvas;
    }

    public List<EditPart> selectedParts() {
        List<?> parts = getSelectedEditParts();
        return Lists.map(parts, EditPart.class::cast);
    }

    /** Empty if the map does not show it. */
    public Optional<EditPart> partOf(Element element) {
        return Optional.ofNullable((EditPart) getEditPartRegistry().get(element));
    }

    /** Selects the parts of what the document has selected. */
    public void followSelection() {
        List<EditPart> parts = document.selection().stream()
                .flatMap(element -> partOf(element).stream())
                .toList();
        if (!parts.equals(getSelectedEditParts())) {
            setSelection(new StructuredSelection(parts));
        }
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
        return shading.isBusy();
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

    /** Pans, so that a place comes under a pixel. */
    public void carry(Position place, Point pixel) {
        setViewport(viewport.panned(pixel.x - viewport.x(place), pixel.y - viewport.y(place)));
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
        shading.update(viewport);
        scene = newScene();
        following = true;
        try {
            getContents().refresh();
        } finally {
            following = false;
        }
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
                shading.overlays(),
                shading.backdrop(),
                results.pictures(),
                shading.rasters(),
                document.proposal());
        Set<String> selected = document.selection().stream().map(Element::getId).collect(Collectors.toSet());
        return new MapScene(document.snapshot(), document.view().style(), viewport, extras, selected);
    }
}

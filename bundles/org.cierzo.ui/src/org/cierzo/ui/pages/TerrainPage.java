package org.cierzo.ui.pages;

import org.cierzo.app.documents.ParkDocument;
import org.cierzo.app.documents.Topic;
import org.cierzo.report.map.TerrainView;
import org.cierzo.ui.widgets.Layouts;
import org.cierzo.ui.widgets.PictureCanvas;
import org.cierzo.ui.widgets.UiThread;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** The editor's page that shows the park in three dimensions. */
public final class TerrainPage implements EditorPage {
    private static final double DEGREES_PER_PX = 0.4;

    private ParkDocument document;
    private PictureCanvas picture;
    private TerrainView.Camera camera = TerrainView.Camera.USUAL;
    private Point grip = new Point(0, 0);

    @Override
    public void create(Composite parent, ParkDocument document) {
        this.document = document;
        Composite page = Layouts.page(parent);
        picture = new PictureCanvas(page);
        Canvas canvas = Layouts.filling(picture.control());
        Layouts.setText(Layouts.paragraph(page), "Drag to turn and tilt. The wheel stretches the heights.");
        canvas.addListener(SWT.MouseDown, event -> grip = new Point(event.x, event.y));
        canvas.addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & SWT.BUTTON1) != 0) {
                show(camera.turned(DEGREES_PER_PX * (event.x - grip.x), DEGREES_PER_PX * (event.y - grip.y)));
                grip = new Point(event.x, event.y);
            }
        });
        canvas.addListener(
                SWT.MouseWheel,
                event -> show(new TerrainView.Camera(
                        camera.fromDeg(),
                        camera.tiltDeg(),
                        Math.max(1, Math.min(20, camera.stretch() + 0.5 * Math.signum(event.count))))));
        UiThread.follow(page, document, () -> show(camera), Topic.MODEL);
    }

    private void show(TerrainView.Camera next) {
        camera = next;
        TerrainView view = new TerrainView(document.snapshot(), camera);
        picture.show(view, view.picture());
    }
}

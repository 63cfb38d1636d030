package org.cierzo.ui.widgets;

import org.cierzo.report.draw.Bitmap;
import org.cierzo.report.draw.Colours;
import org.cierzo.ui.document.LatestJob;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** Shows a picture that is drawn in the background, at the size of the canvas. */
public final class PictureCanvas {
    /** Draws on another thread, so it must not touch the model. The density is that of {@link AwtPen#draw}. */
    public interface Drawing {
        Bitmap draw(int widthPx, int heightPx, int density);
    }

    private record Drawn(ImageData data, Point size) {}

    private final Canvas canvas;
    private final LatestJob<Drawn> job = new LatestJob<>("Drawing", this::drawn);
    private Object subject;
    private Drawing drawing;
    private Image image;
    private Point imageSize;

    public PictureCanvas(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.setBackground(Images.colour(Colours.WHITE));
        canvas.addListener(SWT.Resize, event -> redraw());
        canvas.addDisposeListener(event -> release());
        canvas.addPaintListener(event -> {
            if (image != null) {
                event.gc.drawImage(
                        image, 0, 0, image.getBounds().width, image.getBounds().height, 0, 0, imageSize.x, imageSize.y);
            }
        });
    }

    public Canvas control() {
        return canvas;
    }

    /** Nothing is drawn again while the subject stays equal. */
    public void show(Object nextSubject, Drawing next) {
        if (!nextSubject.equals(subject)) {
            subject = nextSubject;
            drawing = next;
            redraw();
        }
    }

    public void clear() {
        subject = null;
        drawing = null;
        release();
        canvas.redraw();
    }

    private void redraw() {
        Point size = canvas.getSize();
        Drawing wanted = drawing;
        int density = (canvas.getMonitor().getZoom() + 99) / 100;
        if (wanted != null && size.x > 0 && size.y > 0) {
            job.submit(monitor -> new Drawn(Images.data(wanted.draw(size.x, size.y, Math.max(1, density))), size));
        }
    }

    private void drawn(Drawn drawn) {
        if (image != null) {
            image.dispose();
        }
        image = new Image(canvas.getDisplay(), drawn.data());
        imageSize = drawn.size();
        canvas.redraw();
    }

    private void release() {
        job.cancel();
        if (image != null) {
            image.dispose();
            image = null;
        }
    }
}

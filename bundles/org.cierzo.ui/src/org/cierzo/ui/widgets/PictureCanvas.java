package org.cierzo.ui.widgets;

import java.util.List;
import java.util.Optional;
import org.cierzo.app.tasks.LatestTask;
import org.cierzo.io.files.SafeFiles;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Picture;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** Shows a picture that is drawn in the background, at the size of the canvas. Its menu saves it. */
public final class PictureCanvas {

    private record Drawn(ImageData data, Point size) {}

    private final Canvas canvas;
    private final LatestTask<Drawn> job;
    private Object subject;
    private Picture picture;
    private Image image;
    private Point imageSize;

    public PictureCanvas(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.setBackground(Images.colour(Colours.WHITE));
        canvas.addListener(SWT.Resize, event -> redraw());
        canvas.addDisposeListener(event -> release());
        canvas.setData(this);
        job = UiThread.latestValue(canvas, "Drawing", this::drawn);
        canvas.addListener(SWT.MenuDetect, event -> {
            if (picture != null) {
                Menus.popUp(canvas, List.of("Save as PNG or SVG…"), choice -> save());
            }
        });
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
    public void show(Object nextSubject, Picture next) {
        if (!nextSubject.equals(subject)) {
            subject = nextSubject;
            picture = next;
            redraw();
        }
    }

    public void say(String hint) {
        show(hint, Picture.of((pen, width, height) -> pen.centredText(hint, width / 2.0, height / 2.0, Colours.GREY)));
    }

    /** What is on the screen; empty while it is still being drawn. */
    public Optional<Object> shown() {
        return Optional.ofNullable(subject).filter(any -> image != null && !job.isBusy());
    }

    public void clear() {
        subject = null;
        picture = null;
        release();
        canvas.redraw();
    }

    private void save() {
        Picture wanted = picture;
        Point size = canvas.getSize();
        Dialogs.save(
                "Save Picture",
                "picture",
                List.of("png", "svg"),
                file -> SafeFiles.write(file, wanted.bytes(file, size.x, size.y)));
    }

    private void redraw() {
        Point size = canvas.getSize();
        Picture wanted = picture;
        int density = (canvas.getMonitor().getZoom() + 99) / 100;
        if (wanted != null && size.x > 0 && size.y > 0) {
            job.submit(task -> new Drawn(Images.data(wanted.bitmap(size.x, size.y, Math.max(1, density))), size));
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

package org.cierzo.ui.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cierzo.report.chart.ProbedChart;
import org.cierzo.report.draw.Colours;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jfree.chart.JFreeChart;

/** A chart that shows the value under the mouse. Drag zooms into a rectangle, and a double click shows everything. */
public final class ChartCanvas {

    private static final int LEAST_DRAG_PX = 6;
    private static final int PADDING_PX = 4;

    private final PictureCanvas picture;
    private final Canvas canvas;
    private Object subject;
    private Supplier<JFreeChart> source;
    private ProbedChart chart;
    private Optional<ProbedChart.Window> window = Optional.empty();
    private Point anchor;
    private Point mouse;

    public ChartCanvas(Composite parent) {
        picture = new PictureCanvas(parent);
        canvas = Layouts.filling(picture.control());
        canvas.addListener(SWT.MouseDown, event -> anchor = event.button == 1 ? new Point(event.x, event.y) : null);
        canvas.addListener(SWT.MouseMove, event -> point(new Point(event.x, event.y)));
        canvas.addListener(SWT.MouseExit, event -> point(null));
        canvas.addListener(SWT.MouseUp, event -> release(new Point(event.x, event.y)));
        canvas.addListener(SWT.MouseDoubleClick, event -> unzoom());
        canvas.addPaintListener(event -> paintOver(event.gc));
    }

    /** The zoom stays, so that a live curve can be watched closely. */
    public void show(Object nextSubject, Supplier<JFreeChart> next) {
        if (!nextSubject.equals(subject)) {
            subject = nextSubject;
            source = next;
            draw();
        }
    }

    public void say(String hint) {
        subject = null;
        chart = null;
        window = Optional.empty();
        picture.say(hint);
    }

    public void unzoom() {
        if (window.isPresent()) {
            window = Optional.empty();
            draw();
        }
    }

    private void draw() {
        chart = new ProbedChart(source, window);
        picture.show(List.of(subject, window), chart);
    }

    private void point(Point pixel) {
        mouse = pixel;
        canvas.redraw();
    }

    private void release(Point end) {
        Rectangle frame = anchor == null ? new Rectangle(0, 0, 0, 0) : frame(end);
        anchor = null;
        if (chart != null && frame.width > LEAST_DRAG_PX && frame.height > LEAST_DRAG_PX) {
            chart.window(frame.x, frame.y, frame.x + frame.width, frame.y + frame.height)
                    .filter(next -> !Optional.of(next).equals(window))
                    .ifPresent(next -> {
                        window = Optional.of(next);
                        draw();
                    });
        }
        canvas.redraw();
    }

    private Rectangle frame(Point end) {
        return new Rectangle(
                Math.min(anchor.x, end.x),
                Math.min(anchor.y, end.y),
                Math.abs(end.x - anchor.x),
                Math.abs(end.y - anchor.y));
    }

    private void paintOver(GC graphics) {
        if (chart == null || mouse == null) {
            return;
        }
        graphics.setForeground(Images.colour(Colours.TEXT));
        if (anchor != null) {
            graphics.drawRectangle(frame(mouse));
            return;
        }
        chart.reading(mouse.x, mouse.y).ifPresent(reading -> {
            Point size = graphics.textExtent(reading.text());
            int left = Math.max(
                    PADDING_PX, Math.min(mouse.x + 4 * PADDING_PX, canvas.getSize().x - size.x - 2 * PADDING_PX));
            int top = mouse.y + size.y + 8 * PADDING_PX < canvas.getSize().y
                    ? mouse.y + 6 * PADDING_PX
                    : mouse.y - size.y - 3 * PADDING_PX;
            graphics.drawOval(
                    (int) reading.x() - PADDING_PX, (int) reading.y() - PADDING_PX, 2 * PADDING_PX, 2 * PADDING_PX);
            graphics.setBackground(Images.colour(Colours.GROUND));
            graphics.fillRectangle(
                    left - PADDING_PX, top - PADDING_PX, size.x + 2 * PADDING_PX, size.y + 2 * PADDING_PX);
            graphics.drawText(reading.text(), left, top, true);
        });
    }
}

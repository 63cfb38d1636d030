package org.cierzo.ui.map.internal.viewer;

import java.util.List;
import org.cierzo.report.draw.Bitmap;
import org.cierzo.report.draw.Pen;
import org.cierzo.ui.widgets.Images;
import org.eclipse.draw2d.Graphics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.widgets.Display;

/** Draws on the screen. Paths take fractions of a pixel, which Draw2d's own shapes do not. */
record GraphicsPen(Graphics graphics, PenSupplies supplies) implements Pen {
    GraphicsPen {
        graphics.setAntialias(SWT.ON);
    }

    @Override
    public void fill(List<double[]> rings, int argb) {
        Path path = new Path(Display.getCurrent());
        rings.forEach(ring -> append(path, ring, true));
        fill(path, argb);
    }

    @Override
    public void stroke(double[] points, boolean closed, Ink ink) {
        Path path = new Path(Display.getCurrent());
        append(path, points, closed);
        stroke(path, ink);
    }

    @Override
    public void disc(double x, double y, double radiusPx, int argb) {
        fill(round(x, y, radiusPx), argb);
    }

    /** As a filled ring, which Cairo draws several times faster than a stroke. No circle is dashed. */
    @Override
    public void circle(double x, double y, double radiusPx, Ink ink) {
        Path ring = round(x, y, radiusPx + ink.widthPx() / 2.0);
        ring.close();
        addCircle(ring, x, y, Math.max(0, radiusPx - ink.widthPx() / 2.0));
        fill(ring, ink.argb());
    }

    @Override
    public void dot(double x, double y, double radiusPx, int argb, Ink rim) {
        if (radiusPx > Dots.LARGEST_RADIUS_PX) {
            Pen.super.dot(x, y, radiusPx, argb, rim);
            return;
        }
        Dots.Stamp stamp = supplies.dots().stamp(radiusPx, argb, rim);
        int side = stamp.sidePx();
        int pixels = side * stamp.density();
        graphics.setAlpha(255);
        int left = (int) Math.round(x) - side / 2;
        int top = (int) Math.round(y) - side / 2;
        graphics.drawImage(stamp.image(), 0, 0, pixels, pixels, left, top, side, side);
    }

    @Override
    public void text(String text, double x, double y, int argb) {
        graphics.setAlpha(argb >>> 24);
        graphics.setForegroundColor(Images.colour(argb));
        graphics.setFont(supplies.font());
        graphics.drawString(text, (int) Math.round(x), (int) Math.round(y - textHeightPx() / 2));
    }

    @Override
    public double textWidthPx(String text) {
        return supplies.textWidthPx(text);
    }

    @Override
    public double textHeightPx() {
        return supplies.textHeightPx();
    }

    @Override
    public void bitmap(Bitmap bitmap, Frame source, Frame target) {
        PenSupplies.Cutting cutting = supplies.cutting(bitmap, source);
        int left = (int) Math.round(target.left());
        int top = (int) Math.round(target.top());
        graphics.setAlpha(255);
        graphics.setInterpolation(SWT.DEFAULT);
        int fromX = (int) (source.left() - cutting.frame().left());
        int fromY = (int) (source.top() - cutting.frame().top());
        int width = Math.max(0, (int) Math.round(target.left() + target.width()) - left);
        int height = Math.max(0, (int) Math.round(target.top() + target.height()) - top);
        graphics.drawImage(
                cutting.image(), fromX, fromY, (int) source.width(), (int) source.height(), left, top, width, height);
    }

    private void fill(Path path, int argb) {
        graphics.setAlpha(argb >>> 24);
        graphics.setBackgroundColor(Images.colour(argb));
        graphics.fillPath(path);
        path.dispose();
    }

    private void stroke(Path path, Ink ink) {
        graphics.setAlpha(ink.argb() >>> 24);
        graphics.setForegroundColor(Images.colour(ink.argb()));
        graphics.setLineWidth(ink.widthPx());
        graphics.setLineJoin(SWT.JOIN_ROUND);
        graphics.setLineStyle(ink.dashed() ? SWT.LINE_DASH : SWT.LINE_SOLID);
        graphics.drawPath(path);
        path.dispose();
    }

    private static Path round(double x, double y, double radiusPx) {
        Path path = new Path(Display.getCurrent());
        addCircle(path, x, y, radiusPx);
        return path;
    }

    private static void addCircle(Path path, double x, double y, double radiusPx) {
        path.addArc(
                (float) (x - radiusPx), (float) (y - radiusPx), (float) (2 * radiusPx), (float) (2 * radiusPx), 0, 360);
    }

    private static void append(Path path, double[] points, boolean closed) {
        if (points.length > 0) {
            path.moveTo((float) points[0], (float) points[1]);
            for (int i = 2; i < points.length; i += 2) {
                path.lineTo((float) points[i], (float) points[i + 1]);
            }
            if (closed) {
                path.close();
            }
        }
    }
}

package org.cierzo.report.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Consumer;

/** Draws into a bitmap. It needs no display. */
public final class AwtPen implements Pen {
    static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

    private final Graphics2D graphics;

    private AwtPen(Graphics2D graphics) {
        this.graphics = graphics;
        graphics.setFont(FONT);
    }

    /** With a density of 2, the bitmap has twice the pixels each way. */
    public static Bitmap draw(int widthPx, int heightPx, int density, Consumer<Pen> drawing) {
        BufferedImage image = new BufferedImage(widthPx * density, heightPx * density, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = smoothGraphics(image);
        graphics.scale(density, density);
        drawing.accept(new AwtPen(graphics));
        graphics.dispose();
        return new Bitmap(image);
    }

    public static Graphics2D smoothGraphics(BufferedImage image) {
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        return graphics;
    }

    @Override
    public void fill(List<double[]> rings, int argb) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        rings.forEach(ring -> path.append(path(ring, true), false));
        graphics.setColor(new Color(argb, true));
        graphics.fill(path);
    }

    @Override
    public void stroke(double[] points, boolean closed, Ink ink) {
        use(ink);
        graphics.draw(path(points, closed));
    }

    @Override
    public void disc(double x, double y, double radiusPx, int argb) {
        graphics.setColor(new Color(argb, true));
        graphics.fill(ellipse(x, y, radiusPx));
    }

    @Override
    public void circle(double x, double y, double radiusPx, Ink ink) {
        use(ink);
        graphics.draw(ellipse(x, y, radiusPx));
    }

    @Override
    public void text(String text, double x, double y, int argb) {
        FontMetrics metrics = graphics.getFontMetrics();
        graphics.setColor(new Color(argb, true));
        graphics.drawString(text, (float) x, (float) (y + (metrics.getAscent() - metrics.getDescent()) / 2.0));
    }

    @Override
    public double textWidthPx(String text) {
        return graphics.getFontMetrics().stringWidth(text);
    }

    @Override
    public double textHeightPx() {
        return graphics.getFontMetrics().getHeight();
    }

    @Override
    public void bitmap(Bitmap bitmap, Frame source, Frame target) {
        AffineTransform placing = new AffineTransform(
                target.width() / source.width(), 0, 0, target.height() / source.height(), target.left(), target.top());
        graphics.drawImage(bitmap.part(source).image(), placing, null);
    }

    private void use(Ink ink) {
        graphics.setColor(new Color(ink.argb(), true));
        float[] dashes = ink.dashed() ? new float[] {DASH_PX} : null;
        graphics.setStroke(new BasicStroke(ink.widthPx(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    }

    private static Ellipse2D ellipse(double x, double y, double radiusPx) {
        return new Ellipse2D.Double(x - radiusPx, y - radiusPx, 2 * radiusPx, 2 * radiusPx);
    }

    private static Path2D path(double[] points, boolean closed) {
        Path2D path = new Path2D.Double();
        for (int i = 0; i < points.length; i += 2) {
            if (i == 0) {
                path.moveTo(points[0], points[1]);
            } else {
                path.lineTo(points[i], points[i + 1]);
            }
        }
        if (closed && points.length > 0) {
            path.closePath();
        }
        return path;
    }
}

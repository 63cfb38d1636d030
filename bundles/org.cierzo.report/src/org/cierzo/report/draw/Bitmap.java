package org.cierzo.report.draw;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Pixels that no longer change, so a pen may keep its own form of them. */
public final class Bitmap {
    private final BufferedImage image;

    /** Takes over an image of the type {@code TYPE_INT_ARGB}. */
    public Bitmap(BufferedImage image) {
        this.image = image;
    }

    /** The pixels go by row, then column. */
    public static Bitmap of(int width, int height, int[] argb) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        image.getRaster().setDataElements(0, 0, width, height, argb);
        return new Bitmap(image);
    }

    public int width() {
        return image.getWidth();
    }

    public int height() {
        return image.getHeight();
    }

    public int[] argbOfRow(int row) {
        return (int[]) image.getRaster().getDataElements(0, row, width(), 1, null);
    }

    /** The same picture with half as many rows and columns. */
    public Bitmap halved() {
        BufferedImage half = new BufferedImage((width() + 1) / 2, (height() + 1) / 2, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = AwtPen.smoothGraphics(half);
        graphics.drawImage(image, 0, 0, half.getWidth(), half.getHeight(), null);
        graphics.dispose();
        return new Bitmap(half);
    }

    public Bitmap part(Pen.Frame frame) {
        return new Bitmap(
                image.getSubimage((int) frame.left(), (int) frame.top(), (int) frame.width(), (int) frame.height()));
    }

    public byte[] png() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    BufferedImage image() {
        return image;
    }
}

package org.cierzo.report.map;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cierzo.core.InputException;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.PictureData;
import org.cierzo.core.park.Position;
import org.cierzo.io.files.PictureFiles;
import org.cierzo.report.draw.AwtPen;
import org.cierzo.report.draw.Bitmap;

/**
 * A bitmap that lies on the map with north up.
 *
 * @param levels the bitmap, and perhaps ever coarser copies that are quicker to draw small
 */
public record MapRaster(Box box, List<Bitmap> levels) {
    private static final int COARSEST_PX = 512;
    private static final int LONGEST_SIDE_PX = 8192;

    /**
     * Reads a picture, and turns it so that north is up.
     *
     * @throws InputException if the file cannot be read, or is not placed on the map
     */
    public static MapRaster of(PictureData picture) {
        Path file = Path.of(picture.file());
        PictureFiles.Pixels pixels = PictureFiles.read(file);
        Position across = picture.perColumn();
        Position down = picture.perRow();
        Position at = picture.corner();
        AffineTransform toMap = new AffineTransform(across.x(), across.y(), down.x(), down.y(), at.x(), at.y());
        toMap.scale(pixels.step(), pixels.step());
        Rectangle2D bounds = toMap.createTransformedShape(new Rectangle2D.Double(
                        0, 0, pixels.image().getWidth(), pixels.image().getHeight()))
                .getBounds2D();
        double cellM = Math.sqrt(Math.abs(toMap.getDeterminant()));
        if (!(cellM > 0 && Double.isFinite(cellM + bounds.getWidth() + bounds.getHeight()))) {
            throw new InputException(file, "its pixels have no size on the map");
        }
        BufferedImage upright = new BufferedImage(
                side(bounds.getWidth() / cellM), side(bounds.getHeight() / cellM), BufferedImage.TYPE_INT_ARGB);
        AffineTransform toUpright = AffineTransform.getScaleInstance(
                upright.getWidth() / bounds.getWidth(), -upright.getHeight() / bounds.getHeight());
        toUpright.translate(-bounds.getMinX(), -bounds.getMaxY());
        toUpright.concatenate(toMap);
        Graphics2D graphics = AwtPen.smoothGraphics(upright);
        graphics.setComposite(AlphaComposite.SrcOver.derive((float) Math.max(0, Math.min(1, picture.opacity()))));
        graphics.drawImage(pixels.image(), toUpright, null);
        graphics.dispose();

        List<Bitmap> levels = new ArrayList<>(List.of(new Bitmap(upright)));
        for (int sidePx = Math.max(upright.getWidth(), upright.getHeight()); sidePx > COARSEST_PX; sidePx /= 2) {
            levels.add(levels.get(levels.size() - 1).halved());
        }
        return new MapRaster(
                new Box(bounds.getMinX(), bounds.getMinY(), bounds.getMaxX(), bounds.getMaxY()), List.copyOf(levels));
    }

    /** The finest level that does not have to be shrunk by much. */
    Bitmap bitmapFor(double metresPerPx) {
        return Lists.find(levels, level -> box.widthM() / level.width() >= 0.75 * metresPerPx)
                .orElse(levels.get(levels.size() - 1));
    }

    private static int side(double cells) {
        return (int) Math.max(1, Math.min(LONGEST_SIDE_PX, Math.round(cells)));
    }
}

package org.cierzo.report.map;

import java.util.Arrays;
import java.util.List;
import org.cierzo.core.collect.Lists;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.geometry.Clipping;
import org.cierzo.core.geometry.Plane;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.ShapeData;
import org.cierzo.report.draw.Bitmap;
import org.cierzo.report.draw.Pen;

/** Draws things given in metres. Whatever lies far outside the viewport is cut off first. */
public final class MapPen {
    private static final int MARGIN_PX = 16;
    private static final int CIRCLE_SIDES = 256;

    /** A pixel of a bitmap is stretched no further than this. */
    private static final double FARTHEST_PX = 20_000;

    private final Pen pen;
    private final MapViewport viewport;
    private final Box clip;

    public MapPen(Pen pen, MapViewport viewport) {
        this.pen = pen;
        this.viewport = viewport;
        clip = viewport.visible().widened(MARGIN_PX * viewport.metresPerPx());
    }

    public Pen pen() {
        return pen;
    }

    public MapViewport viewport() {
        return viewport;
    }

    public List<List<Position>> rings(ShapeData shape) {
        return shape instanceof ShapeData.Disc disc
                ? List.of(ring(disc.centre(), disc.radiusM()))
                : ((ShapeData.Outline) shape).rings();
    }

    public void fill(List<List<Position>> rings, int argb) {
        pen.fill(Lists.map(rings, ring -> pixels(Clipping.ring(ring, clip))), argb);
    }

    public void outline(List<List<Position>> rings, Pen.Ink ink) {
        rings.forEach(ring -> line(Plane.closed(ring), ink));
    }

    public void line(List<Position> line, Pen.Ink ink) {
        Clipping.line(line, clip).forEach(stretch -> pen.stroke(pixels(stretch), false, ink));
    }

    public void disc(Position centre, double radiusPx, int argb) {
        if (isLarge(radiusPx)) {
            fill(List.of(ring(centre, radiusPx * viewport.metresPerPx())), argb);
        } else if (isNear(centre, radiusPx)) {
            pen.disc(viewport.x(centre), viewport.y(centre), radiusPx, argb);
        }
    }

    public void circle(Position centre, double radiusPx, Pen.Ink ink) {
        if (!isNear(centre, radiusPx)) {
            return;
        }
        if (isLarge(radiusPx)) {
            outline(List.of(ring(centre, radiusPx * viewport.metresPerPx())), ink);
        } else {
            pen.circle(viewport.x(centre), viewport.y(centre), radiusPx, ink);
        }
    }

    public void dot(Position centre, double radiusPx, int argb, Pen.Ink rim) {
        if (isLarge(radiusPx)) {
            disc(centre, radiusPx, argb);
            circle(centre, radiusPx, rim);
        } else if (isNear(centre, radiusPx)) {
            pen.dot(viewport.x(centre), viewport.y(centre), radiusPx, argb, rim);
        }
    }

    /** An X with arms of so many pixels. */
    public void cross(Position place, double armPx, Pen.Ink ink) {
        if (isNear(place, armPx)) {
            pen.cross(viewport.x(place), viewport.y(place), armPx, ink);
        }
    }

    public void raster(MapRaster raster) {
        Box box = raster.box();
        if (!box.meets(clip)) {
            return;
        }
        Bitmap bitmap = raster.bitmapFor(viewport.metresPerPx());
        double columnM = box.widthM() / bitmap.width();
        double rowM = box.heightM() / bitmap.height();
        double left = Math.max(0, Math.floor((clip.westM() - box.westM()) / columnM) - 1);
        double top = Math.max(0, Math.floor((box.northM() - clip.northM()) / rowM) - 1);
        double right = Math.min(bitmap.width(), Math.ceil((clip.eastM() - box.westM()) / columnM) + 1);
        double bottom = Math.min(bitmap.height(), Math.ceil((box.northM() - clip.southM()) / rowM) + 1);
        Position from = new Position(box.westM() + left * columnM, box.northM() - top * rowM);
        Position to = new Position(box.westM() + right * columnM, box.northM() - bottom * rowM);
        double x = Math.max(-FARTHEST_PX / 2, viewport.x(from));
        double y = Math.max(-FARTHEST_PX / 2, viewport.y(from));
        pen.bitmap(
                bitmap,
                new Pen.Frame(left, top, right - left, bottom - top),
                new Pen.Frame(
                        x, y, Math.min(FARTHEST_PX, viewport.x(to) - x), Math.min(FARTHEST_PX, viewport.y(to) - y)));
    }

    public boolean isNear(Position place, double radiusPx) {
        return clip.widened(radiusPx * viewport.metresPerPx()).contains(place);
    }

    private boolean isLarge(double radiusPx) {
        return radiusPx > viewport.widthPx() + viewport.heightPx();
    }

    /** The vertices of a circle much larger than the picture crowd on the side that can be seen. */
    private List<Position> ring(Position centre, double radiusM) {
        double facingDeg = Plane.bearingDeg(centre, viewport.centre());
        int power = isLarge(radiusM / viewport.metresPerPx()) ? 3 : 1;
        return Lists.generate(
                CIRCLE_SIDES,
                i -> Plane.towards(centre, facingDeg + 180 * Math.pow(2.0 * i / CIRCLE_SIDES - 1, power), radiusM));
    }

    /** Of points that fall within half a pixel of each other, one is enough. */
    private double[] pixels(List<Position> points) {
        double[] pixels = new double[2 * points.size()];
        int count = 0;
        for (Position point : points) {
            pixels[count] = viewport.x(point);
            pixels[count + 1] = viewport.y(point);
            if (count == 0
                    || Math.abs(pixels[count] - pixels[count - 2]) + Math.abs(pixels[count + 1] - pixels[count - 1])
                            > 0.5) {
                count += 2;
            }
        }
        return Arrays.copyOf(pixels, count);
    }
}

package org.cierzo.report.draw;

import java.util.List;

/**
 * A surface to draw on: the screen, a bitmap or an SVG file. Coordinates are pixels from the top left, colours are
 * ARGB, and a list of points is x, y, x, y and so on.
 */
public interface Pen {
    /** How a line is drawn. */
    record Ink(int argb, int widthPx, boolean dashed) {
        public static Ink solid(int argb, int widthPx) {
            return new Ink(argb, widthPx, false);
        }
    }

    /** A rectangle of pixels. */
    record Frame(double left, double top, double width, double height) {
        public double[] corners() {
            return new double[] {left, top, left + width, top, left + width, top + height, left, top + height};
        }
    }

    /** The length of each dash and each gap. */
    int DASH_PX = 5;

    /** Fills by the even-odd rule. */
    void fill(List<double[]> rings, int argb);

    void stroke(double[] points, boolean closed, Ink ink);

    void disc(double x, double y, double radiusPx, int argb);

    void circle(double x, double y, double radiusPx, Ink ink);

    /** One line of text, from its left end and centred on y. */
    void text(String text, double x, double y, int argb);

    double textWidthPx(String text);

    double textHeightPx();

    /** Stretches a part of a bitmap, in whole pixels, over a part of the surface. */
    void bitmap(Bitmap bitmap, Frame source, Frame target);

    /** A disc with a rim. A map has hundreds, so a pen may draw it up to half a pixel off. */
    default void dot(double x, double y, double radiusPx, int argb, Ink rim) {
        disc(x, y, radiusPx, argb);
        circle(x, y, radiusPx, rim);
    }

    /** An X. */
    default void cross(double x, double y, double armPx, Ink ink) {
        stroke(new double[] {x - armPx, y - armPx, x + armPx, y + armPx}, false, ink);
        stroke(new double[] {x - armPx, y + armPx, x + armPx, y - armPx}, false, ink);
    }

    default void fill(Frame frame, int argb) {
        fill(List.of(frame.corners()), argb);
    }

    default void centredText(String text, double x, double y, int argb) {
        text(text, x - textWidthPx(text) / 2, y, argb);
    }
}

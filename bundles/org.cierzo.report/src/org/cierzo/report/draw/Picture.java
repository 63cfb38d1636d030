package org.cierzo.report.draw;

import java.nio.file.Path;
import org.cierzo.core.text.Text;

/** Something that can be drawn at any size, as pixels or as vectors. Any thread may draw it, so it holds only values. */
public interface Picture {

    /** Draws with a pen, over so many pixels. */
    interface Drawing {
        void paint(Pen pen, int widthPx, int heightPx);
    }

    /** The density is that of {@link AwtPen#draw}. */
    Bitmap bitmap(int widthPx, int heightPx, int density);

    byte[] svg(int widthPx, int heightPx);

    /** As SVG if the file's name ends so, and otherwise as PNG of twice the density. */
    default byte[] bytes(Path file, int widthPx, int heightPx) {
        return Text.lower(file.toString()).endsWith(".svg")
                ? svg(widthPx, heightPx)
                : bitmap(widthPx, heightPx, 2).png();
    }

    /** On white. */
    static Picture of(Drawing drawing) {
        Drawing onWhite = (pen, widthPx, heightPx) -> {
            pen.fill(new Pen.Frame(0, 0, widthPx, heightPx), Colours.WHITE);
            drawing.paint(pen, widthPx, heightPx);
        };
        return new Picture() {
            @Override
            public Bitmap bitmap(int widthPx, int heightPx, int density) {
                return AwtPen.draw(widthPx, heightPx, density, pen -> onWhite.paint(pen, widthPx, heightPx));
            }

            @Override
            public byte[] svg(int widthPx, int heightPx) {
                return SvgPen.draw(widthPx, heightPx, pen -> onWhite.paint(pen, widthPx, heightPx));
            }
        };
    }
}

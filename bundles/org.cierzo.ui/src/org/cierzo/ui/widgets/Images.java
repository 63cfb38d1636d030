package org.cierzo.ui.widgets;

import org.cierzo.report.draw.Bitmap;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;

/** Turns the colours and bitmaps of the report bundle into SWT's. */
public final class Images {
    private static final PaletteData RGB_BYTES = new PaletteData(0xFF0000, 0xFF00, 0xFF);

    private Images() {}

    /** Leaves out the opacity. */
    public static Color colour(int argb) {
        return new Color(argb >> 16 & 0xFF, argb >> 8 & 0xFF, argb & 0xFF);
    }

    /** Any thread may call it. */
    public static ImageData data(Bitmap bitmap) {
        ImageData data = new ImageData(bitmap.width(), bitmap.height(), 32, RGB_BYTES);
        data.alphaData = new byte[bitmap.width() * bitmap.height()];
        for (int row = 0; row < bitmap.height(); row++) {
            int[] argb = bitmap.argbOfRow(row);
            data.setPixels(0, row, argb.length, argb, 0);
            for (int column = 0; column < argb.length; column++) {
                data.alphaData[row * argb.length + column] = (byte) (argb[column] >>> 24);
            }
        }
        return data;
    }
}

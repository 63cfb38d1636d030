package org.cierzo.testing;

import java.nio.file.Path;
import java.util.function.DoubleBinaryOperator;
import org.cierzo.core.text.Text;

/** Writes small grids from formulas. Their nodes start at the origin. */
public final class TestGrids {
    private TestGrids() {}

    /** An ESRI ASCII grid of 41 by 41 nodes, 100 m apart. NaN is no data. */
    public static Path asc(Path file, DoubleBinaryOperator valueAt) {
        StringBuilder text = new StringBuilder(
                "ncols 41\nnrows 41\nxllcorner -50\nyllcorner -50\ncellsize 100\nNODATA_value -9999\n");
        for (int y = 4000; y >= 0; y -= 100) {
            for (int x = 0; x <= 4000; x += 100) {
                double value = valueAt.applyAsDouble(x, y);
                text.append(Double.isNaN(value) ? -9999 : value).append(x == 4000 ? '\n' : ' ');
            }
        }
        return TestFiles.write(file, text.toString());
    }

    /** A resource of 9 by 9 nodes, 500 m apart, with four equal sectors of shape 2. Nodes whose A is NaN are left out. */
    public static Path wrg(Path file, double heightM, DoubleBinaryOperator scaleMsAt) {
        StringBuilder text = new StringBuilder("9 9 0 0 500\n");
        for (int y = 0; y <= 4000; y += 500) {
            for (int x = 0; x <= 4000; x += 500) {
                double scaleMs = scaleMsAt.applyAsDouble(x, y);
                if (!Double.isNaN(scaleMs)) {
                    text.append(Text.format(
                                    "%-10s%10d%10d%8d%5.1f%5.2f%6.3f%15.1f%3d",
                                    "GridPoint", x, y, 0, heightM, 7.0, 2.0, 0.0, 4))
                            .append(Text.format("%4d%4d%5d", 250, Math.round(10 * scaleMs), 200)
                                    .repeat(4))
                            .append('\n');
                }
            }
        }
        return TestFiles.write(file, text.toString());
    }
}

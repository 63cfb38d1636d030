package org.cierzo.report.map;

import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.Set;
import org.cierzo.core.terrain.TrueNorth;
import org.cierzo.core.text.Text;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;

/** What a map says about itself: north, the wind that is shown, the scale bar, and layers that have failed. */
final class MapMargins {
    static final double EDGE_PX = 10;

    private static final double LONGEST_BAR_PX = 140;

    static final int PAPER = Colours.faded(Colours.WHITE, 0.86);

    private MapMargins() {}

    static void paint(Pen pen, MapScene scene) {

        arrow(pen, EDGE_PX + 10, EDGE_PX + 12 + pen.textHeightPx(), 0, Colours.TEXT);
        pen.centredText("N", EDGE_PX + 10, EDGE_PX + pen.textHeightPx() / 2 - 2, Colours.TEXT);
        if (scene.style().showsFlow()) {
            String wind = scene.style().flow().describe();
            pen.fill(new Pen.Frame(EDGE_PX + 30, EDGE_PX - 2, 40 + pen.textWidthPx(wind), 28), PAPER);
            double towardsDeg = scene.style().flow().directionDeg() + TrueNorth.turnDeg(scene.park()) + 180;
            arrow(pen, EDGE_PX + 45, EDGE_PX + 12, towardsDeg, Colours.BLUE);
            pen.text(wind, EDGE_PX + 63, EDGE_PX + 12, Colours.TEXT);
        }
        scaleBar(pen, scene.viewport());
    }

    static void paintFailures(Pen pen, Set<String> failures) {
        double y = 3 * EDGE_PX + 2 * pen.textHeightPx();
        for (String failure : failures) {
            pen.text(failure, EDGE_PX, y, Colours.RED);
            y += pen.textHeightPx();
        }
    }

    private static void arrow(Pen pen, double x, double y, double bearingDeg, int argb) {
        double[] points = {0, -12, 7, 10, 0, 5, -7, 10};
        AffineTransform placing = AffineTransform.getTranslateInstance(x, y);
        placing.rotate(Math.toRadians(bearingDeg));
        placing.transform(points, 0, points, 0, points.length / 2);
        pen.fill(List.of(points), argb);
    }

    private static void scaleBar(Pen pen, MapViewport viewport) {
        double longestM = LONGEST_BAR_PX * viewport.metresPerPx();
        double decadeM = Math.pow(10, Math.floor(Math.log10(longestM)));
        double lengthM = 5 * decadeM <= longestM ? 5 * decadeM : 2 * decadeM <= longestM ? 2 * decadeM : decadeM;
        String text = lengthM >= 1000 ? Text.rounded(lengthM / 1000, 1) + " km" : Text.rounded(lengthM, 1) + " m";
        double right = EDGE_PX + lengthM / viewport.metresPerPx();
        double y = viewport.heightPx() - EDGE_PX;
        double textPx = pen.textHeightPx();
        pen.fill(new Pen.Frame(EDGE_PX - 4, y - textPx - 4, right - EDGE_PX + 8, textPx + 8), PAPER);
        double[] bar = {EDGE_PX, y - 6, EDGE_PX, y, right, y, right, y - 6};
        pen.stroke(bar, false, Pen.Ink.solid(Colours.TEXT, 2));
        pen.centredText(text, (EDGE_PX + right) / 2, y - pen.textHeightPx() / 2 - 2, Colours.TEXT);
    }
}

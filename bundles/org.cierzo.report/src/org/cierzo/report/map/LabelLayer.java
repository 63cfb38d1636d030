package org.cierzo.report.map;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;

/** The names of symbols. A label that would cover another, or a turbine, is left out. */
public final class LabelLayer implements MapLayer {
    /** More names than this are clutter, and slow to draw. */
    private static final int MOST_LABELS = 200;

    @Override
    public void paintAbove(MapPen pen, MapScene scene) {
        MapViewport viewport = scene.viewport();
        List<MapSymbol.Label> labels = scene.symbols().stream()
                .flatMap(symbol -> symbol.label(viewport).stream())
                .filter(label -> pen.isNear(label.place(), 0))
                .sorted(Comparator.comparing(label -> !scene.isSelected(label.id())))
                .toList();
        List<Rectangle2D> taken = new ArrayList<>();
        labels.forEach(label ->
                taken.add(new Rectangle2D.Double(viewport.x(label.place()) - 3, viewport.y(label.place()) - 3, 6, 6)));
        double heightPx = pen.pen().textHeightPx();
        for (MapSymbol.Label label : labels.stream()
                .filter(each -> scene.isSelected(each.id()) || labels.size() <= MOST_LABELS)
                .limit(MOST_LABELS)
                .toList()) {
            // Up and to the right, where a row along the boundary is not struck through by it.
            double x = viewport.x(label.place()) + 0.75 * label.gapPx();
            double y = viewport.y(label.place()) - 0.5 * label.gapPx() - 0.3 * heightPx;
            Rectangle2D room =
                    new Rectangle2D.Double(x, y - 0.4 * heightPx, pen.pen().textWidthPx(label.text()), 0.8 * heightPx);
            if (x < viewport.widthPx() && taken.stream().noneMatch(room::intersects)) {
                taken.add(room);
                if (!scene.hasPlainGround()) {
                    Pen.Frame paper = new Pen.Frame(x - 1, room.getY(), room.getWidth() + 2, room.getHeight());
                    pen.pen().fill(paper, Colours.faded(Colours.WHITE, 0.6));
                }
                pen.pen().text(label.text(), x, y, Colours.TEXT);
            }
        }
    }
}

package org.cierzo.report.map;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;

/** What lies over a park's elements: wake outlines, spacing rings, a proposed layout, flaws and labels. */
final class MapMarks {
    static final Pen.Ink WAKE = Pen.Ink.solid(Colours.faded(Colours.BLUE, 0.55), 1);
    static final Pen.Ink WAKED = Pen.Ink.solid(Colours.BLUE, 2);
    static final Pen.Ink PROPOSAL = Pen.Ink.solid(Colours.VERMILION, 2);
    static final Pen.Ink BEST = Pen.Ink.solid(Colours.TEXT, 2);

    /** More names than this are clutter, and slow to draw. */
    private static final int MOST_LABELS = 200;

    private static final int RING_VERTICES = 48;
    private static final double WAKED_RING_PX = 8;

    private record Label(String text, Position place, double gapPx, boolean selected) {}

    private MapMarks() {}

    static void paint(MapPen pen, MapScene scene) {
        MapScene.Extras extras = scene.extras();
        pen.outline(extras.overlays().wakeOutlines(), WAKE);
        extras.overlays().waked().forEach(place -> pen.dot(place, WAKED_RING_PX, 0, WAKED));
        // Of half the spacing, so that two rings overlap just when the rule is broken.
        if (scene.style().shows(MapLayer.SPACING_RINGS)) {
            scene.park()
                    .turbines()
                    .forEach(turbine -> pen.outline(
                            List.of(extras.findings().spacing().ring(turbine.position(), 0.5, RING_VERTICES)),
                            Pen.Ink.solid(scene.isBreaking(turbine.id()) ? Colours.RED : Colours.GREY, 1)));
        }
        extras.proposal().forEach(place -> pen.dot(place, 5, 0, PROPOSAL));
        extras.overlays().best().ifPresent(place -> pen.cross(place, 6, BEST));
        Set<String> turbineIds =
                scene.park().turbines().stream().map(TurbineData::id).collect(Collectors.toSet());
        extras.findings().problems().stream()
                .filter(problem -> problem.subjectIds().stream().noneMatch(turbineIds::contains))
                .flatMap(problem -> problem.place().stream())
                .forEach(place -> pen.circle(place, 10, Pen.Ink.solid(Colours.RED, 3)));
        if (scene.style().shows(MapLayer.LABELS)) {
            paintLabels(pen, scene);
        }
    }

    /** A label that would cover another, or a turbine, is left out. */
    private static void paintLabels(MapPen pen, MapScene scene) {
        MapViewport viewport = scene.viewport();
        List<Label> labels = labels(scene)
                .filter(label -> pen.isNear(label.place(), 0))
                .sorted(Comparator.comparing(label -> !label.selected()))
                .toList();
        List<Rectangle2D> taken = new ArrayList<>();
        labels.forEach(label ->
                taken.add(new Rectangle2D.Double(viewport.x(label.place()) - 3, viewport.y(label.place()) - 3, 6, 6)));
        double heightPx = pen.pen().textHeightPx();
        for (Label label : labels.stream()
                .filter(each -> each.selected() || labels.size() <= MOST_LABELS)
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
                    pen.pen()
                            .fill(
                                    new Pen.Frame(x - 1, room.getY(), room.getWidth() + 2, room.getHeight()),
                                    Colours.faded(Colours.WHITE, 0.6));
                }
                pen.pen().text(label.text(), x, y, Colours.TEXT);
            }
        }
    }

    private static Stream<Label> labels(MapScene scene) {
        return scene.symbols().stream().mapMulti((symbol, labels) -> {
            boolean selected = scene.isSelected(symbol.id());
            if (symbol instanceof TurbineSymbol marker) {
                labels.accept(new Label(
                        marker.turbine().name(),
                        marker.turbine().position(),
                        marker.radiusPx(scene.viewport()) + 4,
                        selected));
            } else if (symbol instanceof SubstationSymbol marker) {
                labels.accept(new Label(
                        marker.substation().name(),
                        marker.substation().position(),
                        SubstationSymbol.HALF_SIDE_PX + 4,
                        selected));
            }
        });
    }
}

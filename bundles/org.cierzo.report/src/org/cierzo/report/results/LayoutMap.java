package org.cierzo.report.results;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.cierzo.core.geometry.Box;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;
import org.cierzo.report.draw.Picture;
import org.cierzo.report.map.Findings;
import org.cierzo.report.map.MapLayer;
import org.cierzo.report.map.MapLayers;
import org.cierzo.report.map.MapPen;
import org.cierzo.report.map.MapScene;
import org.cierzo.report.map.MapStyle;
import org.cierzo.report.map.MapViewport;
import org.cierzo.report.map.Overlays;
import org.cierzo.report.map.Shade;
import org.cierzo.study.compare.Moves;
import org.cierzo.study.records.Generation;
import org.eclipse.core.runtime.NullProgressMonitor;

/**
 * A plain map of a result, with something drawn over it.
 *
 * @param evaluation colours the turbines by wake loss, on a scale that spans the peers
 */
public record LayoutMap(
        ParkSnapshot park, Optional<Evaluation> evaluation, List<Evaluation> peers, Consumer<MapPen> overlay) {

    /** A narrower map has no room for a legend, nor its turbines for labels. */
    private static final int ROOMY_PX = 560;

    private static final double ARROW_HEAD_PX = 8;
    private static final double SYMBOL_PX = 5;
    private static final double SCALE_BAR_PX = 28;
    private static final double VISIT_CELL_PX = 4;

    public static LayoutMap of(Evaluation evaluation, List<Evaluation> peers) {
        return new LayoutMap(evaluation.park(), Optional.of(evaluation), peers, pen -> {});
    }

    public static LayoutMap of(ParkSnapshot park) {
        return new LayoutMap(park, Optional.empty(), List.of(), pen -> {});
    }

    /** The first layout in white, and an arrow to each turbine that stands elsewhere in another, in that one's colour. */
    public static LayoutMap moves(List<ParkSnapshot> parks) {
        List<List<Moves.Move>> moves = parks.stream()
                .skip(1)
                .map(other -> Moves.between(parks.get(0).positions(), other.positions()))
                .toList();
        return new LayoutMap(parks.get(0), Optional.empty(), List.of(), pen -> {
            for (int i = 1; i < parks.size(); i++) {
                int argb = Colours.series(i);
                moves.get(i - 1).forEach(move -> arrow(pen, move, argb));
                parks.get(i).positions().forEach(place -> pen.disc(place, SYMBOL_PX - 1, argb));
            }
        });
    }

    /** Where turbines have stood in any kept generation: the more often, the darker. */
    public static LayoutMap visits(ParkSnapshot park, List<Generation> generations) {
        List<Position> visits = generations.stream()
                .flatMap(generation -> generation.members().stream())
                .flatMap(member -> member.positions().stream())
                .toList();
        return new LayoutMap(park.withTurbines(List.of()), Optional.empty(), List.of(), pen -> {
            shade(pen, visits);
            park.positions().forEach(place -> pen.circle(place, SYMBOL_PX + 1, Pen.Ink.solid(Colours.VERMILION, 2)));
        });
    }

    /** In place of the legend that small maps lack. */
    public static String scale(List<Evaluation> peers) {
        DoubleSummaryStatistics loss = MapScene.ownYields(peers)
                .mapToDouble(Evaluation.TurbineYield::wakeLossPercent)
                .summaryStatistics();
        return "Wake loss runs from " + Text.fixed(loss.getMin(), 1) + " % in yellow to " + Text.fixed(loss.getMax(), 1)
                + " % in purple, on every map.";
    }

    private Box extent() {
        return peers.stream()
                .map(peer -> MapScene.extent(peer.park(), List.of()))
                .reduce(MapScene.extent(park, List.of()), Box::union);
    }

    public Picture whole() {
        return Picture.of((pen, widthPx, heightPx) -> paint(pen, fitting(extent(), widthPx, heightPx)));
    }

    /** A small map gets narrower margins than the editor's. */
    public static MapViewport fitting(Box box, int widthPx, int heightPx) {
        MapViewport usual = MapViewport.fitting(box, widthPx, heightPx);
        double barPx = MapScene.hasMargins(widthPx) ? SCALE_BAR_PX : 0;
        double tight = Math.max(
                box.widthM() / Math.max(1, widthPx - 4 * SYMBOL_PX),
                box.heightM() / Math.max(1, heightPx - 4 * SYMBOL_PX - barPx));
        return isRoomy(widthPx, heightPx) || tight == 0
                ? usual
                : new MapViewport(box.centre(), tight, widthPx, heightPx).panned(0, -barPx / 2);
    }

    private static boolean isRoomy(int widthPx, int heightPx) {
        return widthPx > ROOMY_PX && heightPx > ROOMY_PX / 2;
    }

    public void paint(Pen pen, MapViewport viewport) {
        boolean roomy = isRoomy(viewport.widthPx(), viewport.heightPx());
        MapStyle style =
                MapStyle.initial().with(MapLayer.LEGEND, roomy).with(MapLayer.LABELS, roomy && evaluation.isPresent());
        List<Shade> rasters =
                roomy ? new MapLayers(style).rasters(evaluation, viewport, new NullProgressMonitor()) : List.of();
        MapScene.Extras extras = new MapScene.Extras(
                Findings.NONE, evaluation, Overlays.NONE, Optional.empty(), List.of(), rasters, List.of());
        new MapScene(park, style, viewport, extras, Set.of(), peers).paint(pen);
        overlay.accept(new MapPen(pen, viewport));
    }

    private static void arrow(MapPen map, Moves.Move move, int argb) {
        MapViewport viewport = map.viewport();
        double lengthPx = move.lengthM() / viewport.metresPerPx();
        if (lengthPx < 2 * SYMBOL_PX) {
            return;
        }
        map.line(List.of(move.from(), move.to()), Pen.Ink.solid(argb, 1));
        if (lengthPx > 2 * SYMBOL_PX + ARROW_HEAD_PX && map.isNear(move.to(), ARROW_HEAD_PX)) {
            double right = (viewport.x(move.to()) - viewport.x(move.from())) / lengthPx;
            double down = (viewport.y(move.to()) - viewport.y(move.from())) / lengthPx;
            double x = viewport.x(move.to()) - SYMBOL_PX * right;
            double y = viewport.y(move.to()) - SYMBOL_PX * down;
            double backX = x - ARROW_HEAD_PX * right;
            double backY = y - ARROW_HEAD_PX * down;
            double sideX = 0.4 * ARROW_HEAD_PX * down;
            double sideY = 0.4 * ARROW_HEAD_PX * right;
            double[] head = {x, y, backX - sideX, backY + sideY, backX + sideX, backY - sideY};
            map.pen().fill(List.of(head), argb);
        }
    }

    private static void shade(MapPen map, List<Position> visits) {
        MapViewport viewport = map.viewport();
        int columns = (int) (viewport.widthPx() / VISIT_CELL_PX) + 1;
        int[] counts = new int[columns * ((int) (viewport.heightPx() / VISIT_CELL_PX) + 1)];
        Box visible = viewport.visible();
        int most = 1;
        for (Position visit : visits) {
            if (visible.contains(visit)) {
                int row = (int) (viewport.y(visit) / VISIT_CELL_PX);
                most = Math.max(most, ++counts[row * columns + (int) (viewport.x(visit) / VISIT_CELL_PX)]);
            }
        }
        for (int cell = 0; cell < counts.length; cell++) {
            if (counts[cell] > 0) {
                double left = cell % columns * VISIT_CELL_PX;
                double top = Math.floorDiv(cell, columns) * VISIT_CELL_PX;
                int argb = Colours.blues(0.8 * (1 - Math.log(counts[cell]) / Math.log(most + 1.0)));
                map.pen().fill(new Pen.Frame(left, top, VISIT_CELL_PX, VISIT_CELL_PX), argb);
            }
        }
    }
}

package org.cierzo.report.map;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cierzo.core.terrain.TrueNorth;
import org.cierzo.core.text.Text;
import org.cierzo.report.draw.ColourScale;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;

/** What a map says about itself: north, the wind that is shown, the scale bar and the legend. */
final class MapMargins {
    private static final double EDGE_PX = 10;
    private static final double PADDING_PX = 7;
    private static final double LONGEST_BAR_PX = 140;
    private static final double SAMPLE_PX = 18;
    private static final int RAMP_STEPS = 32;
    private static final int PAPER = Colours.faded(Colours.WHITE, 0.86);

    /** A line of the legend; its sample is drawn around a point. */
    private record Key(String text, BiConsumer<Double, Double> sample) {}

    private MapMargins() {}

    static void paint(Pen pen, MapScene scene) {

        arrow(pen, EDGE_PX + 10, EDGE_PX + 12 + pen.textHeightPx(), 0, Colours.TEXT);
        pen.centredText("N", EDGE_PX + 10, EDGE_PX + pen.textHeightPx() / 2 - 2, Colours.TEXT);
        if (scene.style().showsFlow()) {
            String wind = scene.style().flow().describe();
            pen.fill(new Pen.Frame(EDGE_PX + 30, EDGE_PX - 2, 40 + pen.textWidthPx(wind), 28), PAPER);
            arrow(
                    pen,
                    EDGE_PX + 45,
                    EDGE_PX + 12,
                    scene.style().flow().directionDeg() + TrueNorth.turnDeg(scene.park()) + 180,
                    Colours.BLUE);
            pen.text(wind, EDGE_PX + 63, EDGE_PX + 12, Colours.TEXT);
        }
        scaleBar(pen, scene.viewport());
        if (scene.style().shows(MapLayer.LEGEND)) {
            legend(pen, scene);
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
        double lengthM = DoubleStream.of(5, 2)
                .map(f -> f * decadeM)
                .filter(m -> m <= longestM)
                .findFirst()
                .orElse(decadeM);
        String text = lengthM >= 1000 ? Text.rounded(lengthM / 1000, 1) + " km" : Text.rounded(lengthM, 1) + " m";
        double right = EDGE_PX + lengthM / viewport.metresPerPx();
        double y = viewport.heightPx() - EDGE_PX;
        pen.fill(
                new Pen.Frame(EDGE_PX - 4, y - pen.textHeightPx() - 4, right - EDGE_PX + 8, pen.textHeightPx() + 8),
                PAPER);
        pen.stroke(
                new double[] {EDGE_PX, y - 6, EDGE_PX, y, right, y, right, y - 6},
                false,
                Pen.Ink.solid(Colours.TEXT, 2));
        pen.centredText(text, (EDGE_PX + right) / 2, y - pen.textHeightPx() / 2 - 2, Colours.TEXT);
    }

    private static void legend(Pen pen, MapScene scene) {
        List<ColourScale> scales = Stream.of(
                        scene.turbineScale(),
                        scene.extras().overlays().shade().map(Overlays.Shade::scale),
                        scene.extras().backdrop().flatMap(Backdrop::scale))
                .flatMap(Optional::stream)
                .toList();
        List<Key> keys = keys(pen, scene);
        if (scales.isEmpty() && keys.isEmpty()) {
            return;
        }
        double linePx = pen.textHeightPx() + 1;
        double scalePx = 2 * linePx + 12;
        double widthPx = DoubleStream.concat(
                        scales.stream()
                                .mapToDouble(s -> Math.max(
                                        pen.textWidthPx(s.title()),
                                        pen.textWidthPx(s.label(s.low()) + "    " + s.label(s.high())))),
                        keys.stream().mapToDouble(key -> SAMPLE_PX + 6 + pen.textWidthPx(key.text())))
                .max()
                .orElseThrow();
        double heightPx = scales.size() * scalePx + keys.size() * linePx;
        double x = Math.round(scene.viewport().widthPx() - EDGE_PX - PADDING_PX - widthPx);
        double y = Math.round(scene.viewport().heightPx() - EDGE_PX - PADDING_PX - heightPx);
        Pen.Frame frame =
                new Pen.Frame(x - PADDING_PX, y - PADDING_PX, widthPx + 2 * PADDING_PX, heightPx + 2 * PADDING_PX);
        pen.fill(frame, PAPER);
        pen.stroke(frame.corners(), true, Pen.Ink.solid(Colours.FAINT, 1));
        for (ColourScale scale : scales) {
            ramp(pen, scale, new Pen.Frame(x, y + linePx, widthPx, 8), linePx);
            y += scalePx;
        }
        for (Key key : keys) {
            key.sample().accept(x + SAMPLE_PX / 2, y + linePx / 2);
            pen.text(key.text(), x + SAMPLE_PX + 6, y + linePx / 2, Colours.TEXT);
            y += linePx;
        }
    }

    private static void ramp(Pen pen, ColourScale scale, Pen.Frame bar, double linePx) {
        pen.text(scale.title(), bar.left(), bar.top() - linePx / 2 - 1, Colours.TEXT);
        for (int step = 0; step < RAMP_STEPS; step++) {
            // Each step is laid over the rest of the one before, which leaves no seams.
            double share = (double) step / RAMP_STEPS;
            pen.fill(
                    new Pen.Frame(bar.left() + share * bar.width(), bar.top(), (1 - share) * bar.width(), bar.height()),
                    scale.argb(scale.low() + (scale.high() - scale.low()) * step / (RAMP_STEPS - 1)));
        }
        pen.stroke(bar.corners(), true, Pen.Ink.solid(Colours.FAINT, 1));
        String high = scale.label(scale.high());
        double y = bar.top() + bar.height() + linePx / 2 + 1;
        pen.text(scale.label(scale.low()), bar.left(), y, Colours.TEXT);
        pen.text(high, bar.left() + bar.width() - pen.textWidthPx(high), y, Colours.TEXT);
    }

    private static List<Key> keys(Pen pen, MapScene scene) {
        Map<MapLayer, Key> ofLayer = new EnumMap<>(MapLayer.class);
        for (MapSymbol symbol : scene.symbols()) {
            String title = symbol.layer().title();
            if (symbol instanceof AreaSymbol area && symbol.layer() == MapLayer.BOUNDARY) {
                ofLayer.put(symbol.layer(), lineKey(pen, title, Pen.Ink.solid(area.argb(), 2)));
            } else if (symbol instanceof AreaSymbol area) {
                ofLayer.put(
                        symbol.layer(),
                        lineKey(
                                pen,
                                title,
                                Pen.Ink.solid(Colours.faded(area.argb(), 1.5 * AreaSymbol.ZONE_OPACITY), 10)));
            } else if (symbol instanceof LineSymbol line) {
                ofLayer.put(symbol.layer(), lineKey(pen, title, line.ink()));
            } else if (symbol instanceof SubstationSymbol) {
                ofLayer.put(symbol.layer(), new Key(title, (x, y) -> SubstationSymbol.paint(pen, x, y)));
            }
        }
        List<Key> keys = new ArrayList<>(ofLayer.values());
        scene.cables()
                .legend(scene.symbols().stream()
                        .filter(CableSymbol.class::isInstance)
                        .map(CableSymbol.class::cast)
                        .toList())
                .forEach((text, ink) -> keys.add(lineKey(pen, text, ink)));
        scene.extras().backdrop().ifPresent(backdrop -> {
            backdrop.contourStepM()
                    .ifPresent(stepM -> keys.add(
                            lineKey(pen, "Every " + Text.plain(stepM) + " m", Pen.Ink.solid(Backdrop.CONTOUR, 1))));
            if (backdrop.hatched()) {
                keys.add(new Key(
                        MapLayer.STEEP_GROUND.title(),
                        (x, y) -> DoubleStream.of(-5, 0, 5)
                                .forEach(shift -> pen.stroke(
                                        new double[] {x + shift - 4, y - 4, x + shift + 4, y + 4},
                                        false,
                                        Pen.Ink.solid(Colours.VERMILION, 1)))));
            }
        });
        if (!scene.extras().overlays().waked().isEmpty()) {
            keys.add(new Key("In a wake", (x, y) -> pen.circle(x, y, 5, MapMarks.WAKED)));
        }
        if (!scene.extras().overlays().wakeOutlines().isEmpty()) {
            keys.add(lineKey(pen, Text.rounded(100 * Overlays.OUTLINE_DEFICIT, 2) + " % slower", MapMarks.WAKE));
        }
        if (scene.extras().overlays().best().isPresent()) {
            keys.add(new Key("Best in view", (x, y) -> {
                pen.stroke(new double[] {x - 4, y - 4, x + 4, y + 4}, false, MapMarks.BEST);
                pen.stroke(new double[] {x - 4, y + 4, x + 4, y - 4}, false, MapMarks.BEST);
            }));
        }
        if (!scene.extras().proposal().isEmpty()) {
            keys.add(new Key("Best found", (x, y) -> pen.circle(x, y, 5, MapMarks.PROPOSAL)));
        }
        return keys;
    }

    private static Key lineKey(Pen pen, String text, Pen.Ink ink) {
        return new Key(
                text, (x, y) -> pen.stroke(new double[] {x - SAMPLE_PX / 2, y, x + SAMPLE_PX / 2, y}, false, ink));
    }
}

package org.cierzo.report.map;

import java.util.ArrayList;
import java.util.List;
import org.cierzo.core.text.Text;
import org.cierzo.report.draw.ColourScale;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;

/** The colour scales, and a key to what is shown. */
public final class LegendLayer implements MapLayer {
    private static final double PADDING_PX = 7;
    private static final int RAMP_STEPS = 32;

    private record Key(String text, MapSymbol.Sample sample) {
        Key(String text, Pen.Ink ink) {
            this(text, MapSymbol.Sample.line(ink));
        }
    }

    @Override
    public void paintAbove(MapPen map, MapScene scene) {
        Pen pen = map.pen();
        List<ColourScale> scales = new ArrayList<>();
        scene.turbineScale().ifPresent(scales::add);
        scene.extras().shades().map(Shade::scale).forEach(scales::add);
        scene.extras().backdrop().flatMap(Backdrop::scale).ifPresent(scales::add);
        List<Key> keys = keys(scene);
        if (scales.isEmpty() && keys.isEmpty()
                || !MapScene.hasMargins(scene.viewport().widthPx())) {
            return;
        }
        double linePx = pen.textHeightPx() + 1;
        double scalePx = 2 * linePx + 12;
        double widthPx = 0;
        for (ColourScale scale : scales) {
            String ends = scale.label(scale.low()) + "    " + scale.label(scale.high());
            widthPx = Math.max(widthPx, Math.max(pen.textWidthPx(scale.title()), pen.textWidthPx(ends)));
        }
        for (Key key : keys) {
            widthPx = Math.max(widthPx, MapSymbol.Sample.WIDTH_PX + 6 + pen.textWidthPx(key.text()));
        }
        double heightPx = scales.size() * scalePx + keys.size() * linePx;
        double x = Math.round(scene.viewport().widthPx() - MapMargins.EDGE_PX - PADDING_PX - widthPx);
        double y = Math.round(scene.viewport().heightPx() - MapMargins.EDGE_PX - PADDING_PX - heightPx);
        Pen.Frame frame =
                new Pen.Frame(x - PADDING_PX, y - PADDING_PX, widthPx + 2 * PADDING_PX, heightPx + 2 * PADDING_PX);
        pen.fill(frame, MapMargins.PAPER);
        pen.stroke(frame.corners(), true, Pen.Ink.solid(Colours.FAINT, 1));
        for (ColourScale scale : scales) {
            ramp(pen, scale, new Pen.Frame(x, y + linePx, widthPx, 8), linePx);
            y += scalePx;
        }
        for (Key key : keys) {
            key.sample().paint(pen, x + MapSymbol.Sample.WIDTH_PX / 2, y + linePx / 2);
            pen.text(key.text(), x + MapSymbol.Sample.WIDTH_PX + 6, y + linePx / 2, Colours.TEXT);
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

    private static List<Key> keys(MapScene scene) {
        List<Key> keys = new ArrayList<>();
        scene.symbolsOfLayer()
                .forEach((layer, symbols) -> symbols.stream()
                        .findFirst()
                        .flatMap(MapSymbol::sample)
                        .ifPresent(sample -> keys.add(new Key(layer.name(), sample))));
        scene.cables().legend(scene.symbols()).forEach((text, ink) -> keys.add(new Key(text, ink)));
        scene.extras().backdrop().ifPresent(backdrop -> {
            backdrop.contourStepM()
                    .ifPresent(stepM ->
                            keys.add(new Key("Every " + Text.plain(stepM) + " m", Pen.Ink.solid(Backdrop.CONTOUR, 1))));
            if (backdrop.hatched()) {
                keys.add(new Key("Too steep", LegendLayer::hatch));
            }
        });
        if (!scene.extras().overlays().waked().isEmpty()) {
            keys.add(new Key("In a wake", (pen, x, y) -> pen.circle(x, y, 5, MapMarks.WAKED)));
        }
        if (!scene.extras().overlays().wakeOutlines().isEmpty()) {
            keys.add(new Key(Text.rounded(100 * Overlays.OUTLINE_DEFICIT, 2) + " % slower", MapMarks.WAKE));
        }
        if (scene.extras().overlays().best().isPresent()) {
            keys.add(new Key("Best in view", (pen, x, y) -> pen.cross(x, y, 4, MapMarks.BEST)));
        }
        if (!scene.extras().proposal().isEmpty()) {
            keys.add(new Key("Best found", (pen, x, y) -> pen.circle(x, y, 5, MapMarks.PROPOSAL)));
        }
        return keys;
    }

    private static void hatch(Pen pen, double x, double y) {
        for (double at : new double[] {x - 5, x, x + 5}) {
            pen.stroke(new double[] {at - 4, y - 4, at + 4, y + 4}, false, Pen.Ink.solid(Colours.VERMILION, 1));
        }
    }
}

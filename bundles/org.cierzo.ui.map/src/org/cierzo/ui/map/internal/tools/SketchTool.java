package org.cierzo.ui.map.internal.tools;

import java.util.List;
import java.util.Optional;
import org.cierzo.core.InputException;
import org.cierzo.core.park.Position;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;
import org.cierzo.report.map.MapPen;
import org.cierzo.ui.map.internal.ParkMap;

/** Draws one kind of element. Turbines are previewed, so their effect on the energy shows before the last click. */
public final class SketchTool extends PointsTool {
    /** The next turbine is not previewed until the cursor has left the one just placed. */
    private static final int CLEAR_OF_LAST_PX = 14;

    private final Sketch sketch;
    private final Sketch.Form form;
    private final ArraySteps steps;
    private Optional<Position> lastPlaced = Optional.empty();

    public SketchTool(ParkMap map, Sketch sketch, ArraySteps steps) {
        super(map, sketch.form().advice());
        this.sketch = sketch;
        this.steps = steps;
        form = sketch.form();
    }

    @Override
    public void activate() {
        super.activate();
        document.select(List.of());
        if (form.isArray()) {
            steps.show(form == Sketch.Form.GRID, this::changed);
        }
    }

    @Override
    public void deactivate() {
        steps.hide();
        super.deactivate();
    }

    @Override
    void clicked() {
        if (form == Sketch.Form.RING && points.size() >= form.leastPoints && isAt(points.get(0))) {
            finish();
        } else if (!isAtLastPoint() && lastPlaced.filter(this::isAt).isEmpty()) {
            points.add(aim());
            if (points.size() == form.mostPoints) {
                finish();
            } else {
                changed();
            }
        }
    }

    /** A circle or a row may also be dragged out. */
    @Override
    protected boolean handleButtonUp(int button) {
        if (button == 1 && points.size() == 1 && form.mostPoints <= 3 && movedPastThreshold()) {
            clicked();
        }
        return true;
    }

    @Override
    void finish() {
        if (points.size() < form.leastPoints) {
            return;
        }
        List<Position> drawn = List.copyOf(points);
        points.clear();
        boolean made = attempt(() -> document.editAndSelect(
                "Add " + sketch.label(), park -> sketch.maker().apply(park, drawn)));
        if (form == Sketch.Form.POINT) {
            lastPlaced = Optional.of(drawn.get(0));
        } else if (made) {
            getDomain().loadDefaultTool();
        }
    }

    @Override
    void changed() {
        super.changed();
        List<Position> band = band();
        boolean clear = lastPlaced
                .filter(place -> place.equals(aim())
                        || place.distanceM(cursor())
                                < CLEAR_OF_LAST_PX * map.viewport().metresPerPx())
                .isEmpty();
        if (form == Sketch.Form.POINT ? clear && !band.isEmpty() : form.isArray() && band.size() > 1) {
            try {
                document.preview(park -> sketch.maker().apply(park, band));
            } catch (InputException saidAtTheLastClick) {
                document.endPreview();
            }
        } else {
            document.endPreview();
        }
    }

    @Override
    void paintFeedback(MapPen pen) {
        List<Position> band = band();
        if (form == Sketch.Form.CIRCLE && band.size() == 2) {
            pen.circle(
                    band.get(0),
                    band.get(0).distanceM(band.get(1)) / pen.viewport().metresPerPx(),
                    BAND);
        }
        if (form == Sketch.Form.RING && band.size() > 2) {
            pen.fill(List.of(band), Colours.faded(Colours.VERMILION, 0.1));
            pen.line(List.of(band.get(band.size() - 1), band.get(0)), new Pen.Ink(Colours.VERMILION, 1, true));
        }
        if (form != Sketch.Form.POINT) {
            paintBand(pen, band);
        }
    }
}

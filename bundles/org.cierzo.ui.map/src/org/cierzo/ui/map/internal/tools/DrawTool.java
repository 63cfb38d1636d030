package org.cierzo.ui.map.internal.tools;

import java.util.List;
import java.util.Optional;
import org.cierzo.core.park.Position;
import org.cierzo.core.registry.Contribution;
import org.cierzo.report.draw.Colours;
import org.cierzo.report.draw.Pen;
import org.cierzo.report.map.MapPen;
import org.cierzo.ui.map.MapTool;
import org.cierzo.ui.map.internal.requests.DrawRequest;
import org.cierzo.ui.map.internal.viewer.MapViewer;

/** Draws a shape, and asks the park for a contributed tool's elements. Points are previewed, so their effect shows before the last click. */
public final class DrawTool extends PointsTool {
    /** The next point is not previewed until the cursor has left the one just placed. */
    private static final int CLEAR_OF_LAST_PX = 14;

    private final Contribution<MapTool> tool;
    private final DrawnShape shape;
    private final ArraySteps steps;
    private Optional<Position> lastPlaced = Optional.empty();

    public DrawTool(MapViewer viewer, Contribution<MapTool> tool, DrawnShape shape, ArraySteps steps) {
        super(viewer, shape.advice());
        this.tool = tool;
        this.shape = shape;
        this.steps = steps;
    }

    @Override
    public void activate() {
        super.activate();
        document.select(List.of());
        if (shape.isArray()) {
            steps.show(shape == DrawnShape.GRID, this::changed);
        }
    }

    @Override
    public void deactivate() {
        steps.hide();
        viewer.getContents().eraseTargetFeedback(request(List.of()));
        super.deactivate();
    }

    @Override
    void clicked() {
        if (shape == DrawnShape.POLYGON && points.size() >= shape.leastPoints && isAt(points.get(0))) {
            finish();
        } else if (!isAtLastPoint() && lastPlaced.filter(this::isAt).isEmpty()) {
            points.add(aim());
            if (points.size() == shape.mostPoints) {
                finish();
            } else {
                changed();
            }
        }
    }

    /** A circle or a row may also be dragged out. */
    @Override
    protected boolean handleButtonUp(int button) {
        if (button == 1 && points.size() == 1 && shape.mostPoints <= 3 && movedPastThreshold()) {
            clicked();
        }
        return true;
    }

    @Override
    void finish() {
        if (points.size() < shape.leastPoints) {
            return;
        }
        DrawRequest request = request(List.copyOf(points));
        points.clear();
        executeCommand(viewer.getContents().getCommand(request));
        document.select(request.created());
        if (shape == DrawnShape.POINT) {
            lastPlaced = Optional.of(request.points().get(0));
        } else if (!request.created().isEmpty()) {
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
                                < CLEAR_OF_LAST_PX * viewer.viewport().metresPerPx())
                .isEmpty();
        if (shape == DrawnShape.POINT ? clear && !band.isEmpty() : shape.isArray() && band.size() > 1) {
            viewer.getContents().showTargetFeedback(request(band));
        } else {
            viewer.getContents().eraseTargetFeedback(request(List.of()));
        }
    }

    @Override
    void paintFeedback(MapPen pen) {
        List<Position> band = band();
        if (shape == DrawnShape.CIRCLE && band.size() == 2) {
            pen.circle(
                    band.get(0),
                    band.get(0).distanceM(band.get(1)) / pen.viewport().metresPerPx(),
                    BAND);
        }
        if (shape == DrawnShape.POLYGON && band.size() > 2) {
            pen.fill(List.of(band), Colours.faded(Colours.VERMILION, 0.1));
            pen.line(List.of(band.get(band.size() - 1), band.get(0)), new Pen.Ink(Colours.VERMILION, 1, true));
        }
        if (shape != DrawnShape.POINT) {
            paintBand(pen, band);
        }
    }

    private DrawRequest request(List<Position> clicked) {
        return new DrawRequest(tool, shape.isArray() && clicked.size() > 1 ? steps.places(clicked) : clicked);
    }
}

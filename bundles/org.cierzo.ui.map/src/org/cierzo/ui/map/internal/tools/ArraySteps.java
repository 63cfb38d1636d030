package org.cierzo.ui.map.internal.tools;

import java.util.List;
import java.util.Optional;
import org.cierzo.core.park.Position;
import org.cierzo.model.TurbineType;
import org.cierzo.ui.edit.Arrangements;
import org.cierzo.ui.edit.NewElements;
import org.cierzo.ui.fields.Field;
import org.cierzo.ui.fields.FieldForm;
import org.cierzo.ui.map.internal.viewer.MapViewer;
import org.cierzo.ui.widgets.Layouts;
import org.eclipse.draw2d.Cursors;
import org.eclipse.swt.widgets.Composite;

/** The distances between the turbines of a row or a grid, and the small form over the map that sets them. */
public final class ArraySteps {
    private static final Field.Range STEP = new Field.Range(1, 100_000, 3);
    private static final double USUAL_IN_ROW_DIAMETERS = 5;
    private static final double USUAL_BETWEEN_ROWS_DIAMETERS = 7;
    private static final double ROTOR_WITHOUT_TYPE_M = 100;

    private final MapViewer viewer;
    private Optional<Double> inRowM = Optional.empty();
    private Optional<Double> betweenRowsM = Optional.empty();
    private Composite panel;

    public ArraySteps(MapViewer viewer) {
        this.viewer = viewer;
    }

    /** Those of a row between two points, or of a grid between three. */
    List<Position> places(List<Position> points) {
        return points.size() == 2
                ? Arrangements.row(points.get(0), points.get(1), inRowM())
                : Arrangements.grid(points.get(0), points.get(1), points.get(2), inRowM(), betweenRowsM());
    }

    private double inRowM() {
        return inRowM.orElseGet(() -> USUAL_IN_ROW_DIAMETERS * rotorM());
    }

    private double betweenRowsM() {
        return betweenRowsM.orElseGet(() -> USUAL_BETWEEN_ROWS_DIAMETERS * rotorM());
    }

    void show(boolean withRows, Runnable onChange) {
        panel = Layouts.page(viewer.canvas());
        FieldForm<ArraySteps> form = new FieldForm<>(panel, (label, change) -> {
            change.run();
            onChange.run();
        });
        List<Field<ArraySteps>> fields = List.of(
                Field.number("In a row", "m", STEP, ArraySteps::inRowM, (steps, stepM) -> inRowM = Optional.of(stepM)),
                Field.number(
                        "Between rows",
                        "m",
                        STEP,
                        ArraySteps::betweenRowsM,
                        (steps, stepM) -> betweenRowsM = Optional.of(stepM)));
        form.inColumns(2).show(fields.subList(0, withRows ? 2 : 1), List.of(this));
        panel.setCursor(Cursors.ARROW);
        panel.pack();
        panel.setLocation(viewer.canvas().getSize().x - panel.getSize().x, 0);
    }

    void hide() {
        if (panel != null) {
            panel.dispose();
            panel = null;
        }
    }

    private double rotorM() {
        return NewElements.usualType(viewer.document().park())
                .map(TurbineType::getRotorDiameterM)
                .filter(diameterM -> diameterM >= 1)
                .orElse(ROTOR_WITHOUT_TYPE_M);
    }
}

package org.cierzo.ui.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.cierzo.app.documents.ParkDocument;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.terrain.Grids;
import org.cierzo.core.terrain.Slopes;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.model.Turbine;

/** What is known about a turbine from the latest evaluation, and from the terrain. */
public final class ResultFields {
    private ResultFields() {}

    public static List<Field<Turbine>> of(ParkDocument document) {
        Map<String, Evaluation.TurbineYield> ofId = document.results().evaluation().stream()
                .flatMap(evaluation -> evaluation.turbines().stream())
                .filter(result -> !result.turbine().neighbour())
                .collect(Collectors.toMap(result -> result.turbine().id(), result -> result));
        Function<ToDoubleFunction<Evaluation.TurbineYield>, ToDoubleFunction<Turbine>> result = value -> turbine ->
                ofId.containsKey(turbine.getId()) ? value.applyAsDouble(ofId.get(turbine.getId())) : Double.NaN;
        List<Field<Turbine>> fields = new ArrayList<>(List.of(
                shown("Energy", "MWh", 1, result.apply(Evaluation.TurbineYield::netAepMwh))
                        .withHelp("A year's, after all losses."),
                shown("Wake loss", "%", 2, result.apply(Evaluation.TurbineYield::wakeLossPercent)),
                shown("Wind", "m/s", 2, result.apply(Evaluation.TurbineYield::meanSpeedMs))
                        .withHelp("The mean at its hub, without wakes.")));
        document.snapshot().site().terrain().elevation().ifPresent(grid -> {
            fields.add(shown("Ground", "m", 1, turbine -> Grids.at(grid, Snapshots.position(turbine))));
            fields.add(shown("Slope", "°", 1, turbine -> Slopes.degreesAt(grid, Snapshots.position(turbine))));
        });
        return fields;
    }

    private static Field<Turbine> shown(String label, String unit, int decimals, ToDoubleFunction<Turbine> value) {
        DoubleFunction<String> text = number -> Double.isNaN(number) ? "" : Text.fixed(number, decimals);
        return Field.shown(label, unit, turbine -> text.apply(value.applyAsDouble(turbine)));
    }
}

package org.cierzo.study.run;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.registry.Overrides;
import org.cierzo.core.snapshots.Designs;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.Evaluator;
import org.cierzo.design.evaluation.Objective;
import org.cierzo.energy.EnergyModel;
import org.cierzo.model.Park;
import org.cierzo.study.records.RunFolder;
import org.cierzo.study.records.RunRecord;
import org.eclipse.core.runtime.NullProgressMonitor;

/**
 * The outcome of a run, under the full model.
 *
 * @param before absent if the start could not be scored
 * @param spread the result with its wind spread over every whole degree; absent if it is so already
 * @param caveat what the search itself has to say of its result
 */
public record RunResult(
        RunFolder folder,
        RunRecord record,
        Optional<Evaluation> before,
        Evaluation after,
        Optional<Evaluation> spread,
        Optional<String> caveat) {
    private static final double LARGE_DIFFERENCE_PERCENT = 0.5;

    /** Sentences on why the result may not be what it seems. */
    public Optional<String> doubt() {
        Optional<String> loss = after.cashFlow()
                .filter(flow -> record.request().objective().isMoney() && flow.npv() < 0)
                .map(flow -> "No design was found that pays; this one loses " + Text.fixed(-flow.npv(), 0) + " "
                        + after.park().currency());
        return Stream.of(loss, caveat, doubt(after, spread))
                .flatMap(Optional::stream)
                .reduce((one, other) -> one + ". " + other);
    }

    /** Puts a design that a search has found into the park that it began with. */
    public static void apply(Park park, Objective objective, ParkSnapshot design) {
        if (objective.isMoney()) {
            Designs.apply(park, design);
        } else {
            Parks.setLayout(park, design.positions());
        }
    }

    /** Scores a layout with its wind spread over every whole degree; empty if it is so already. */
    public static Optional<Evaluation> spread(ParkSnapshot park, Evaluator evaluator) {
        Catalog catalog = evaluator.catalog();
        return new EnergyModel(park, catalog).isSpread()
                ? Optional.empty()
                : Optional.of(evaluator.evaluate(
                        park.withSettings(
                                Overrides.merge(catalog, park.settings(), Map.of(Keys.DIRECTIONS, "degrees"))),
                        new NullProgressMonitor()));
    }

    public static Optional<String> doubt(Evaluation after, Optional<Evaluation> spread) {
        return spread.map(Evaluation::netAepMwh)
                .filter(mwh -> after.netAepMwh() > mwh * (1 + LARGE_DIFFERENCE_PERCENT / 100))
                .map(mwh -> "On 360 directions this layout gives " + Text.fixed(mwh, 0) + " MWh, "
                        + Text.fixed(100 * (1 - mwh / after.netAepMwh()), 1)
                        + " % less: it hides turbines between the wind's few directions. To search on all, set "
                        + Keys.DIRECTIONS + "=degrees");
    }
}

package org.cierzo.study;

import java.util.Map;
import java.util.Optional;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Keys;
import org.cierzo.core.registry.Overrides;
import org.cierzo.core.support.Text;
import org.cierzo.design.Evaluation;
import org.cierzo.design.Evaluator;
import org.cierzo.energy.EnergyModel;
import org.eclipse.core.runtime.NullProgressMonitor;

/**
 * The outcome of a run, under the full model.
 *
 * @param before absent if the start could not be scored
 * @param spread the result with its wind spread over every whole degree; absent if it is so already
 */
public record RunResult(
        RunFolder folder,
        RunRecord record,
        Optional<Evaluation> before,
        Evaluation after,
        Optional<Evaluation> spread) {
    private static final double LARGE_DIFFERENCE_PERCENT = 0.5;

    /** A sentence, if the layout owes much of its energy to the gaps between the directions that were solved. */
    public Optional<String> doubt() {
        return doubt(after, spread);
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

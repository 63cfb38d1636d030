package org.cierzo.cli.internal;

import java.util.Map;
import org.cierzo.core.park.WindData;
import org.cierzo.core.terrain.WindLevels;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.SeriesCoverage;
import org.cierzo.design.evaluation.Evaluation;

/** The way from gross energy to net, and the energy by sector, as JSON and as text. */
final class EnergyOutput {
    private static final String UNIT = "MWh a year";

    private EnergyOutput() {}

    static Map<String, Object> json(Evaluation evaluation) {
        Map<String, Object> json = Json.object(
                "capacity_factor", evaluation.capacityFactor(), "park_efficiency", evaluation.parkEfficiency());
        json.put(
                "losses",
                evaluation.lossBreakdown().losses().stream()
                        .map(loss -> Json.object(
                                "id", loss.id(), "name", loss.name(), "mwh", loss.mwh(), "percent", loss.percent()))
                        .toList());
        evaluation.uncertainty().ifPresent(known -> {
            json.putAll(Json.object(
                    "p50_mwh",
                    known.netMwh(),
                    "p75_mwh",
                    known.p75Mwh(),
                    "p90_mwh",
                    known.p90Mwh(),
                    "sigma_mwh",
                    known.sigmaMwh()));
            json.put(
                    "uncertainties",
                    known.parts().stream()
                            .map(part -> Json.object("id", part.id(), "name", part.name(), "mwh", part.mwh()))
                            .toList());
        });
        evaluation
                .score()
                .ifPresent(score -> json.putAll(
                        Json.object("row_aep_mwh", evaluation.rowAepMwh().orElseThrow(), "score", score)));
        if (WindLevels.atHubs(evaluation.park()).orElseThrow() instanceof WindData.Series series) {
            json.put("valid_share", SeriesCoverage.of(series).validShare());
        }
        json.put(
                "sectors",
                evaluation.sectors().stream()
                        .map(sector -> Json.object(
                                "centre_deg",
                                sector.centreDeg(),
                                "gross_aep_mwh",
                                sector.grossAepMwh(),
                                "aep_mwh",
                                sector.aepMwh()))
                        .toList());
        return json;
    }

    static TextTable sectors(Evaluation evaluation) {
        TextTable table = new TextTable("rrrr").row("From (°)", "Gross (MWh)", "Waked (MWh)", "Wake loss");
        evaluation
                .sectors()
                .forEach(sector -> table.row(
                        Text.rounded(sector.centreDeg(), 5),
                        Text.fixed(sector.grossAepMwh(), 1),
                        Text.fixed(sector.aepMwh(), 1),
                        Text.fixed(sector.wakeLossPercent(), 2) + " %"));
        return table;
    }

    static TextTable totals(Evaluation evaluation) {
        TextTable table = new TextTable("lrl").row("Gross energy", Text.fixed(evaluation.grossAepMwh(), 3), UNIT);
        evaluation
                .lossBreakdown()
                .losses()
                .forEach(loss -> table.row(
                        "  " + loss.name(),
                        Text.signed(-loss.mwh(), 3),
                        UNIT + " (" + Text.fixed(loss.percent(), 2) + " %)"));
        table.row(
                "Net energy",
                Text.fixed(evaluation.netAepMwh(), 3),
                UNIT + (evaluation.uncertainty().isPresent() ? " (P50)" : ""));
        evaluation.uncertainty().ifPresent(known -> {
            known.parts().forEach(part -> table.row("  " + part.name(), "±" + Text.fixed(part.mwh(), 0), UNIT));
            table.row(
                    "Standard deviation",
                    "±" + Text.fixed(known.sigmaMwh(), 0),
                    UNIT + ", over " + Text.count(known.years(), "year"));
            table.row("P75", Text.fixed(known.p75Mwh(), 0), UNIT).row("P90", Text.fixed(known.p90Mwh(), 0), UNIT);
        });
        table.row("Capacity factor", Text.fixed(100 * evaluation.capacityFactor(), 2), "%");
        table.row("Park efficiency", Text.fixed(100 * evaluation.parkEfficiency(), 2), "%");
        evaluation
                .score()
                .ifPresent(score -> table.row(
                                "Energy as one row",
                                Text.fixed(evaluation.rowAepMwh().orElseThrow(), 3),
                                UNIT)
                        .row("Score", Text.fixed(score, 2), "of 100"));
        return table;
    }
}

package org.cierzo.app.json;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cierzo.core.cost.CostItem;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.Position;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.park.WindData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.terrain.Grids;
import org.cierzo.core.terrain.Slopes;
import org.cierzo.core.terrain.WindLevels;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.SeriesCoverage;
import org.cierzo.costs.CashFlow;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.design.evaluation.LossBreakdown;
import org.cierzo.design.evaluation.Sensitivity;

/** An evaluation: its energy, its money, its analyses and each turbine. */
public final class EvaluationJson {
    private EvaluationJson() {}

    public static Map<String, Object> of(Evaluation evaluation, Catalog catalog) {
        Map<String, String> settings = evaluation.park().settings();
        Map<String, Object> json = energy(evaluation);
        json.put("wake_model", Catalog.wakeModelId(settings));
        json.put("wake_settings", catalog.wakeModel(settings).settings(settings).values());
        evaluation.investment().ifPresent(investment -> {
            json.put("investment", investment);
            json.put("currency", evaluation.park().currency());
            json.put("costs", Json.list(evaluation.costs(), EvaluationJson::of));
        });
        evaluation.cashFlow().ifPresent(flow -> json.putAll(of(flow, Sensitivity.of(evaluation, catalog))));
        evaluation.financialResult().roads().ifPresent(roads -> json.put("roads", NetworkJson.totals(roads)));
        evaluation.network().ifPresent(network -> json.put("network", NetworkJson.totals(network)));
        Optional.of(evaluation.analyses().json())
                .filter(all -> !all.isEmpty())
                .ifPresent(all -> json.put("analyses", all));
        json.put("feasible", evaluation.feasible());
        json.put("problems", Json.problems(evaluation.problems()));
        json.put("turbines", Json.list(evaluation.turbines(), result -> of(result, evaluation.park())));
        return json;
    }

    private static Map<String, Object> energy(Evaluation evaluation) {
        Map<String, Object> json = Json.object("gross_aep_mwh", evaluation.grossAepMwh());
        json.put("aep_mwh", evaluation.aepMwh());
        json.put("net_aep_mwh", evaluation.netAepMwh());
        json.put("capacity_factor", evaluation.capacityFactor());
        json.put("park_efficiency", evaluation.parkEfficiency());
        json.put("losses", Json.list(evaluation.lossBreakdown().losses(), EvaluationJson::of));
        evaluation.uncertainty().ifPresent(known -> {
            json.putAll(Json.object("p50_mwh", known.netMwh(), "p75_mwh", known.p75Mwh(), "p90_mwh", known.p90Mwh()));
            json.put("sigma_mwh", known.sigmaMwh());
            List<Object> parts = Json.list(
                    known.parts(), part -> Json.object("id", part.id(), "name", part.name(), "mwh", part.mwh()));
            json.put("uncertainties", parts);
        });
        evaluation.score().ifPresent(score -> {
            json.put("row_aep_mwh", evaluation.rowAepMwh());
            json.put("score", score);
        });
        if (WindLevels.atHubs(evaluation.park()).orElseThrow() instanceof WindData.Series series) {
            json.put("valid_share", SeriesCoverage.of(series).validShare());
        }
        json.put("sectors", Json.list(evaluation.sectors(), EvaluationJson::of));
        return json;
    }

    private static Map<String, Object> of(LossBreakdown.Loss loss) {
        return Json.object("id", loss.id(), "name", loss.name(), "mwh", loss.mwh(), "percent", loss.percent());
    }

    private static Map<String, Object> of(Evaluation.SectorYield sector) {
        return Json.object(
                "centre_deg", sector.centreDeg(), "gross_aep_mwh", sector.grossAepMwh(), "aep_mwh", sector.aepMwh());
    }

    private static Map<String, Object> of(CostItem item) {
        return Json.object("name", item.name(), "amount", item.amount(), "due", Text.id(item.due()));
    }

    /** What does not exist is null. */
    private static Map<String, Object> of(CashFlow flow, Sensitivity sensitivity) {
        Map<String, Object> json = Json.object("npv", flow.npv(), "irr", flow.irr(), "lcoe", flow.lcoePerMwh());
        json.put("payback_years", flow.paybackYears());
        json.put("discounted_payback_years", flow.discountedPaybackYears());
        json.put("cash_flow", Json.list(flow.years(), EvaluationJson::of));
        json.put(
                "sensitivity",
                Json.list(
                        sensitivity.swings(),
                        swing -> Json.object(
                                "quantity", swing.quantity(), "down_npv", swing.downNpv(), "up_npv", swing.upNpv())));
        return json;
    }

    private static Map<String, Object> of(CashFlow.Year year) {
        Map<String, Object> json =
                Json.object("year", year.year(), "energy_mwh", year.energyMwh(), "revenue", year.revenue());
        json.putAll(Json.object("operation", year.operation(), "capital", year.capital(), "interest", year.interest()));
        json.putAll(Json.object("principal", year.principal() + 0.0, "depreciation", year.depreciation()));
        json.putAll(Json.object("tax", year.tax(), "flow", year.flow(), "present_value", year.presentValue()));
        return json;
    }

    /** A neighbour's energy is not ours, so the turbines' values add up to the park's. */
    private static Map<String, Object> of(Evaluation.TurbineYield result, ParkSnapshot park) {
        TurbineData turbine = result.turbine();
        Position place = turbine.position();
        Map<String, Object> json =
                Json.object("name", turbine.name(), "id", turbine.id(), "x", place.x(), "y", place.y());
        json.put("type", turbine.type().orElseThrow().name());
        json.put("hub_height_m", turbine.hubHeightM());
        json.put("gross_aep_mwh", turbine.neighbour() ? 0 : result.grossAepMwh());
        json.put("aep_mwh", turbine.neighbour() ? 0 : result.aepMwh());
        json.put("net_aep_mwh", turbine.neighbour() ? 0 : result.netAepMwh());
        json.put("mean_speed_ms", result.meanSpeedMs());
        park.site()
                .terrain()
                .elevation()
                .filter(grid -> Grids.hasData(grid, place))
                .ifPresent(grid -> {
                    json.put("elevation_m", Grids.at(grid, place));
                    json.put("slope_deg", Slopes.degreesAt(grid, place));
                });
        json.put("sector_aep_mwh", Json.list(result.sectorAepMwh(), mwh -> turbine.neighbour() ? 0 : mwh));
        if (turbine.neighbour()) {
            json.put("neighbour", true);
        }
        return json;
    }
}

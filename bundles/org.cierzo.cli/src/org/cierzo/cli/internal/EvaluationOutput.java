package org.cierzo.cli.internal;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cierzo.core.Problem;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.TurbineData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.registry.Contribution;
import org.cierzo.core.terrain.Grids;
import org.cierzo.core.terrain.Slopes;
import org.cierzo.core.text.Text;
import org.cierzo.design.evaluation.Evaluation;
import org.cierzo.report.results.MoneySheets;

/** An evaluation as JSON and as text. */
final class EvaluationOutput {

    private static final int MOST_PROBLEMS_SHOWN = 20;

    private EvaluationOutput() {}

    static Map<String, Object> json(Evaluation evaluation, Catalog catalog) {
        Map<String, String> settings = evaluation.park().settings();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("gross_aep_mwh", evaluation.grossAepMwh());
        json.put("aep_mwh", evaluation.aepMwh());
        json.put("net_aep_mwh", evaluation.netAepMwh());
        json.putAll(EnergyOutput.json(evaluation));
        json.put("wake_model", Catalog.wakeModelId(settings));
        json.put("wake_settings", catalog.wakeModel(settings).settings(settings).values());
        evaluation.investment().ifPresent(investment -> {
            json.put("investment", investment);
            json.put("currency", evaluation.park().currency());
            json.put(
                    "costs",
                    evaluation.costs().stream()
                            .map(item -> Json.object(
                                    "name", item.name(), "amount", item.amount(), "due", Text.id(item.due())))
                            .toList());
        });
        evaluation.cashFlow().ifPresent(flow -> json.putAll(MoneyOutput.json(evaluation, flow, catalog)));
        evaluation.financialResult().roads().ifPresent(roads -> json.put("roads", RoadsCommand.totals(roads)));
        evaluation.network().ifPresent(network -> json.put("network", NetworkOutput.totals(network)));
        json.put("feasible", evaluation.feasible());
        json.put("problems", json(evaluation.problems()));
        json.put(
                "turbines",
                evaluation.turbines().stream()
                        .map(result -> json(result, evaluation.park()))
                        .toList());
        return json;
    }

    static List<Map<String, Object>> json(List<Problem> problems) {
        return problems.stream()
                .map(problem -> {
                    Map<String, Object> json = Json.object(
                            "severity",
                            problem.kind().severity(),
                            "cause",
                            problem.cause(),
                            "objects",
                            problem.subjectIds());
                    problem.place().ifPresent(place -> json.putAll(Json.object("x", place.x(), "y", place.y())));
                    return json;
                })
                .toList();
    }

    /** A neighbour's energy is not ours, so the turbines' values add up to the park's. */
    private static Map<String, Object> json(Evaluation.TurbineYield result, ParkSnapshot park) {
        TurbineData turbine = result.turbine();
        Map<String, Object> json = Json.object("name", turbine.name(), "id", turbine.id());
        json.put("x", turbine.position().x());
        json.put("y", turbine.position().y());
        json.put("type", turbine.type().orElseThrow().name());
        json.put("hub_height_m", turbine.hubHeightM());
        json.put("gross_aep_mwh", turbine.neighbour() ? 0 : result.grossAepMwh());
        json.put("aep_mwh", turbine.neighbour() ? 0 : result.aepMwh());
        json.put("net_aep_mwh", turbine.neighbour() ? 0 : result.netAepMwh());
        json.put("mean_speed_ms", result.meanSpeedMs());
        park.site()
                .terrain()
                .elevation()
                .filter(grid -> Grids.hasData(grid, turbine.position()))
                .ifPresent(grid -> json.putAll(Json.object(
                        "elevation_m",
                        Grids.at(grid, turbine.position()),
                        "slope_deg",
                        Slopes.degreesAt(grid, turbine.position()))));
        json.put(
                "sector_aep_mwh",
                result.sectorAepMwh().stream()
                        .map(mwh -> turbine.neighbour() ? 0 : mwh)
                        .toList());
        if (turbine.neighbour()) {
            json.put("neighbour", true);
        }
        return json;
    }

    static void printHeading(PrintWriter out, Evaluation evaluation, Catalog catalog) {
        Map<String, String> settings = evaluation.park().settings();
        Contribution<?> model = catalog.wakeModel(settings);
        String name = evaluation.park().name();
        out.println((name.isEmpty() ? "" : name + ": ")
                + Text.count(evaluation.park().ownTurbines().size(), "turbine") + ", "
                + Text.rounded(evaluation.ratedPowerKw() / 1000, 5) + " MW");
        out.println("Wake model " + model.id() + ": "
                + model.settings(settings).values().entrySet().stream()
                        .map(Object::toString)
                        .collect(Collectors.joining(" ")));
    }

    static void printTurbines(PrintWriter out, Evaluation evaluation) {
        TextTable table = new TextTable("lrrrrrrr")
                .row("Turbine", "x (m)", "y (m)", "Wind (m/s)", "Gross (MWh)", "Waked (MWh)", "Wake loss", "Net (MWh)");
        for (Evaluation.TurbineYield result : evaluation.turbines()) {
            TurbineData turbine = result.turbine();
            String x = Text.format("%.1f", turbine.position().x());
            String y = Text.format("%.1f", turbine.position().y());
            if (turbine.neighbour()) {
                table.row(turbine.name(), x, y, Text.fixed(result.meanSpeedMs(), 2), "neighbour");
            } else {
                table.row(
                        turbine.name(),
                        x,
                        y,
                        Text.fixed(result.meanSpeedMs(), 2),
                        Text.fixed(result.grossAepMwh(), 1),
                        Text.fixed(result.aepMwh(), 1),
                        Text.fixed(result.wakeLossPercent(), 2) + " %",
                        Text.fixed(result.netAepMwh(), 1));
            }
        }
        table.print(out, "");
    }

    static void printTotals(PrintWriter out, Evaluation evaluation, Catalog catalog) {
        TextTable table = EnergyOutput.totals(evaluation);
        MoneySheets.of(evaluation)
                .ifPresentOrElse(
                        sheets -> MoneyOutput.print(out, sheets, catalog),
                        () -> evaluation
                                .costs()
                                .forEach(item -> table.row(
                                        item.name(),
                                        Text.fixed(item.amount(), 0),
                                        evaluation.park().currency())));
        table.row("Feasible", evaluation.feasible() ? "yes" : "no").print(out, "");
        MoneySheets.of(evaluation).ifPresent(sheets -> {
            out.println();
            TextTable.print(out, sheets.worth());
        });
    }

    static void printProblems(PrintWriter out, List<Problem> problems) {
        if (!problems.isEmpty()) {
            out.println();
        }
        problems.stream()
                .limit(MOST_PROBLEMS_SHOWN)
                .forEach(problem -> out.println(problem.kind().severity() + ": " + problem.cause()));
        if (problems.size() > MOST_PROBLEMS_SHOWN) {
            out.println("... and " + (problems.size() - MOST_PROBLEMS_SHOWN) + " more, which --json lists");
        }
    }
}

package org.cierzo.app.plants;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cierzo.app.json.Json;
import org.cierzo.app.json.RunJson;
import org.cierzo.app.operations.Operation;
import org.cierzo.app.tasks.Task;
import org.cierzo.core.registry.Catalog;
import org.cierzo.hybrid.Design;
import org.cierzo.hybrid.SimulationResult;
import org.cierzo.hybrid.Simulator;
import org.cierzo.hybrid.Totals;
import org.cierzo.model.Plant;
import org.cierzo.report.document.Report;
import org.cierzo.report.plant.PlantReport;

/** Runs a design through a plant's years, and prices it. */
public final class SimulatePlant implements Operation<SimulatePlant.Request, PlantReport> {
    /** @param known a simulator of the same plant, if one is at hand, since making the years takes far longer than using them */
    public record Request(Plant plant, Design design, Optional<Simulator> known) {}

    @Override
    public String title() {
        return "Simulate";
    }

    @Override
    public PlantReport run(Request request, Task task) {
        return PlantReport.of(
                request.plant(),
                request.known().orElseGet(() -> new Simulator(request.plant(), task.catalog(), task.workers())),
                request.design());
    }

    @Override
    public Map<String, Object> json(PlantReport result, Catalog catalog) {
        SimulationResult simulation = result.simulation();
        Totals year = simulation.year();
        Map<String, Object> json = RunJson.of(simulation.design());
        json.put("cost", simulation.cost());
        json.put("currency", result.currency());
        json.put("costs", simulation.items());
        json.put("lcoe", simulation.lcoePerMwh());
        json.put("years", result.simulator().years().size());
        json.put("demand_mwh", year.demandKwh() / 1000);
        json.put("wind_mwh", year.windKwh() / 1000);
        json.put("diesel_mwh", year.dieselKwh() / 1000);
        json.put("spilled_mwh", year.spilledKwh() / 1000);
        json.put("unserved_mwh", year.unservedKwh() / 1000);
        json.put("unserved_fraction", year.unservedShare());
        json.put("unserved_hours", year.shortHours());
        json.put("renewable_fraction", year.renewableShare());
        json.put("fuel_l", simulation.fuelL());
        json.put("co2_t", simulation.co2T());
        json.put("problems", Json.notes(result.simulator().notes()));
        return json;
    }

    @Override
    public Report report(PlantReport result, Task task) {
        return result.report(List.of());
    }
}

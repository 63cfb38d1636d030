package org.cierzo.app.parks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.cierzo.app.json.Json;
import org.cierzo.app.operations.Operation;
import org.cierzo.app.tasks.Task;
import org.cierzo.core.Problem;
import org.cierzo.core.edit.Parks;
import org.cierzo.core.park.ParkSnapshot;
import org.cierzo.core.park.WindData;
import org.cierzo.core.registry.Catalog;
import org.cierzo.core.snapshots.Snapshots;
import org.cierzo.core.terrain.WindLevels;
import org.cierzo.core.text.Text;
import org.cierzo.core.validation.ParkValidator;
import org.cierzo.energy.wind.SyntheticWind;
import org.cierzo.energy.wind.WeibullFit;
import org.cierzo.model.Park;
import org.cierzo.report.chart.WindReport;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Describes a park's wind and fits a rose to it, or first draws a synthetic series from it. */
public final class DescribeWind implements Operation<DescribeWind.Request, DescribeWind.Result> {
    /** @param hours of a series to draw, with the seed */
    public record Request(Park park, WeibullFit fit, int sectors, OptionalInt hours, int seed) {}

    /** @param converted the park with the synthetic series, or else with the fitted rose; empty if there is nothing to fit */
    public record Result(WindReport report, Optional<Park> converted) {}

    @Override
    public String title() {
        return "Describe Wind";
    }

    @Override
    public Result run(Request request, Task task) {
        ParkSnapshot given = Snapshots.of(request.park());
        ParkValidator.refuse(
                ParkValidator.windProblems(given, task.catalog()).stream().filter(Problem::isError));
        Park park = EcoreUtil.copy(request.park());
        request.hours()
                .ifPresent(hours -> WindLevels.replace(
                        park, SyntheticWind.of(WindLevels.atHubs(given).orElseThrow(), hours, request.seed())));
        WindReport report = WindReport.of(Snapshots.of(park), request.fit(), request.sectors());
        if (request.hours().isEmpty() && report.samples().isPresent()) {
            WindLevels.replace(park, Parks.rose(report.rose()));
        }
        return new Result(report, report.samples().map(any -> park));
    }

    @Override
    public Map<String, Object> json(Result result, Catalog catalog) {
        WindReport report = result.report();
        Map<String, Object> json = Json.object("summary", report.lines(), "mean_speed_ms", report.meanSpeedMs());
        report.coverage().ifPresent(coverage -> {
            json.putAll(Json.object("records", coverage.seconds().length, "step_s", coverage.stepS()));
            json.put("valid_share", coverage.validShare());
        });
        List<Object> levels = new ArrayList<>();
        report.meanSpeedsByHeight().forEach((m, ms) -> levels.add(Json.object("height_m", m, "mean_speed_ms", ms)));
        if (!levels.isEmpty()) {
            json.put("levels", levels);
        }
        report.fits()
                .forEach((method, law) -> json.put(
                        Text.id(method), Json.object("weibull_a_ms", law.scaleMs(), "weibull_k", law.shape())));
        json.put("sectors", Json.list(report.rose().sectors(), DescribeWind::json));
        return json;
    }

    private static Map<String, Object> json(WindData.Sector sector) {
        Map<String, Object> json = Json.object("centre_deg", sector.centreDeg(), "frequency", sector.frequency());
        json.putAll(Json.object("weibull_a_ms", sector.scaleMs(), "weibull_k", sector.shape()));
        return json;
    }
}

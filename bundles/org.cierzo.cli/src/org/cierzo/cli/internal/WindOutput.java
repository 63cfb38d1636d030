package org.cierzo.cli.internal;

import java.io.PrintWriter;
import java.util.Map;
import org.cierzo.core.text.Text;
import org.cierzo.energy.wind.Roses;
import org.cierzo.report.chart.WindReport;

/** A report on the wind as JSON and as text. */
record WindOutput(WindReport report) {

    void print(PrintWriter out, boolean asJson) {
        if (asJson) {
            Json.print(out, json());
            return;
        }
        report.lines().forEach(out::println);
        out.println();
        TextTable table = new TextTable("rrrrr").row("From (°)", "Frequency", "A (m/s)", "k", "Mean (m/s)");
        report.rose()
                .sectors()
                .forEach(sector -> table.row(
                        Text.rounded(sector.centreDeg(), 5),
                        Text.fixed(100 * sector.frequency(), 2) + " %",
                        Text.fixed(sector.scaleMs(), 3),
                        Text.fixed(sector.shape(), 3),
                        sector.frequency() > 0 ? Text.fixed(Roses.meanSpeedMs(sector), 2) : ""));
        table.print(out, "");
    }

    private Map<String, Object> json() {
        Map<String, Object> json = Json.object("summary", report.lines(), "mean_speed_ms", report.meanSpeedMs());
        report.coverage()
                .ifPresent(coverage -> json.putAll(Json.object(
                        "records",
                        coverage.seconds().length,
                        "step_s",
                        coverage.stepS(),
                        "valid_share",
                        coverage.validShare())));
        if (!report.meanSpeedsByHeight().isEmpty()) {
            json.put(
                    "levels",
                    report.meanSpeedsByHeight().entrySet().stream()
                            .map(level -> Json.object("height_m", level.getKey(), "mean_speed_ms", level.getValue()))
                            .toList());
        }
        report.fits()
                .forEach((method, law) -> json.put(
                        Text.id(method), Json.object("weibull_a_ms", law.scaleMs(), "weibull_k", law.shape())));
        json.put(
                "sectors",
                report.rose().sectors().stream()
                        .map(sector -> Json.object(
                                "centre_deg",
                                sector.centreDeg(),
                                "frequency",
                                sector.frequency(),
                                "weibull_a_ms",
                                sector.scaleMs(),
                                "weibull_k",
                                sector.shape()))
                        .toList());
        return json;
    }
}
